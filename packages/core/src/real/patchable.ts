// Which members of a real object can be swapped, and what to tell the user of those that can't.
import { Object, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isMobxStore, observableTargetOf } from '../quirks/mobx.js'
import { isWebStorage } from '../quirks/platform.js'
import { kindOf } from '../reflection/kinds.js'
import type { MemberName } from '../reflection/member-names.js'
import {
  classNameOf,
  declaredKeys,
  findDescriptor,
  isObjectLike,
  nameOfPrototype,
  ownValue,
  prototypeOf,
} from '../reflection/reflection.js'
import { print } from '../text/print.js'
import { didYouMean, escapeControls, joinSentences, printMember, quoteMember } from '../text/words.js'
import { fakedModuleName, nameOfStarImport } from './faked-namespace.js'

export function isEsModule(object: object): boolean {
  return ownValue(object, Symbol.toStringTag) === 'Module'
}

/** Whether the object holds a module's exports, as the engine, Vitest or a compiler to CommonJS gives them. */
export function isNamespace(object: object): boolean {
  return (
    isEsModule(object) || ownValue(object, '__esModule') === true || nameOfStarImport(object) !== undefined
  )
}

export function isClassPrototype(object: object): boolean {
  // An own `constructor` is no proof: an instance that Vitest has automocked has one too.
  const Class = ownValue(object, 'constructor')
  return typeof Class === 'function' && ownValue(Class, 'prototype') === object
}

/**
 * Reads a member, and gives undefined if that throws. It runs a getter, since Node's lazy globals and compiled modules
 * keep their functions behind one.
 */
export function tryRead(object: object, key: MemberName): unknown {
  try {
    // Run on a prototype itself, bind-decorator's getter would replace itself there, for all instances.
    return Reflect.get(object, key, isClassPrototype(object) ? Object.create(object) : object)
  } catch {
    return undefined
  }
}

/** What messages call a real object. */
export function nameOfReal(object: object): string {
  if (object === globalThis) return 'globalThis'
  const faked = fakedModuleName(object)
  if (faked) return escapeControls(faked)
  if (isNamespace(object)) return 'the module'
  const own = ownValue(object, typeof object === 'function' ? 'name' : Symbol.toStringTag)
  if (typeof own === 'string' && own !== '') return escapeControls(own)
  const ofPrototype = nameOfPrototype(object)
  if (ofPrototype && isClassPrototype(object)) return `any ${escapeControls(ofPrototype)}`
  return kindOf(object) === 'plain' ? 'the object' : escapeControls(classNameOf(object))
}

export function checkIsObject(target: unknown, caller: string): asserts target is object {
  if (!isObjectLike(target))
    throw new UsageError(`${caller} takes a fake or a real object, but got ${print(target)}.`)
}

/** The factories load truefake themselves, because they may run before any import of the test file. */
const MOCK_FORMS = `
  vi.mock('./module', async (original) => (await import('@truefake/vitest')).fakeModule(await original()))
  jest.mock('./module', () => require('@truefake/jest').fakeModule(jest.requireActual('./module')))`

/** The name of the global that holds the object, such as `process` or `location`. */
function globalNameOf(object: object): string | undefined {
  const name = nameOfReal(object)
  return [name, name.toLowerCase()].find((each) => tryRead(globalThis, each) === object)
}

function remedyForLocked(object: object, key: MemberName | undefined): string {
  const global = globalNameOf(object)
  if (!global) return `Pass the code a fake instead, or mock the module that exports it:${MOCK_FORMS}`
  // To assign to `location` or to one of its members is to navigate.
  if (key !== undefined && ![global, key].includes('location') && findDescriptor(object, key)?.set)
    return `Assign and read ${global}.${printMember(key)} directly, and assign its old value back in afterEach.`
  if (object === globalThis) return 'Pass the code a fake instead.'
  return canRedefine(globalThis, global, 'value')
    ? `Replace the whole of ${global}: replace(globalThis, '${global}', fake.partial('${global}', { … })).`
    : `Here ${global} itself can't be replaced either, so pass the code a fake of it.`
}

