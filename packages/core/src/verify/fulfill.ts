// The check behind `toFulfill`: it makes the call that a signature describes.
import { CALL, NEW } from '../calls/names.js'
import { compare } from '../contracts/compare.js'
import { describeDifference } from '../contracts/difference.js'
import { isDoubled } from '../contracts/doubled.js'
import { currentCollector, ownersOf } from '../contracts/owners.js'
import { parseSignature } from '../contracts/parse.js'
import { isPromiseLike, whenSubscribed } from '../values/promises.js'
import { describeResult, endingOf, type Result } from '../contracts/results.js'
import { optionsOf } from '../contracts/shape.js'
import { shapeOfRealAnswer } from '../contracts/shape-of.js'
import { printSignature, withoutOmitted, type Signature } from '../contracts/signature.js'
import { classBehind } from '../contracts/subjects.js'
import { shortened } from '../contracts/text.js'
import { declaredKeys } from '../doubles/shape.js'
import { UsageError, VerificationError } from '../errors/errors.js'
import { placeAt, siteOf } from '../errors/site.js'
import { currentTest } from '../lifecycle/owner.js'
import { nameOfSubject } from '../roles/conformance.js'
import type { AnyFunction, MemberName, Site } from '../state/model.js'
import { apply, construct, isFakeValue } from '../state/world.js'
import { chainOf, isClass, isObjectLike, kindOf } from '../values/kinds.js'
import { print } from '../values/print.js'
import { didYouMean, printMember, sentences } from '../values/words.js'
import { perform, type Assertion } from './assertion.js'

interface Trial {
  readonly real: object
  readonly wanted: Signature
  readonly args: unknown[]
  readonly key: MemberName
  /** The call with the shapes of its arguments, before it is made. */
  readonly made: Signature
  readonly giveEvidence: ((result: Result) => void) | undefined
}

function checkReal(real: unknown, { isStatic, subject }: Signature, caller: string): asserts real is object {
  if (!isObjectLike(real) || isFakeValue(real)) {
    throw new UsageError(`${caller} calls the real collaborator, but got ${print(real)}.`)
  }
  if (isStatic ? typeof real === 'function' : !isClass(real)) return
  throw new UsageError(
    isStatic
      ? `${subject}.member is a static member, but ${caller} got an instance. Pass the class, or write ${subject}#member.`
      : `${subject}#member is a member of instances, but ${caller} got a class. Pass an instance, or write ${subject}.member.`,
  )
}

function prepare(real: unknown, [text, ...args]: unknown[], entry: Function, site: Site): Trial {
  if (typeof text !== 'string') {
    throw new UsageError(
      `${entry.name} takes a signature, such as 'Item#load(number)=>Promise<Item>', but got ${print(text)}.`,
    )
  }
  const wanted = parseSignature(text)
  const { access, subject: name, isStatic } = wanted
  checkReal(real, wanted, entry.name)
  const key = declaredKeys(real).find((known) => printMember(known) === wanted.key) ?? wanted.key
  const member = { method: key, get: `get ${wanted.key}`, set: `set ${wanted.key}`, call: CALL, new: NEW }[
    access
  ]
  if (isDoubled(real, member)) {
    throw new UsageError(
      `${printMember(member)} is stubbed or mocked here, so calling it would show nothing about the real ${name}.`,
    )
  }
  const made: Signature = { ...wanted, args: withoutOmitted(args.map(shapeOfRealAnswer)), ending: undefined }
  const { difference } = compare({ ...wanted, ending: undefined }, made, 'type')
  if (difference) {
    throw new UsageError(
      `The arguments after the signature don't fit it: ${describeDifference(difference, wanted, made, 'the signature')}. ` +
        `Give one value for each of its types: ${entry.name}(signature, …values).`,
    )
  }
  const collector = currentCollector()
  const owners = collector ? ownersOf(currentTest()) : []
  // Where no class of the object has the subject's name, that is a role's. If it is another class's, the report warns.
  const Class =
    chainOf(real)
      .map(classBehind)
      .find((found) => found?.name === name) ??
    classBehind(real) ??
    Object
  const subjects = [{ name, isStatic, class: Class }]
  const giveEvidence =
    owners.length > 0
      ? collector?.recorder.begin({
          owners,
          section: 'evidence',
          subjects,
          member,
          args,
          site,
          comparesValues: true,
        })
      : undefined
  return { real, wanted, args, key, made, giveEvidence }
}

function absenceIn({ real, wanted: { access }, key }: Trial): string | undefined {
  if (access === 'call' || access === 'new')
    return typeof real === 'function' ? undefined : "It can't be called."
  if (access === 'method' ? typeof Reflect.get(real, key) === 'function' : key in real) return undefined
  return sentences(
    `It has no ${access === 'method' ? 'method' : 'property'} ${printMember(key)}.`,
    didYouMean(key, declaredKeys(real)),
  )
}

