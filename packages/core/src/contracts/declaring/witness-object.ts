// Witnesses an object. Its members are watched in place, as `spy` watches them.
import { Object } from '../../base/built-ins.js'
import { UsageError } from '../../base/errors.js'
import type { Site } from '../../base/stacks.js'
import { currentScope, currentTest } from '../../lifecycle/current.js'
import { isPrintingMember } from '../../quirks/protocols.js'
import { isMethodOf, markWatchedWhole } from '../../real/coverage.js'
import { canRedefine, tryRead } from '../../real/patchable.js'
import { realFor } from '../../real/real-record.js'
import { watchMembers } from '../../real/watch.js'
import type { MemberName } from '../../reflection/member-names.js'
import { declaredKeys, findDescriptor, nameOfPrototype, prototypeOf } from '../../reflection/reflection.js'
import { accessesOf } from '../../roles/definition.js'
import { contractListener } from './contract-listener.js'
import { isMock } from './doubled.js'
import { classBehind, subjectsFrom } from './subjects.js'

function watchableMembersOf(object: object): MemberName[] {
  return declaredKeys(object).flatMap((key): MemberName[] => {
    const descriptor = findDescriptor(object, key) ?? {}
    if (typeof key === 'symbol' && isPrintingMember(key)) return []
    if (isMethodOf(object, key))
      return !isMock(tryRead(object, key)) && canRedefine(object, key, 'value') ? [key] : []
    const isAccessor = !('value' in descriptor)
    return isAccessor && canRedefine(object, key, 'accessor') ? accessesOf(key, descriptor) : []
  })
}

export function witnessObject(object: object, subject: unknown, site: Site | undefined): void {
  const subjectsOf = subjectsFrom(object, subject)
  const isOfClass = typeof object !== 'function' && classBehind(object) !== undefined
  const isInstance = isOfClass && !nameOfPrototype(object)
  const isThroughPrototype = isInstance && !Object.isExtensible(object)
  const watched = realFor(isThroughPrototype ? prototypeOf(object) : object, 'witness')
  const members = watchableMembersOf(watched.object)
  if (typeof object !== 'function' && !isInstance && members.length === 0 && !Object.isExtensible(object))
    throw new UsageError(
      "witness can't watch a frozen object in place. Make the calls with toFulfill instead.",
    )
  watchMembers(watched, members)
  markWatchedWhole(watched)
  const test = currentTest()
  const scope = currentScope(test)
  contractListener()?.witnessed(watched, { object, isThroughPrototype, subjectsOf, test, scope, site })
}
