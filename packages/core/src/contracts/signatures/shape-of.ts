// Finds the shape of a value, and of a call's result. It runs no getter, and never throws.
import { Array, Map, Object, Set } from '../../base/built-ins.js'
import { fakeOf, type Fake } from '../../fakes/fake-record.js'
import { knownKeys, memberKindOf } from '../../fakes/member-kinds.js'
import { isMarkedMock, mayBeForeignMock } from '../../quirks/foreign-mock.js'
import { doubleOf } from '../../real/real-record.js'
import { kindOf } from '../../reflection/kinds.js'
import {
  firstItemsOf,
  isObjectLike,
  isRootPrototype,
  nameOfBuiltIn,
  nameOfPrototype,
  ownValue,
  prototypeChainOf,
  prototypeOf,
} from '../../reflection/reflection.js'
import { classOfRole, definitionOf, UNNAMED_ROLE, type RoleDefinition } from '../../roles/definition.js'
import { print } from '../../text/print.js'
import { atom, container, objectShape, unionOf, UNKNOWN, type ObjectShape, type Shape } from './shape.js'
import type { Ending } from './signature.js'

export const MAX_DEPTH = 20
const MAX_VALUES = 10_000
const MAX_ITEMS = 100
const MAX_FIELDS = 1000

/** The fields of a real answer are read so many instances deep. Beyond that, they may lead to the whole program. */
const MAX_INSTANCES = 3

/** Whether the fake has a name to make claims under. An unnamed fake has none, nor has what a deep fake's call gave. */
export function isNamed({ name, fakedClass }: Fake): boolean {
  return fakedClass ? name !== 'fake' && name !== UNNAMED_ROLE : !/^fake(?:\.|$)|\(\)/.test(name)
}

/**
 * Whether the function is a member of a nested fake, or of a deep mock of jest-mock-extended. Such a member is a
 * function even where it stands for data.
 */
function isDeepMember(value: Function): boolean {
  return isMarkedMock(value) ? ownValue(value, '_isMockObject') === true : fakeOf(value)?.parent !== undefined
}

/** Whether the value is another library's mock, or an instance of a class that the runner mocked. */
function isMockedInstance(value: object): boolean {
  const prototype = prototypeOf(value)
  return mayBeForeignMock(value) || (prototype !== null && isMarkedMock(ownValue(prototype, 'constructor')))
}

/** A prototype and those above it, without `Object.prototype`. */
function prototypesFrom(prototype: object | null): object[] {
  return prototype ? prototypeChainOf(prototype).filter((link) => !isRootPrototype(link)) : []
}

function classNamesIn(links: readonly object[]): string[] {
  // A generator or an iterator has only a tag.
  const names = links.map((link) => nameOfPrototype(link) ?? ownValue(link, Symbol.toStringTag))
  return [...new Set(names.filter((name) => typeof name === 'string'))]
}

/** Whether one of the prototypes is that of the built-in class, in any realm, and not of a user's class of its name. */
function hasBuiltIn(links: readonly object[], name: string): boolean {
  return links.some((link) => nameOfBuiltIn(link) === name)
}

/** The methods and accessors that these prototypes give an instance. */
function membersIn(links: readonly object[]): Map<string, Shape> {
  const members = new Map<string, Shape>()
  for (const link of links.toReversed()) {
    for (const key of Object.getOwnPropertyNames(link)) {
      if (key !== 'constructor')
        members.set(key, typeof ownValue(link, key) === 'function' ? atom('function') : UNKNOWN)
    }
  }
  return members
}

/** The shape of what plays a role. The members that the role provides are not required. */
function shapeOfRole(role: RoleDefinition, given: readonly [string, Shape][] = []): ObjectShape {
  const names = [role, ...role.extended].map(({ name }) => name).filter((name) => name !== UNNAMED_ROLE)
  const members = [...membersIn([classOfRole(role).prototype]), ...given].filter(
    ([key]) => !role.provides.has(key),
  )
  return objectShape(names, members, true)
}

/** Reads the shape of one value, within the limits above. */
class ShapeReader {
  #left = MAX_VALUES
  #instancesLeft: number
  readonly #ancestors: object[] = []
  readonly #readsMocks: boolean

  constructor(instances: number, readsMocks = false) {
    this.#readsMocks = readsMocks
    this.#instancesLeft = instances
  }

