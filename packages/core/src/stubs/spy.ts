import { Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { checkAssertable, checkMemberName } from '../fakes/member-checks.js'
import { heldRecorderOf, membersHoldingRecorders, needsNoWatch } from '../interop/held.js'
import { isMethodOf, markWatchedWhole } from '../real/coverage.js'
import { canRedefine, lockedError } from '../real/patchable.js'
import { doubleOf, realFor } from '../real/real-record.js'
import { watchMembers } from '../real/watch.js'
import type { MemberName } from '../reflection/member-names.js'
import { declaredKeys } from '../reflection/reflection.js'
import type { Member } from '../signature-types/member-types.js'
import type { Real } from '../state/call-types.js'
import { enter } from '../state/entry.js'

/** The methods that `spy(object)` watches. Throws if that would leave nothing to assert on. */
function allMethodsOf(real: Real): MemberName[] {
  const { object, name } = real
  const methods = declaredKeys(object).filter((key) => isMethodOf(object, key))
  const watchable = methods.filter((key) => canRedefine(object, key, 'value'))
  if (watchable.length > 0 || membersHoldingRecorders(real).length > 0) return watchable
  if (methods.length > 0 || Object.isFrozen(object)) throw lockedError(object, methods[0])
  throw new UsageError(
    typeof object === 'function'
      ? `spy watches the methods of an object, and ${name} has none. Use spy(owner, '${name}'), spy(anyInstance(Class)) or fakeFunction().`
      : `spy found no methods on ${name}. To watch a property, name it: spy(object, 'get status').`,
  )
}

/**
 * Records the calls of a real object in place and lets them through, until the test ends. With no member named,
 * it watches all methods. Returns the object.
 *
 * @example
 * spy(console, 'warn')
 * expect(console).toHaveReceived('warn', arg.including('deprecated'))
 */
export function spy<T extends object>(object: T, ...members: Member<T>[]): T
export function spy(object: unknown, ...names: unknown[]): unknown {
  return enter(spy, () => {
    const members = names.map(checkMemberName)
    const double = doubleOf(object) ?? realFor(object, 'spy')
    if (double.kind === 'fake') {
      for (const member of members) if (!heldRecorderOf(double, member)) checkAssertable(double, member)
    } else {
      const wanted = members.length > 0 ? members : allMethodsOf(double)
      watchMembers(
        double,
        wanted.filter((member) => !needsNoWatch(double, member)),
      )
      if (members.length === 0) markWatchedWhole(double)
    }
    return object
  })
}
