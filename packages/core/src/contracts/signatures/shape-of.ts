// The shape of a value. It runs no getter, and never throws.
import { fakeOf, type Fake } from '../../fakes/fake-record.js'
import { knownKeys, memberKindOf } from '../../fakes/member-kinds.js'
import { isForeignMock } from '../../quirks/foreign-mock.js'
import { doubleOf } from '../../real/real-record.js'
import { kindOf } from '../../reflection/kinds.js'
import {
  chainOf,
  isObjectLike,
  isRootPrototype,
  nameOfPrototype,
  ownValue,
  prototypeOf,
} from '../../reflection/reflection.js'
import { classOfRole, definitionOf, UNNAMED, type Definition } from '../../roles/definition.js'
import {
  atom,
  container,
  objectShape,
  unionOf,
  UNKNOWN,
  type ATOMS,
  type ObjectShape,
  type Shape,
} from './shape.js'

export const MAX_DEPTH = 20
const MAX_VALUES = 10_000
const MAX_ITEMS = 100
const MAX_FIELDS = 1000
const MAX_QUICK_FIELDS = 20

/** How many instances deep the fields of a real answer are read. They may lead to the whole program. */
const MAX_INSTANCES = 3

/** Not without a name, and not what a call of a deep fake or a chain gave. */
export function isNamed({ name, fakedClass }: Fake): boolean {
  return fakedClass ? name !== 'fake' && name !== UNNAMED : !/^fake(?:\.|$)|\(\)/.test(name)
}

/** A member of a nested fake or of a deep mock is a function whatever it stands for, unlike a `vi.fn()`. */
function mayBeAnything(value: Function): boolean {
  return isForeignMock(value)
    ? Reflect.get(value, '_isMockObject') === true
    : fakeOf(value)?.parent !== undefined
}

/** Also an instance of a class that the runner mocked. */
function isMockedInstance(value: object): boolean {
  const prototype = prototypeOf(value)
  return isForeignMock(value) || (prototype !== null && isForeignMock(ownValue(prototype, 'constructor')))
}

function linksOf(prototype: object | null): object[] {
  return prototype ? chainOf(prototype).filter((link) => !isRootPrototype(link)) : []
}

