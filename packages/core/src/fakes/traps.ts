// The proxy handler of a fake. It keeps the language's rules for proxies, and hands each use to the file for it.
import { isProbedWithIn } from '../quirks/protocols.js'
import { isDrawingDiff } from '../quirks/readers.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyClass } from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { RECORD } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { constructThrough } from './construction.js'
import type { Fake } from './fake-record.js'
import { makePrototype } from './inherent.js'
import { callerOf, methodOf, type Caller } from './invocation.js'
import { isAlwaysInvented, isKnownKey, knownKeys, memberKindOf } from './member-kinds.js'
import { isOfForwardedMock, readMissing } from './missing-members.js'
import { assign, deleteProperty, heldValueOf, readProperty, writeProperty } from './properties.js'

const { hasOwn } = Object
const { get: reflectGet, set: reflectSet } = Reflect

export class Traps implements ProxyHandler<object> {
  readonly #fake: Fake
  #prototype: object | null | undefined
  /** The target holds properties that count: somebody defined one, or froze the fake. */
  #usesTarget = false
  #wasEnumerated = false
  #caller: Caller | undefined

  constructor(fake: Fake) {
    this.#fake = fake
  }

  get(target: object, key: MemberName, self: unknown): unknown {
    if (key === RECORD) return this.#fake
    if (this.#usesTarget && hasOwn(target, key)) return reflectGet(target, key, self)
    return this.#read(key, self, this.get)
  }

  #read(key: MemberName, self: unknown, entry: Function): unknown {
    const fake = this.#fake
    const mode = runState.mode
    let isForDiff: boolean
    runState.mode = 'internal'
    try {
      switch (memberKindOf(fake, key)) {
        case 'method': {
          const { value, isInvented } = methodOf(fake, key)
          if (isInvented && mode === 'live')
            notify((observer) => observer.memberRead?.(fake, key, 'invented'))
          return value
        }
        case 'inherent':
          return reflectGet(this.#inherited(), key, self)
        case 'absent':
          return mode === 'live' ? readMissing(fake, key, entry) : undefined
        case 'property':
          isForDiff = this.#wasEnumerated && isDrawingDiff(runState.runner)
      }
    } finally {
      runState.mode = mode
    }
    // A getter or a stub may answer, and those run as the reader's code does.
    return isForDiff
      ? inMode('looking', () => readProperty(fake, key, self, entry))
      : readProperty(fake, key, self, entry)
  }

  set(target: object, key: MemberName, value: unknown, self: unknown): boolean {
    if (this.#usesTarget && hasOwn(target, key)) return reflectSet(target, key, value, self)
    // Lodash overwrites the tag for a moment to see what lies under it.
    if (key === Symbol.toStringTag) return true
    return writeProperty(this.#fake, key, value, self, this.set)
  }

  has(target: object, key: MemberName): boolean {
    return enter(this.has, () => {
      if (this.#usesTarget && hasOwn(target, key)) return true
      if (isProbedWithIn(key) && isAlwaysInvented(this.#fake, key)) return isKnownKey(this.#fake, key)
      // Chai's printer would call it, and print the result in place of the data.
      if (key === 'inspect' && this.#fake.literal) return isKnownKey(this.#fake, key)
      const kind = memberKindOf(this.#fake, key)
      if (kind === 'absent') return isOfForwardedMock(this.#fake, key)
      return kind !== 'inherent' || key in this.#inherited()
    })
  }

  deleteProperty(target: object, key: MemberName): boolean {
    return enter(this.deleteProperty, () => {
      if (this.#usesTarget && hasOwn(target, key)) return Reflect.deleteProperty(target, key)
      if (key !== Symbol.toStringTag) deleteProperty(this.#fake, key)
      return true
    })
  }

  defineProperty(target: object, key: MemberName, descriptor: PropertyDescriptor): boolean {
    return enter(this.defineProperty, () => {
      const isOnTarget = !Object.isExtensible(target) || (this.#usesTarget && hasOwn(target, key))
      if ('value' in descriptor && descriptor.configurable !== false && !isOnTarget) {
        // As an assignment it ends with its test, and a method that it hides can't be asserted on.
        assign(this.#fake, key, { value: descriptor.value })
        return true
      }
      this.#takeTarget(target)
      const known = this.getOwnPropertyDescriptor(target, key)
      if (known && !hasOwn(target, key)) Reflect.defineProperty(target, key, known)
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
      if (this.#usesTarget && hasOwn(target, key)) return Reflect.getOwnPropertyDescriptor(target, key)
      const fake = this.#fake
      if (!Object.isExtensible(target) || !isKnownKey(fake, key)) return undefined
      const held =
        memberKindOf(fake, key) === 'method'
          ? { value: methodOf(fake, key).value }
          : (fake.partial || fake.literal) && heldValueOf(fake, key)
      return held ? { ...held, writable: true, enumerable: true, configurable: true } : this.#accessorFor(key)
    })
  }

  /** Accessors leave a frozen fake free to answer by its stubs: a frozen value could never change. */
  #accessorFor(key: MemberName): PropertyDescriptor {
    const fake = this.#fake
    const read = (self: unknown): unknown => this.#read(key, self, get)
    function get(this: unknown): unknown {
      return read(this)
    }
    function set(this: unknown, value: unknown): void {
      writeProperty(fake, key, value, this, set)
    }
    return { get, set, enumerable: true, configurable: true }
  }

  preventExtensions(target: object): boolean {
    return inMode('internal', () => {
      if (!Object.isExtensible(target)) return true
      this.#takeTarget(target)
      for (const key of knownKeys(this.#fake)) {
        if (!hasOwn(target, key)) Object.defineProperty(target, key, this.#accessorFor(key))
      }
      Object.setPrototypeOf(target, this.getPrototypeOf())
      return Reflect.preventExtensions(target)
    })
  }

  #takeTarget(target: object): void {
    // A function comes with a `name` and a `length` that are not the fake's.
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
    return (this.#caller ??= inMode('internal', () => callerOf(this.#fake, this.apply)))(self, args)
  }

  construct(_target: object, args: unknown[], newTarget: AnyClass): object {
    return constructThrough(this.#fake, args, newTarget, this.construct)
  }
}