/** The error for a member that can't be patched or, with no key, for an object that can't. */
export function lockedError(object: object, key?: MemberName): UsageError {
  if (isEsModule(object)) {
    return new UsageError(
      `The exports of an ES module can't be replaced in place. Mock the module instead:${MOCK_FORMS}`,
    )
  }
  const name = nameOfReal(object)
  const what = key === undefined ? `the methods of ${name}` : `${quoteMember(key)} of ${name}`
  if (isMobxStore(object)) {
    return new UsageError(
      `Can't replace ${what}: MobX manages it. Assign state in an action, on a store that the test has made. ` +
        "For a bound action or an arrow function, call MobX's configure({ safeDescriptors: false }) before the store is made.",
    )
  }
  const why = Object.isFrozen(object) ? 'it is frozen' : 'it does not allow that property to be redefined'
  return new UsageError(`Can't replace ${what}: ${why}. ${remedyForLocked(object, key)}`)
}

/** The error for a member that a proxy serves by itself, whatever is defined on it. */
export function bypassedError(object: object, member: MemberName): UsageError {
  return new UsageError(
    `Can't replace or watch ${quoteMember(member)} of ${nameOfReal(object)}: it is a proxy that handles this member itself, so a patch would have no effect. ` +
      `Pass the code a fake instead, such as fake.nested() for a client, or mock the module that exports it:${MOCK_FORMS}`,
  )
}

/**
 * Whether the property can be given another value, or be turned into an accessor. A property that is not configurable
 * still takes a value if it is writable. An ES module's export claims to be writable, but takes none.
 */
export function canRedefine(object: object, key: MemberName, as: 'value' | 'accessor'): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key)
  if (!own) return Object.isExtensible(object)
  // MobX's reactions and computed values would not follow a patch of its state, so only its functions take one.
  if (observableTargetOf(object, key))
    return as === 'value' && own.enumerable === true && typeof tryRead(object, key) === 'function'
  return own.configurable === true || (as === 'value' && own.writable === true && !isEsModule(object))
}

/** The flags that a patch of this key keeps, so that `Object.keys` gives what it gave before. */
export function flagsFor(object: object, key: MemberName): { enumerable: boolean; configurable: boolean } {
  const own = Object.getOwnPropertyDescriptor(object, key)
  return { enumerable: own?.enumerable ?? false, configurable: own?.configurable ?? true }
}

function otherSideHint(object: object, key: MemberName): string | undefined {
  if (typeof object === 'function') {
    const prototype: unknown = object.prototype
    const isOnInstances = isObjectLike(prototype) && findDescriptor(prototype, key)
    return isOnInstances
      ? `Its instances have one: use an instance, or anyInstance(${escapeControls(object.name)}).`
      : undefined
  }
  const isPrototype = nameOfPrototype(object) !== undefined
  const Class = ownValue(isPrototype ? object : (prototypeOf(object) ?? object), 'constructor')
  if (
    typeof Class === 'function' &&
    declaredKeys(Class).includes(key) &&
    typeof ownValue(Class, key) !== 'string'
  ) {
    return `It is a static member: use the class ${escapeControls(Class.name)} itself.`
  }
  return isPrototype
    ? 'Instance fields and arrow methods are not on the prototype: stub them on the instance.'
    : undefined
}

/** The keys to suggest for a misspelt one, without those that every function has. */
function suggestibleKeys(object: object): MemberName[] {
  const keys = declaredKeys(object)
  if (typeof object !== 'function') return keys
  return keys.filter((key) => !['name', 'length', 'prototype', 'arguments', 'caller'].includes(key as string))
}

const ONLY_EXISTING = 'Check the name. To add a member that is missing here, use define(owner, key, value).'

/** The member's own or inherited descriptor. Throws if there is no such member, or if it is a web storage's method. */
export function existingDescriptor(
  object: object,
  key: MemberName,
  remedy = ONLY_EXISTING,
): PropertyDescriptor {
  const descriptor = findDescriptor(object, key)
  if (descriptor && !Object.hasOwn(object, key) && isWebStorage(object)) {
    throw new UsageError(
      `A web storage would keep a replacement of ${quoteMember(key)} as one of its items. Use anyInstance(Storage).`,
    )
  }
  if (descriptor) return descriptor
  // A tRPC client has no properties, and makes up a member at each read.
  if (typeof tryRead(object, key) === 'function') throw bypassedError(object, key)
  const hints = joinSentences(didYouMean(key, suggestibleKeys(object)), otherSideHint(object, key))
  throw new UsageError(`There is no member ${quoteMember(key)} on ${nameOfReal(object)}. ${hints || remedy}`)
}
