// A stubbed answer is never evidence, whichever library gave it and wherever it sits.
import { stubsOf } from '../../calls/stub-lookup.js'
import { ownerOfMethod } from '../../fakes/method.js'
import { currentTest } from '../../lifecycle/current.js'
import { patching } from '../../lifecycle/patches.js'
import { doubleOf, type Real } from '../../real/real-record.js'
import { isFakeValue } from '../../values/fake-mark.js'
import { chainOf } from '../../values/kinds.js'
import { parseMember, type MemberName } from '../../values/member-names.js'

/** A function fake, a fake's method, or a mock of Vitest, Jest or sinon. */
export function isMock(value: unknown): boolean {
  if (typeof value !== 'function') return false
  const marks = value as { _isMockFunction?: unknown; isSinonProxy?: unknown }
  return (
    isFakeValue(value) ||
    ownerOfMethod(value) !== undefined ||
    marks._isMockFunction === true ||
    marks.isSinonProxy === true
  )
}

/** Whether something other than the real member may answer. The caller knows that no stub of `except` did. */
export function isDoubled(object: object, member: MemberName, except?: Real): boolean {
  const { key } = parseMember(member)
  return chainOf(object).some((link) => {
    const double = doubleOf(link)
    if (double?.kind === 'fake') return true
    const own = Object.getOwnPropertyDescriptor(link, key)
    if (isMock(own?.value) || isMock(own?.get)) return true
    const watching = [...(double?.watched.values() ?? [])].flat()
    const patches = patching.patches.filter((patch) => patch.owner === link && patch.key === key)
    if (patches.some((patch) => !watching.includes(patch) || isMock(patch.previous?.get))) return true
    if (!double || double === except) return false
    return stubsOf(double, member, currentTest()).some(({ answers }) =>
      answers.some(({ kind }) => kind !== 'original'),
    )
  })
}
