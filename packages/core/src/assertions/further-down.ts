// A hint for a failed assertion whose call went to another fake: in `res.status(500).json(x)`, it is not `res` that
// receives `json`, but the fake that `status` returned.
import { Map, Set } from '../base/built-ins.js'
import { describeCallWithDouble, joinParagraphs, listCalls } from '../calls/call-list.js'
import { byOrder, callsOf } from '../calls/log.js'
import { asFake, fakeOf } from '../fakes/fake-record.js'
import { CALL, parseMember } from '../reflection/member-names.js'
import type { Call, Double, Pattern } from '../state/call-types.js'
import { describeCall } from '../text/print.js'
import { joinSentences, printMember, quoteMember } from '../text/words.js'

const MAX_FAKES = 1000

/** The call as one step of an expression, such as `.status(500)`. */
function codeOfStep(call: Call): string {
  const { access, key } = parseMember(call.member)
  if (access === 'get') return `.${printMember(key)}`
  return `${access === 'call' ? '' : '.'}${describeCall(call)}`
}

/** The fakes that were reached from `subject`, each with an expression that gives it. */
function pathsFrom(subject: Double): Map<Double, string> {
  const paths = new Map([[subject, subject.name]])
  for (const [double, path] of paths) {
    const reach = (value: unknown, longer: () => string): void => {
      const fake = fakeOf(value)
      if (fake && !paths.has(fake) && paths.size < MAX_FAKES) paths.set(fake, longer())
    }
    for (const [key, { value }] of asFake(double)?.methods ?? [])
      reach(value, () => `${path}.${printMember(key)}`)
    for (const call of callsOf(double)) {
      const { outcome } = call
      if (outcome.kind === 'returned' && parseMember(call.member).access !== 'new')
        reach(outcome.value, () => path + codeOfStep(call))
    }
  }
  paths.delete(subject)
  return paths
}

/**
 * Lists the calls that went to fakes further down, and says how to assert on them. `listed` are the calls that the
 * failure lists already, if it lists those of every member.
 */
export function furtherDownNote(
  { double, member }: Pattern,
  listed: readonly Call[] | undefined,
): string | undefined {
  const paths = pathsFrom(double)
  const calls = [...paths.keys()].flatMap((fake) => callsOf(fake)).sort(byOrder)
  const wanted = member === CALL ? undefined : calls.find((call) => call.member === member)
  const known = new Set(listed)
  // The name of a chain's link starts with that of its root. Other returned fakes count only for the wanted member.
  const isOnChain = (call: Call): boolean =>
    listed !== undefined && call.double.name.startsWith(`${double.name}.`)
  const unlisted = calls.filter(
    (call) => !known.has(call) && ((call.member === member && member !== CALL) || isOnChain(call)),
  )
  const path = wanted && (paths.get(wanted.double) as string)
  return joinParagraphs(
    unlisted.length > 0 &&
      `Further down, there were these calls:\n\n${listCalls(unlisted, { describe: describeCallWithDouble })}`,
    path &&
      joinSentences(
        `To assert on ${printMember(member)} there, write expect(${path}).toHaveReceived(${quoteMember(member)}).`,
        path.includes('(') && 'For a chain that returns the object itself, use fake.fluent.',
      ),
  )
}
