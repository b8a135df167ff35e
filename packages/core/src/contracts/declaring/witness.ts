import { UsageError } from '../../base/errors.js'
import { apply, construct, inMode } from '../../base/mode.js'
import { enter, type Site } from '../../base/site.js'
import { isMethod } from '../../fakes/member-kinds.js'
import { currentScope, currentTest } from '../../lifecycle/current.js'
import { canRedefine, refuseNamespace } from '../../real/patchable.js'
import { doubleOf } from '../../real/real-record.js'
import { realFor, watchMembers } from '../../real/watch.js'
import { accessesOf, definitionOf, UNNAMED } from '../../roles/definition.js'
import type { RoleLike } from '../../roles/role-types.js'
import { declaredKeys } from '../../values/class-members.js'
import { isFakeValue } from '../../values/fake-mark.js'
import {
  findDescriptor,
  isClass,
  isObjectLike,
  nameOfPrototype,
  prototypeOf,
  type AnyFunction,
} from '../../values/kinds.js'
import { NEW, type MemberName } from '../../values/member-names.js'
import { print } from '../../values/print.js'
import { isForPrinting } from '../../values/protocols.js'
import { isMock } from '../recording/doubled.js'
import { beginEvidence, currentCollector, ownersOf } from '../recording/owners.js'
import { classBehind } from '../recording/subjects.js'
import type { Witness } from '../recording/witnesses.js'

function subjectsFrom(object: object, given: unknown): Witness['subjectsOf'] {
  const isStatic = typeof object === 'function' && isClass(object)
  const role = definitionOf(given)
  const Class =
    given === undefined ? classBehind(object) : !role && typeof given === 'function' ? given : undefined
  const name = role?.name ?? Class?.name ?? given
  if (name === UNNAMED)
    throw new UsageError(
      "A role that is derived from a plain object has no name, so its fakes claim nothing. Use role('Name', { … }).",
    )
  if (typeof name !== 'string' || name.trim() === '') {
    throw new UsageError(
      given === undefined
        ? "This object has no class to name it by. Say what it is: witness(object, 'Name'), with the name that its fakes have, or with a role."
        : `witness takes a class, a role or a name as its subject, but got ${print(given)}.`,
    )
  }
  // What plays a role also plays those that the role extends.
  return (member) => [
    { name, isStatic, class: Class },
    ...(role?.extended ?? [])
      .filter((parent) => parent[isStatic ? 'statics' : 'members'].has(member))
      .map((parent) => ({ name: parent.name, isStatic })),
  ]
}

function watchableMembersOf(object: object): MemberName[] {
  return declaredKeys(object).flatMap((key): MemberName[] => {
    const descriptor = findDescriptor(object, key) ?? {}
    if (typeof key === 'symbol' && isForPrinting(key)) return []
    if (!('value' in descriptor))
      return canRedefine(object, key, 'accessor') ? accessesOf(key, descriptor) : []
    return isMethod(descriptor) && !isMock(descriptor.value) && canRedefine(object, key, 'value') ? [key] : []
  })
}

/** `new` can't be watched in place, so the caller gets the class behind a proxy. Statics still see the class itself. */
function watchConstruction(Class: Function, { subjectsOf, site }: Witness, subject: unknown): Function {
  const methods = new WeakMap<Function, Function>()
  const unwrap = (value: unknown): unknown => (value === standIn ? Class : value)
  const standIn: Function = new Proxy(Class, {
    get(_, key) {
      const value: unknown = Reflect.get(Class, key)
      if (typeof value !== 'function' || isClass(value) || !declaredKeys(Class).includes(key)) return value
      if (Object.getOwnPropertyDescriptor(Class, key)?.configurable === false) return value
      if (!methods.has(value)) {
        methods.set(
          value,
          new Proxy(value, {
            apply: (_, self, args: unknown[]) => apply(value as AnyFunction, unwrap(self), args),
          }),
        )
      }
      return methods.get(value)
    },
    set: (_, key, value, self) => Reflect.set(Class, key, value, unwrap(self)),
    construct(_, args: unknown[], newTarget) {
      const finish =
        newTarget === standIn
          ? inMode('internal', () => beginEvidence(subjectsOf(NEW), NEW, args, site))
          : undefined
      try {
        const made = construct(Class, args, unwrap(newTarget) as Function) as object
        finish?.({ kind: 'returned', value: made })
        // A subclass's constructor has yet to run.
        if (newTarget === standIn) inMode('internal', () => watch(made, subject ?? Class, site))
        return made
      } catch (error) {
        finish?.({ kind: 'threw', value: error })
        throw error
      }
    },
  })
  return standIn
}

function watch(object: object, subject: unknown, site: Site | undefined): Witness {
  const subjectsOf = subjectsFrom(object, subject)
  const isInstance =
    typeof object !== 'function' && classBehind(object) !== undefined && !nameOfPrototype(object)
  const isThroughPrototype = isInstance && !Object.isExtensible(object)
  const watched = realFor(isThroughPrototype ? prototypeOf(object) : object, 'witness')
  const members = watchableMembersOf(watched.object)
  if (
    typeof object === 'function'
      ? !isClass(object)
      : !isInstance && members.length === 0 && !Object.isExtensible(object)
  ) {
    throw new UsageError(
      `witness can't watch ${typeof object === 'function' ? 'a function' : 'a frozen object'} in place. Make the calls with toFulfill instead.`,
    )
  }
  watchMembers(watched, members)
  const test = currentTest()
  const entry: Witness = { object, isThroughPrototype, subjectsOf, scope: currentScope(test), site }
  currentCollector()?.witnesses.add(watched, entry, ownersOf(test))
  return entry
}

/**
 * Records what a real object does, as evidence for the stubs of other tests, and returns it. `subject` is the
 * class, role or name that its fakes go by: by default its own class. For a class, construct the returned value.
 *
 * @example
 * const gateway = witness(new Gateway())
 * await gateway.charge(500, 'EUR')
 */
export function witness<T extends object>(real: T, subject?: RoleLike | string): T {
  return enter(witness, () => {
    if (!isObjectLike(real) || isFakeValue(real)) {
      throw new UsageError(
        `witness takes the real collaborator, but got ${print(real)}. Use it in that collaborator's own tests.`,
      )
    }
    refuseNamespace(real)
    const double = doubleOf(real)
    const object = double?.kind === 'real' ? double.object : real
    const entry = watch(object, subject, currentCollector()?.siteOf(witness))
    return (typeof object === 'function' ? watchConstruction(object, entry, subject) : real) as T
  })
}
