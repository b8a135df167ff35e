// The proxy handler of a fake. It keeps the language's rules for proxies, and leaves what a name means to other files.
import { Object, Reflect, Set } from '../base/built-ins.js'
import { isProbedWithIn } from '../quirks/protocols.js'
import { isDrawingDiff } from '../quirks/readers.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyClass } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { RECORD } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { constructFake } from './construction.js'
import type { Fake } from './fake-record.js'
import { cachedMethodOf, callHandlerOf, type CallHandler } from './invocation.js'
import { isAlwaysInvented, isKnownKey, knownKeys, memberKindOf } from './member-kinds.js'
import { isApiOfForwardedMock, readMissing } from './missing-members.js'
import { assign, deleteProperty, readFakeProperty, storedValueOf, writeFakeProperty } from './properties.js'
import { makePrototype } from './prototypes.js'

export class Traps implements ProxyHandler<object> {
  readonly #fake: Fake
  #prototype: object | null | undefined
  /** Whether the target's own properties count, as they must once the fake is frozen or gets an accessor. */
  #usesTarget = false
  /** Whether anything has listed the keys, as Jest does before it reads them for a diff. */
  #wasEnumerated = false
  #handleCall: CallHandler | undefined

  constructor(fake: Fake) {
    this.#fake = fake
  }

  #isOnTarget(target: object, key: MemberName): boolean {
    return this.#usesTarget && Object.hasOwn(target, key)
  }

  get(target: object, key: MemberName, self: unknown): unknown {
    if (key === RECORD) return this.#fake
    return this.#isOnTarget(target, key) ? Reflect.get(target, key, self) : this.#read(key, self, this.get)
  }

  #read(key: MemberName, self: unknown, entry: Function): unknown {
    const fake = this.#fake
    const isLive = runState.mode === 'live'
    const kind = inMode('internal', () => memberKindOf(fake, key))
    if (kind === 'property') {
      const isForDiff = this.#wasEnumerated && inMode('internal', () => isDrawingDiff(runState.runner))
      // A given getter or a stub may answer, and those run in the reader's mode.
      return inMode(isForDiff ? 'looking' : runState.mode, () => readFakeProperty(fake, key, self, entry))
    }
    return inMode('internal', (): unknown => {
      if (kind === 'inherited') return Reflect.get(this.#inherited(), key, self)
      if (kind === 'absent') return isLive ? readMissing(fake, key, entry) : undefined
      if (isLive && isAlwaysInvented(fake, key))
        notify((observer) => observer.memberRead?.(fake, key, 'invented'))
      return cachedMethodOf(fake, key)
    })
  }

  set(target: object, key: MemberName, value: unknown, self: unknown): boolean {
    if (this.#isOnTarget(target, key)) return Reflect.set(target, key, value, self)
    // Lodash's `isPlainObject` and its like overwrite the tag for a moment, to see an object's built-in type.
    if (key === Symbol.toStringTag) return true
    return writeFakeProperty(this.#fake, key, value, self, this.set)
  }

  has(target: object, key: MemberName): boolean {
    return enter(this.has, () => {
      if (this.#isOnTarget(target, key)) return true
      if (isProbedWithIn(key) && isAlwaysInvented(this.#fake, key)) return isKnownKey(this.#fake, key)
      // Chai's printer calls an `inspect` method if there is one, and would print its result in place of the data.
      if (key === 'inspect' && this.#fake.literal) return isKnownKey(this.#fake, key)
      const kind = memberKindOf(this.#fake, key)
      if (kind === 'absent') return isApiOfForwardedMock(this.#fake, key)
      return kind !== 'inherited' || key in this.#inherited()
    })
  }

  deleteProperty(target: object, key: MemberName): boolean {
    return enter(this.deleteProperty, () => {
      if (this.#isOnTarget(target, key)) return Reflect.deleteProperty(target, key)
      if (key !== Symbol.toStringTag) deleteProperty(this.#fake, key)
      return true
    })
  }

  defineProperty(target: object, key: MemberName, descriptor: PropertyDescriptor): boolean {
    return enter(this.defineProperty, () => {
      const needsTarget = !Object.isExtensible(target) || this.#isOnTarget(target, key)
      if ('value' in descriptor && descriptor.configurable !== false && !needsTarget) {
        // A plain value is kept as an assignment, so that it ends with its test.
        assign(this.#fake, key, { value: descriptor.value })
        return true
      }
      this.#startUsingTarget(target)
      const known = this.getOwnPropertyDescriptor(target, key)
      if (known && !Object.hasOwn(target, key)) Reflect.defineProperty(target, key, known)
      return Reflect.defineProperty(target, key, descriptor)
    })
  }

  ownKeys(target: object): MemberName[] {
    return inMode('internal', () => {
      this.#wasEnumerated = true
      const defined = this.#usesTarget ? Reflect.ownKeys(target) : []
      return Object.isExtensible(target) ? [...new Set([...knownKeys(this.#fake), ...defined])] : defined
    })
  }

  getOwnPropertyDescriptor(target: object, key: MemberName): PropertyDescriptor | undefined {
    return inMode('internal', () => {
      if (this.#isOnTarget(target, key)) return Reflect.getOwnPropertyDescriptor(target, key)
      const fake = this.#fake
      if (!Object.isExtensible(target) || !isKnownKey(fake, key)) return undefined
      const stored =
        memberKindOf(fake, key) === 'method'
          ? { value: cachedMethodOf(fake, key) }
          : (fake.partial || fake.literal) && storedValueOf(fake, key)
      return stored
        ? { ...stored, writable: true, enumerable: true, configurable: true }
        : this.#accessorFor(key)
    })
  }

  /**
   * Describes a member by accessors. A frozen value could never change, but a frozen accessor can still answer by
   * stubs.
   */
  #accessorFor(key: MemberName): PropertyDescriptor {
    const fake = this.#fake
    const read = (self: unknown): unknown => this.#read(key, self, get)
    function get(this: unknown): unknown {
      return read(this)
    }
    function set(this: unknown, value: unknown): void {
      writeFakeProperty(fake, key, value, this, set)
    }
    return { get, set, enumerable: true, configurable: true }
  }

  preventExtensions(target: object): boolean {
    return inMode('internal', () => {
      if (!Object.isExtensible(target)) return true
      this.#startUsingTarget(target)
      for (const key of knownKeys(this.#fake)) {
        if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, this.#accessorFor(key))
      }
      Object.setPrototypeOf(target, this.getPrototypeOf())
      return Reflect.preventExtensions(target)
    })
  }

  #startUsingTarget(target: object): void {
    // A callable target comes with a `name` and a `length` that are not the fake's.
    if (!this.#usesTarget) for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key)
    this.#usesTarget = true
  }

  #inherited(): object {
    return this.getPrototypeOf() ?? Object.prototype
  }

  getPrototypeOf(): object | null {
    if (this.#prototype === undefined) this.#prototype = inMode('internal', () => makePrototype(this.#fake))
    return this.#prototype
  }

  setPrototypeOf(target: object, prototype: object | null): boolean {
    if (!Object.isExtensible(target)) return false
    this.#prototype = prototype
    return true
  }

  apply(_target: object, self: unknown, args: unknown[]): unknown {
    return (this.#handleCall ??= inMode('internal', () => callHandlerOf(this.#fake, this.apply)))(self, args)
  }

  construct(_target: object, args: unknown[], newTarget: AnyClass): object {
    return constructFake(this.#fake, args, newTarget, this.construct)
  }
}