function namesIn(links: readonly object[]): string[] {
  // A generator or an iterator has only a tag.
  const names = links.map((link) => nameOfPrototype(link) ?? ownValue(link, Symbol.toStringTag))
  return [...new Set(names.filter((name) => typeof name === 'string'))]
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

/** What the role only provides is not asked of whatever stands for it. */
function shapeOfRole(role: Definition, given: readonly [string, Shape][] = []): ObjectShape {
  const names = [role, ...role.extended].map(({ name }) => name).filter((name) => name !== UNNAMED)
  const members = [...membersIn([classOfRole(role).prototype]), ...given].filter(
    ([key]) => !role.provides.has(key),
  )
  return objectShape(names, members, true)
}

function typeOfPrimitive(value: unknown): (typeof ATOMS)[number] {
  return value === null ? 'null' : (typeof value as 'string')
}

function shapeOfPrimitive(value: unknown): Shape {
  return atom(typeOfPrimitive(value))
}

class Shaper {
  #left = MAX_VALUES
  #instancesLeft: number
  readonly #ancestors: object[] = []
  readonly #readsMocks: boolean

  constructor(instances: number, readsMocks = false) {
    this.#readsMocks = readsMocks
    this.#instancesLeft = instances
  }

  of(value: unknown): Shape {
    if (!isObjectLike(value)) return shapeOfPrimitive(value)
    if (typeof value === 'function')
      return !this.#readsMocks && mayBeAnything(value) ? UNKNOWN : atom('function')
    if (--this.#left < 0 || this.#ancestors.length >= MAX_DEPTH || this.#ancestors.includes(value))
      return UNKNOWN
    this.#ancestors.push(value)
    try {
      const double = doubleOf(value)
      if (double?.kind === 'fake' && !double.literal) return this.#fake(double)
      return !this.#readsMocks && isMockedInstance(value) ? UNKNOWN : this.#object(value)
    } catch {
      // A revoked or hostile proxy, or an impostor of a built-in.
      return UNKNOWN
    } finally {
      this.#ancestors.pop()
    }
  }

  #fake(fake: Fake): Shape {
    const { fakedClass, given, name } = fake
    const fields = knownKeys(fake).flatMap((key): [string, Shape][] => {
      // A property that is only stubbed has no one value.
      const stubbed = memberKindOf(fake, key) === 'method' ? atom('function') : UNKNOWN
      return typeof key === 'string' ? [[key, given?.has(key) ? this.#field(given.get(key)) : stubbed]] : []
    })
    if (fakedClass?.role) return shapeOfRole(fakedClass.role, fields)
    if (!fakedClass) return objectShape(isNamed(fake) ? [name] : [], fields, true)
    const links = linksOf(fakedClass.class.prototype)
    const names = namesIn(links)
    const collection = (['Array', 'Set', 'Map'] as const).find((known) => names.includes(known))
    if (collection)
      return container(collection, ...Array<Shape>(collection === 'Map' ? 2 : 1).fill(unionOf([])))
    return objectShape(names, [...membersIn(links), ...fields])
  }

  #object(value: object): Shape {
    switch (kindOf(value)) {
      case 'plain':
        return objectShape([], this.#fields(value))
      case 'array':
        return container('Array', this.#items(Object.values((value as unknown[]).slice(0, MAX_ITEMS))))
      case 'set':
        return container('Set', this.#items(value as Set<unknown>))
      case 'map':
        return container(
          'Map',
          this.#items((value as Map<unknown, unknown>).keys()),
          this.#items((value as Map<unknown, unknown>).values()),
        )
      case 'promise':
        return container('Promise', UNKNOWN)
      case 'date':
        // Fake timers make theirs with a subclass.
        return objectShape(['Date'], [])
      case 'instance':
      case 'error':
      case 'url':
      case 'entries':
        return this.#instance(value)
      default:
        return objectShape(namesIn(linksOf(prototypeOf(value))), [])
    }
  }

  #instance(value: object): Shape {
    const links = linksOf(prototypeOf(value))
    const restrictedTo = links[0] && definitionOf(ownValue(links[0], 'constructor'))
    if (restrictedTo) return shapeOfRole(restrictedTo)
    const names = namesIn(links)
    const fields = membersIn(links)
    const isRead = this.#instancesLeft-- > 0 || names.length === 0
    for (const [key, shape] of isRead
      ? this.#fields(value)
      : Object.keys(value).map((own) => [own, UNKNOWN] as const)) {
      fields.set(key, shape)
    }
    this.#instancesLeft++
    if (names.includes('Error')) for (const key of ['name', 'message']) fields.set(key, atom('string'))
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

/**
 * Values with one key have one shape, as a claim and as a real answer. Only the commonest have a key, which is quicker
 * to make than their shape: a primitive, and a small object literal that holds only primitives.
 */
export function quickKeyOf(value: unknown): string | undefined {
  if (!isObjectLike(value)) return typeOfPrimitive(value)
  try {
    if (typeof value === 'function' || doubleOf(value) || prototypeOf(value) !== Object.prototype)
      return undefined
    if (isForeignMock(value) || kindOf(value) !== 'plain') return undefined
    const keys = Object.keys(value)
    if (keys.length > MAX_QUICK_FIELDS) return undefined
    let text = '{'
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string
      const field = Object.getOwnPropertyDescriptor(value, key)
      if (!field || !('value' in field) || isObjectLike(field.value)) return undefined
      text += `${key.length} ${key}${typeOfPrimitive(field.value)} `
    }
    return `${text}}`
  } catch {
    // A revoked or hostile proxy.
    return undefined
  }
}

/** An instance is known by its class and the names of its members. */
export function shapeOf(value: unknown): Shape {
  return isObjectLike(value) ? new Shaper(0).of(value) : shapeOfPrimitive(value)
}

/** With the fields of instances too, since a stub may answer with a plain part of one. */
export function shapeOfRealAnswer(value: unknown): Shape {
  return new Shaper(MAX_INSTANCES).of(value)
}

/** To `toFulfill`, `unknown` would fit no type, so there a mock counts by the members that it has. */
export function shapeToFulfill(value: unknown): Shape {
  return new Shaper(MAX_INSTANCES, true).of(value)
}
