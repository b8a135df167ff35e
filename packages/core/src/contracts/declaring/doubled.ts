// Finds out whether a stub or a mock of any library may answer a call. Such an answer is never evidence.
import { Object } from '../../base/built-ins.js'
import { stubsOf } from '../../calls/stub-lookup.js'
import { ownerOfMethod } from '../../fakes/method.js'
import { currentTest } from '../../lifecycle/current.js'
import { isForeignMock } from '../../quirks/foreign-mock.js'
import { doubleOf } from '../../real/real-record.js'
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import { prototypeChainOf } from '../../reflection/reflection.js'
import type { Real } from '../../state/call-types.js'
import { isFakeValue } from '../../state/fake-mark.js'
import type { Patch } from '../../state/patch-types.js'
import { runState } from '../../state/run-state.js'

/** Whether the value is a function fake, a fake's method, or a mock of Vitest, Jest or sinon. */
export function isMock(value: unknown): boolean {
  return (
    typeof value === 'function' &&
    (isFakeValue(value) || ownerOfMethod(value) !== undefined || isForeignMock(value))
  )
}

/** Whether the patch may answer in the real member's place. A watch and a witness's proxy only pass calls on. */
function mayAnswer(patch: Patch, double: Real | undefined): boolean {
  if (isMock(patch.previous?.get)) return true
  for (const watching of double?.watched.values() ?? []) if (watching.includes(patch)) return false
  return !patch.isOfWitness
}

/** Whether something other than the real member may answer. The caller knows that no stub of `except` did. */
export function isDoubled(object: object, member: MemberName, except?: Real): boolean {
  const { key } = parseMember(member)
  return prototypeChainOf(object).some((link) => {
    const double = doubleOf(link)
    if (double?.kind === 'fake') return true
    const own = Object.getOwnPropertyDescriptor(link, key)
    if (isMock(own?.value) || isMock(own?.get)) return true
    if (
      runState.patches.some((patch) => patch.owner === link && patch.key === key && mayAnswer(patch, double))
    )
      return true
    if (!double || double === except) return false
    return stubsOf(double, member, currentTest()).some(({ answers }) =>
      answers.some(({ kind }) => kind !== 'original'),
    )
  })
}
