// `enforce` and `@implementing`, which check a class against its roles when the class is defined.
import { Object, Reflect } from '../base/built-ins.js'
import { UsageError, VerificationError } from '../base/errors.js'
import { findDescriptor, isRootPrototype, prototypeChainOf } from '../reflection/reflection.js'
import { escapeControls, quoteMember } from '../text/words.js'
import { describeFaults, faultsOf, nameOfSubject } from './conformance.js'
import { atCallerOf, printBriefly, type RoleDefinition } from './definition.js'
import { definitionsFrom, prototypeOfClass } from './derive.js'
import type { RoleLike } from './role-types.js'

/** A prototype on top of the class's own, with what the roles provide and the class lacks. */
function withProvided(Class: Function, prototype: object, roles: readonly RoleDefinition[]): object {
  const declared = prototypeChainOf(prototype).filter((link) => !isRootPrototype(link))
  const extended = Object.create(prototype) as object
  for (const [index, role] of roles.entries()) {
    for (const [key, descriptor] of role.provides) {
      if (declared.some((link) => Object.hasOwn(link, key))) continue
      const rival = roles
        .slice(0, index)
        .find(({ provides }) => (provides.get(key) ?? descriptor) !== descriptor)
      if (rival) {
        throw new UsageError(
          `${escapeControls(rival.name)} and ${escapeControls(role.name)} both provide ${quoteMember(key)}. Define ${quoteMember(key)} in ${nameOfSubject(Class)} itself.`,
        )
      }
      Object.defineProperty(extended, key, descriptor)
    }
  }
  return extended
}

function requireClass(value: unknown, caller: string): [Class: Function, prototype: object] {
  const prototype = prototypeOfClass(value)
  if (prototype) return [value as Function, prototype]
  throw new UsageError(
    `${caller} takes a class, but got ${printBriefly(value)}. To check an instance, use toImplement in a test.`,
  )
}

/** Checks the class and, only if it passes, adds the members that the roles provide. */
function enforceRoles([Class, prototype]: [Function, object], roles: readonly RoleDefinition[]): void {
  const extended = withProvided(Class, prototype, roles)
  const faults = roles
    .flatMap((role) => faultsOf(Class, role, extended))
    .filter((fault) => !fault.needsInstance)
  if (faults.length > 0) throw new VerificationError(describeFaults(Class, roles, faults))
  for (const key of Reflect.ownKeys(extended)) {
    if (Reflect.defineProperty(prototype, key, findDescriptor(extended, key) as PropertyDescriptor)) continue
    throw new UsageError(
      `Can't add ${quoteMember(key)} to ${nameOfSubject(Class)}, whose prototype is frozen. Enforce the role before you freeze it.`,
    )
  }
}

/**
 * Checks a class against roles now, and adds what they provide where the class lacks it. A property that may be
 * an instance field is skipped. Returns the class.
 *
 * @example
 * enforce(EmailNotifier, Notifier)
 */
export function enforce<C extends Function>(Class: C, ...roles: RoleLike[]): C {
  atCallerOf(enforce, () => enforceRoles(requireClass(Class, 'enforce'), definitionsFrom(roles, 'enforce')))
  return Class
}

/**
 * `enforce` as a class decorator.
 *
 * @example
 * \@implementing(Notifier)
 * class EmailNotifier { … }
 */
export function implementing(
  ...roles: RoleLike[]
): (Class: Function, context?: { readonly kind: 'class' }) => void {
  const definitions = atCallerOf(implementing, () => definitionsFrom(roles, '@implementing'))
  return function decorate(Class: unknown, context?: unknown): void {
    const standard = context as Partial<ClassDecoratorContext> | undefined
    const target = atCallerOf(decorate, () =>
      requireClass(!standard?.kind || standard.kind === 'class' ? Class : undefined, '@implementing'),
    )
    const check = (): void => atCallerOf(check, () => enforceRoles(target, definitions))
    // A standard decorator runs before the static fields are set, and its initializers run after.
    if (standard?.addInitializer) standard.addInitializer(check)
    else check()
  }
}
