// The real function or object that a fake stands for, such as an export of a module. The fake has the original's
// members. Each is faked when it is first used, because an SDK's client may lead to thousands of objects.
import { Map, Object, Reflect } from '../base/built-ins.js'
import { isMarkedMock } from '../quirks/foreign-mock.js'
import { isBuiltInMember, isMockApi } from '../quirks/protocols.js'
import { isProxy } from '../quirks/proxies.js'
import type { MemberName } from '../reflection/member-names.js'
import { isClass, type AnyFunction } from '../reflection/reflection.js'
import { printMember } from '../text/words.js'
import { fakeOf, type Fake, type FakeOptions, type Faker, type Original } from './fake-record.js'
import { declaredMember, declaredOn } from './faked-class.js'
import { plainValueDescriptor } from './given.js'

/** The faker for the methods of `fake(Class)`, which belong to no module. */
export const KEEPING_VALUES: Faker = {
  form: 'plain',
  isExported: () => false,
  runsGettersOf: () => true,
  replacementOf: (value) => value,
  realOf: (value) => value,
}

/** Stands for what a getter would give, where the getter must not run. The fake invents a nested member for it. */
const UNKNOWN_METHOD = { value: (): void => {} }

function readOrUndefined(real: object, key: MemberName): unknown {
  try {
    return Reflect.get(real, key)
  } catch {
    return undefined
  }
}

function valueOfMember({ real, faker }: Original, key: MemberName): unknown {
  const descriptor = declaredOn(real, key)
  return descriptor?.get && faker.runsGettersOf(real) ? readOrUndefined(real, key) : descriptor?.value
}

export function pathOfMember(ownerPath: string, key: MemberName): string {
  return `${ownerPath}.${printMember(key)}`
}

/** Whether the function has a member of its own, beyond the `name` and `length` of every function. */
export function hasOwnMembers(real: Function): boolean {
  return Reflect.ownKeys(real).some((key) => declaredOn(real, key))
}

/**
 * The members that hold a fake of their own, and are no methods: classes, and functions that the module exports by name
 * too. Express's `express.json` and its named export `json` must be one fake.
 */
function heldFakesOf(original: Original): FakeOptions['given'] {
  const { real, faker, path } = original
  const held = new Map<MemberName, PropertyDescriptor>()
  for (const key of Object.keys(real)) {
    const value = valueOfMember(original, key)
    if (typeof value !== 'function' || value === real || !(faker.isExported(value) || isClass(value)))
      continue
    // The fake is made when it is read, since two exports may hold each other.
    const get = (): unknown => faker.replacementOf(value, pathOfMember(path, key))
    held.set(key, Object.defineProperty(plainValueDescriptor(undefined), 'value', { get }))
  }
  return held.size > 0 ? held : undefined
}

/** The options that make a fake stand for `real`. A mock's members are its library's API, so a fake takes none of them. */
export function standingFor(
  real: object,
  faker: Faker,
  path: string,
  isOpen = faker.form !== 'plain' && isProxy(real),
): Pick<FakeOptions, 'original' | 'given'> {
  const hasMembers = !isMarkedMock(real) && !fakeOf(real)
  const original: Original = { real, faker, path, isOpen, members: hasMembers ? new Map() : undefined }
  return { original, given: hasMembers ? heldFakesOf(original) : undefined }
}

/** Describes a member whose value is known: as a method, or as the value that takes its place. */
function describeValue(fake: Fake, original: Original, key: MemberName, value: unknown): PropertyDescriptor {
  if (value === original.real) return plainValueDescriptor(fake.proxy)
  if (typeof value === 'function' && !isClass(value)) return { value }
  const path = pathOfMember(original.path, key)
  const replacement = original.faker.replacementOf(value, path)
  const child = fakeOf(replacement)
  // An object joins the tree of the first fake that leads to it, so that `reset` and "nothing else" cover it.
  if (child && !child.callable && child.original?.path === path)
    (fake.results ??= new Map()).set(typeof key === 'string' ? `get ${key}` : key, child.proxy)
  return plainValueDescriptor(replacement)
}

function describeFakedMember(
  fake: Fake,
  original: Original,
  key: MemberName,
): PropertyDescriptor | undefined {
  const { real, faker, isOpen } = original
  const descriptor = declaredOn(real, key)
  if (!descriptor) return undefined
  if (descriptor.get && !faker.runsGettersOf(real)) {
    // React's `memo` and `forwardRef` hide a `displayName` getter on the component, and expect text or nothing from it.
    const isHidden = typeof real !== 'function' && !descriptor.enumerable && Object.hasOwn(real, key)
    return isHidden ? { value: undefined } : UNKNOWN_METHOD
  }
  const value = valueOfMember(original, key)
  // A Prisma client is a proxy whose descriptors have no value.
  return isOpen && value === undefined ? undefined : describeValue(fake, original, key, value)
}

/** A spy looks at the real member each time, because real code runs and changes it: `dayjs.extend(utc)` adds `dayjs.utc`. */
function describeSpiedMember(
  fake: Fake,
  original: Original,
  key: MemberName,
): PropertyDescriptor | undefined {
  const { real, isOpen } = original
  const descriptor = declaredOn(real, key)
  const mayBeInvented = isOpen && !descriptor && !isBuiltInMember(key, true) && !isMockApi(key)
  const value: unknown = mayBeInvented ? readOrUndefined(real, key) : descriptor?.value
  if (typeof value === 'function') return describeValue(fake, original, key, value)
  if (!descriptor && value === undefined) return undefined
  return { get: (): unknown => Reflect.get(real, key) }
}

/** The member as the fake's original has it or, for a fake that has none, as its class declares it. */
export function realMemberOf(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const { original, fakedClass } = fake
  if (!original) return fakedClass && declaredMember(fakedClass, key)
  const { members, faker } = original
  if (!members) return undefined
  if (faker.form === 'spy') return describeSpiedMember(fake, original, key)
  if (!members.has(key)) members.set(key, describeFakedMember(fake, original, key))
  return members.get(key)
}

/** The real function that a method of the fake stands for, if it is known. */
export function realMethodOf(fake: Fake, key: MemberName): AnyFunction | undefined {
  const member = realMemberOf(fake, key)
  return member !== UNKNOWN_METHOD && typeof member?.value === 'function'
    ? (member.value as AnyFunction)
    : undefined
}

/** The names that `Object.keys` gives for the fake's original. */
export function originalKeysOf({ original }: Fake): string[] {
  return original?.members ? Object.keys(original.real) : []
}

export function isOriginalKey({ original }: Fake, key: MemberName): boolean {
  return (
    original?.members !== undefined &&
    typeof key === 'string' &&
    Object.getOwnPropertyDescriptor(original.real, key)?.enumerable === true
  )
}