function makeCall({ real, wanted: { access }, key, args }: Trial): unknown {
  const members = real as Record<MemberName, unknown>
  if (access === 'get') return members[key]
  if (access === 'set') return void (members[key] = args[0])
  if (access === 'new') return construct(real as Function, args)
  return access === 'call'
    ? apply(real as AnyFunction, undefined, args)
    : apply(members[key] as AnyFunction, real, args)
}

function failureOf(
  { real, wanted }: Trial,
  negated: boolean,
  account: string,
  actual?: Signature,
): VerificationError {
  const expected = printSignature(wanted)
  return new VerificationError(
    `Expected ${nameOfSubject(real)} ${negated ? 'not ' : ''}to fulfill ${expected}.\n${account}`,
    actual && !negated ? { actual: printSignature(actual), expected } : undefined,
  )
}

/** Throws if the assertion fails. */
function judge(trial: Trial, result: Result, negated: boolean): void {
  const { wanted, made } = trial
  const actual = { ...made, ending: endingOf(result, shapeOfRealAnswer) }
  // A signature without an outcome asks for a call that goes well.
  const isUnasked = !wanted.ending && (result.kind === 'threw' || result.kind === 'rejected')
  const { difference } = compare(wanted, actual, 'type')
  const isFulfilled = !difference && !isUnasked
  if (isFulfilled && !negated) return trial.giveEvidence?.(result)
  if (isFulfilled !== negated) return
  const account = [
    `The real call${describeResult(result) || ' returns a promise'}:`,
    `\n  ${shortened(printSignature(actual), 1000)}`,
    ...(difference
      ? [`\nThe difference: ${describeDifference(difference, wanted, actual, 'the signature')}.`]
      : []),
  ]
  throw failureOf(trial, negated, account.join('\n'), actual)
}

function isPromised({ ending }: Signature): boolean {
  if (!ending || ending.kind !== 'returns') return ending?.kind !== 'throws'
  return optionsOf(ending.shape).some(
    (shape) => shape.kind !== 'object' && shape.kind !== 'union' && /Promise|unknown/.test(shape.name),
  )
}

/** A verdict that nobody waits for would be lost, so the test owes that. */
function mustBeAwaited(verdict: Promise<void>, assertion: Assertion, site: Site): Promise<void> {
  const test = currentTest()
  if (!test) return verdict
  let [isSubscribed, isSettled] = [false, false]
  const settle = (): void => void (isSettled = true)
  verdict.then(settle, settle)
  whenSubscribed(verdict, () => (isSubscribed = true))
  test.debts.push({
    kind: 'expectation',
    collect() {
      if (isSubscribed && isSettled) return undefined
      const error = new UsageError(
        `The test ended without waiting for ${assertion.entry.name}, whose call gives a promise. Put await before it.`,
      )
      placeAt(error, site)
      assertion.adapt?.(error)
      return error
    },
  })
  return verdict
}

export function toFulfill(
  assertion: Assertion,
  subject: unknown,
  given: unknown[],
): Promise<void> | undefined {
  const { entry, negated = false } = assertion
  const site = siteOf(entry)
  let ready: Trial | undefined
  perform(assertion, entry, () => {
    const trial = prepare(subject, given, entry, site)
    const absence = absenceIn(trial)
    // Under `.not`, a misspelt name would always pass.
    if (absence && negated)
      throw new UsageError(`There is no call to make for ${printSignature(trial.wanted)}. ${absence}`)
    if (absence) throw failureOf(trial, false, absence)
    ready = trial
  })
  const trial = ready
  if (!trial) return undefined
  const conclude = (kind: Result['kind'], value: unknown): undefined =>
    void perform(assertion, entry, () => {
      try {
        judge(trial, { kind, value }, negated)
      } catch (error) {
        throw placeAt(error as Error, site)
      }
    })

  let value: unknown
  try {
    value = makeCall(trial)
  } catch (error) {
    return conclude('threw', error)
  }
  if (!isPromiseLike(value)) return conclude('returned', value)
  if (!isPromised(trial.wanted)) {
    // It fails as it is, unless it is a thenable that is wanted for its own sake, such as a query builder.
    if (kindOf(value) === 'promise') value.then(undefined, () => {})
    return conclude('returned', value)
  }
  const verdict = Promise.resolve(value).then(
    (resolved) => conclude('resolved', resolved),
    (error: unknown) => conclude('rejected', error),
  )
  return mustBeAwaited(verdict, assertion, site)
}
