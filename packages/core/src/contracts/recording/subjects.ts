// Under which name a double's calls are claims.
import type { Fake } from '../../fakes/fake-record.js'
import type { Real } from '../../real/real-record.js'
import { definitionOf, UNNAMED } from '../../roles/definition.js'
import { declaredKeys } from '../../values/class-members.js'
import { chainOf, isClass, kindOf, nameOfPrototype, ownValue, type AnyClass } from '../../values/kinds.js'
import { parseMember, type MemberName } from '../../values/member-names.js'
import { printMember } from '../../values/words.js'
import type { Target } from '../signatures/signature.js'

export interface Subject {
  readonly name: string
  readonly isStatic: boolean
  readonly class?: AnyClass | undefined
}

/** Not a function, not without a name, and not what a call of a deep fake or a chain gave. */
export function isNamed({ name, callable, deep, fakedClass }: Fake): boolean {
  if (fakedClass) return name !== 'fake' && name !== UNNAMED
  return (!callable || deep) && !/^fake(?:\.|$)|\(\)/.test(name)
}

/** The class itself, the class of an instance, or that of the prototype behind `anyInstance`. */
export function classBehind(object: object): AnyClass | undefined {
  if (typeof object === 'function') return isClass(object) && object.name ? object : undefined
  // A tag of its own marks a namespace, such as `console`. A prototype may have one too.
  if (!nameOfPrototype(object) && (kindOf(object) === 'plain' || Object.hasOwn(object, Symbol.toStringTag)))
    return undefined
  const prototype = chainOf(object).find(nameOfPrototype)
  return prototype && (ownValue(prototype, 'constructor') as AnyClass)
}

export function subjectOfDouble(double: Fake | Real): Subject | undefined {
  if (double.kind === 'fake') {
    const { fakedClass, name } = double
    return isNamed(double)
      ? { name, isStatic: fakedClass?.side === 'static', class: fakedClass?.class }
      : undefined
  }
  const Class = classBehind(double.object)
  // The platform's own classes, such as `Date`, have no tests in the project.
  if (!Class || Reflect.get(globalThis, Class.name) === Class) return undefined
  return { name: Class.name, isStatic: Class === double.object, class: Class }
}

export function targetOf({ name, isStatic }: Subject, member: MemberName): Target {
  const { access, key } = parseMember(member)
  return {
    subject: name,
    isStatic,
    access,
    key: access === 'call' || access === 'new' ? '' : printMember(key),
  }
}

/** Tells two classes of one name apart, where their methods differ. */
export function outlineOf({ class: Class }: Subject): string | undefined {
  return Class && !definitionOf(Class)
    ? declaredKeys(Class.prototype).map(printMember).sort().join()
    : undefined
}
