// A stubbed answer is never evidence, whichever library gave it and wherever it sits.
import { shared } from '../../base/shared-state.js'
import { stubsOf } from '../../calls/stub-lookup.js'
import { ownerOfMethod } from '../../fakes/method.js'
import { currentTest } from '../../lifecycle/current.js'
import { patching, type Patch } from '../../lifecycle/patch-list.js'
import { doubleOf, type Real } from '../../real/real-record.js'
import { isFakeValue } from '../../values/fake-mark.js'
import { isForeignMock } from '../../values/foreign-mock.js'
import { parseMember, type MemberName } from '../../values/member-names.js'
import { chainOf } from '../../values/reflection.js'

/** A function fake, a fake's method, or a mock of Vitest, Jest or sinon. */
export function isMock(value: unknown): boolean {
  return (
    typeof value === 'function' &&
    (isFakeValue(value) || ownerOfMethod(value) !== undefined || isForeignMock(value))
  )
}

/** The patches by which `witness` covers a module's exports. They change no answer. */
export function witnessPatches(): WeakSet<Patch> {
  return shared('witness patches', () => new WeakSet())
}

function mayAnswer(patch: Patch, double: Real | undefined): boolean {
  if (isMock(patch.previous?.get)) return true
  for (const watching of double?.watched.values() ?? []) if (watching.includes(patch)) return false
  return !witnessPatches().has(patch)
}

/** Whether something other than the real member may answer. The caller knows that no stub of `except` did. */
export function isDoubled(object: object, member: MemberName, except?: Real): boolean {
  const { key } = parseMember(member)
  return chainOf(object).some((link) => {
    const double = doubleOf(link)
    if (double?.kind === 'fake') return true
    const own = Object.getOwnPropertyDescriptor(link, key)
    if (isMock(own?.value) || isMock(own?.get)) return true
    if (
      patching.patches.some((patch) => patch.owner === link && patch.key === key && mayAnswer(patch, double))
    )
      return true
    if (!double || double === except) return false
    return stubsOf(double, member, currentTest()).some(({ answers }) =>
      answers.some(({ kind }) => kind !== 'original'),
    )
  })
}