  of(value: unknown): Shape {
    if (!isObjectLike(value)) return atom(value === null ? 'null' : (typeof value as 'string'))
    if (typeof value === 'function')
      return !this.#readsMocks && isDeepMember(value) ? UNKNOWN : atom('function')
    if (--this.#left < 0 || this.#ancestors.length >= MAX_DEPTH || this.#ancestors.includes(value))
      return UNKNOWN
    this.#ancestors.push(value)
    try {
      const double = doubleOf(value)
      if (double?.kind === 'fake' && !double.literal) return this.#fake(double)
      return !this.#readsMocks && isMockedInstance(value) ? UNKNOWN : this.#object(value)
    } catch {
      // The value is a proxy that throws, or it only pretends to be a built-in such as a `Map`.
      return UNKNOWN
    } finally {
      this.#ancestors.pop()
    }
  }

  #fake(fake: Fake): Shape {
    const { fakedClass, given, givenName: name } = fake
    const fields = knownKeys(fake).flatMap((key): [string, Shape][] => {
      // A property that is only stubbed has no one value.
      const stubbed = memberKindOf(fake, key) === 'method' ? atom('function') : UNKNOWN
      return typeof key === 'string' ? [[key, given?.has(key) ? this.#field(given.get(key)) : stubbed]] : []
    })
    if (fakedClass?.role) return shapeOfRole(fakedClass.role, fields)
    if (!fakedClass) return objectShape(isNamed(fake) ? [name] : [], fields, true)
    const links = prototypesFrom(fakedClass.class.prototype)
    const names = classNamesIn(links)
    const collection = (['Array', 'Set', 'Map'] as const).find((name) => hasBuiltIn(links, name))
    if (collection)
      return container(collection, ...Array<Shape>(collection === 'Map' ? 2 : 1).fill(unionOf([])))
    return objectShape(names, [...membersIn(links), ...fields])
  }

  #object(value: object): Shape {
    switch (kindOf(value)) {
      case 'plain':
        return objectShape([], this.#fields(value))
      case 'array':
        return container('Array', this.#items(Object.values(firstItemsOf(value, MAX_ITEMS))))
      case 'set':
        return container('Set', this.#items(Set.prototype.values.call(value)))
      case 'map':
        return container(
          'Map',
          this.#items(Map.prototype.keys.call(value)),
          this.#items(Map.prototype.values.call(value)),
        )
      case 'promise':
        return container('Promise', UNKNOWN)
      case 'date':
        // The class is not read, because fake timers make dates with a subclass.
        return objectShape(['Date'], [])
      case 'instance':
      case 'error':
      case 'url':
      case 'entries':
        return this.#instance(value)
      default:
        return objectShape(classNamesIn(prototypesFrom(prototypeOf(value))), [])
    }
  }

  #instance(value: object): Shape {
    const links = prototypesFrom(prototypeOf(value))
    const restrictedTo = links[0] && definitionOf(ownValue(links[0], 'constructor'))
    if (restrictedTo) return shapeOfRole(restrictedTo)
    const names = classNamesIn(links)
    const fields = membersIn(links)
    const readsValues = this.#instancesLeft-- > 0 || names.length === 0
    const own = readsValues ? this.#fields(value) : Object.keys(value).map((key) => [key, UNKNOWN] as const)
    for (const [key, shape] of own) fields.set(key, shape)
    this.#instancesLeft++
    if (hasBuiltIn(links, 'Error')) for (const key of ['name', 'message']) fields.set(key, atom('string'))
    return objectShape(names, fields)
  }

  #field(descriptor: PropertyDescriptor | undefined): Shape {
    return descriptor && 'value' in descriptor ? this.of(descriptor.value) : UNKNOWN
  }

  #fields(value: object): [string, Shape][] {
    return Object.keys(value)
      .slice(0, MAX_FIELDS)
      .map((key) => [key, this.#field(Object.getOwnPropertyDescriptor(value, key))])
  }

  #items(items: Iterable<unknown>): Shape {
    const shapes: Shape[] = []
    for (const item of items) {
      // An item that the limit cuts short would look like one of another shape.
      const shape = this.of(item)
      if (this.#left < 0 && shapes.length > 0) break
      if (shapes.push(shape) >= MAX_ITEMS) break
    }
    return unionOf(shapes)
  }
}

/** The shape of a value, in which an instance has only its class and the names of its members. */
export function shapeOf(value: unknown): Shape {
  return new ShapeReader(0).of(value)
}

/** The shape of a value with the fields of its instances, since a stub may answer with a plain part of one. */
export function shapeOfRealAnswer(value: unknown): Shape {
  return new ShapeReader(MAX_INSTANCES).of(value)
}

/** The shape that `toFulfill` checks. A mock counts by the members that it has, since `unknown` would fit no type. */
export function shapeToFulfill(value: unknown): Shape {
  return new ShapeReader(MAX_INSTANCES, true).of(value)
}

/** How a call ended. For a promise, it is how that settled, or `pending` if it was never seen to. */
export interface Result {
  readonly kind: 'returned' | 'resolved' | 'threw' | 'rejected' | 'pending'
  readonly value: unknown
}

const VERBS = { returned: 'returns', resolved: 'resolves', threw: 'throws', rejected: 'rejects' } as const

export function endingOf({ kind, value }: Result, shapeOfValue: (value: unknown) => Shape): Ending {
  const shape = kind === 'pending' ? UNKNOWN : shapeOfValue(value)
  if (kind === 'resolved' || kind === 'pending')
    return { kind: 'returns', shape: container('Promise', shape) }
  return { kind: VERBS[kind], shape }
}

/** The result in words, with its value: ` resolves { id: 1 }`. */
export function describeResult(result: Result | undefined): string {
  return result && result.kind !== 'pending' ? ` ${VERBS[result.kind]} ${print(result.value)}` : ''
}
