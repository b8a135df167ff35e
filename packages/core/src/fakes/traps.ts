// The proxy handler of a fake. It keeps the language's rules for proxies, and leaves behaviour to `FakeBehaviour`.
import { execution, inMode } from '../base/mode.js'
import { settings } from '../base/settings.js'
import { enter } from '../base/site.js'
import type { Assignment } from '../calls/double-state.js'
import { RECORD } from '../values/fake-mark.js'
import type { MemberName } from '../values/member-names.js'
import type { Fake, Method } from './fake-record.js'
import { makePrototype } from './inherent.js'
import { isLastingMethod, isSettled, knownKeys, memberKindOf } from './member-kinds.js'
import { isDrawingDiff } from './readers.js'

type Caller = (self: unknown, args: unknown[]) => unknown

/** What a fake does when it is used. `entry` is the function whose caller a stack should start at. */
export interface FakeBehaviour {
  method(fake: Fake, key: MemberName): Method
  read(fake: Fake, key: MemberName, self: unknown, entry: Function): unknown
  /** Gives the value without recording a read. */
  peek(fake: Fake, key: MemberName, self: unknown): unknown
  write(fake: Fake, key: MemberName, value: unknown, self: unknown, entry: Function): boolean
  /** Changes a property without recording it. */
  assign(fake: Fake, key: MemberName, assignment: Assignment): void
  /** Makes what answers the calls of a function fake. */
  caller(fake: Fake, entry: Function): Caller
  construct(fake: Fake, args: unknown[], newTarget: Function, entry: Function): object
}

const { hasOwn } = Object
const { get: reflectGet, set: reflectSet } = Reflect

export class Traps implements ProxyHandler<object> {
  readonly #fake: Fake
  readonly #behaviour: FakeBehaviour
  #prototype: object | null | undefined
  /** The target holds properties that count: somebody defined one, or froze the fake. */
  #usesTarget = false
  #wasEnumerated = false
  #caller: Caller | undefined

  constructor(fake: Fake, behaviour: FakeBehaviour) {
    this.#fake = fake
    this.#behaviour = behaviour
  }

  get(target: object, key: MemberName, self: unknown): unknown {
    if (key === RECORD) return this.#fake
    if (this.#usesTarget && hasOwn(target, key)) return reflectGet(target, key, self)
    return this.#read(key, self, this.get)
  }

  #read(key: MemberName, self: unknown, entry: Function): unknown {
    const fake = this.#fake
    const mode = execution.mode
    execution.mode = 'internal'
    let isForDiff: boolean | undefined
    try {
      const method = this.#settle(key)
      if (method) return method.value
      switch (memberKindOf(fake, key)) {
        case 'method':
          return this.#behaviour.method(fake, key).value
        case 'inherent':
          return reflectGet(this.#inherited(), key, self)
        case 'absent':
          return undefined
        case 'property':
          isForDiff = this.#wasEnumerated && isDrawingDiff()
      }
    } finally {
      execution.mode = mode
    }
    return isForDiff ? this.#behaviour.peek(fake, key, self) : this.#behaviour.read(fake, key, self, entry)
  }

  #settle(key: MemberName): Method | undefined {
    const fake = this.#fake
    let method = fake.methods?.get(key)
    if (!isSettled(fake, method)) {
      if (!isLastingMethod(fake, key)) return undefined
      method = this.#behaviour.method(fake, key)
      method.settledUnder = settings.absent
    }
    return method
  }

  set(target: object, key: MemberName, value: unknown, self: unknown): boolean {
    if (this.#usesTarget && hasOwn(target, key)) return reflectSet(target, key, value, self)
    // Lodash overwrites the tag for a moment to see what lies under it.
    if (key === Symbol.toStringTag) return true
    return this.#behaviour.write(this.#fake, key, value, self, this.set)
  }

  has(target: object, key: MemberName): boolean {
    return enter(this.has, () => {
      if (this.#usesTarget && hasOwn(target, key)) return true
      const kind = memberKindOf(this.#fake, key)
      return kind === 'inherent' ? key in this.#inherited() : kind !== 'absent'
    })
  }

  deleteProperty(target: object, key: MemberName): boolean {
    return enter(this.deleteProperty, () => {
      if (this.#usesTarget && hasOwn(target, key)) return Reflect.deleteProperty(target, key)
      if (key !== Symbol.toStringTag) this.#behaviour.assign(this.#fake, key, 'deleted')
      return true
    })
  }

  defineProperty(target: object, key: MemberName, descriptor: PropertyDescriptor): boolean {
    return enter(this.defineProperty, () => {
      const isOnTarget = !Object.isExtensible(target) || (this.#usesTarget && hasOwn(target, key))
      if ('value' in descriptor && descriptor.configurable !== false && !isOnTarget) {
        // As an assignment it ends with its test, and a method that it hides can't be asserted on.
        this.#behaviour.assign(this.#fake, key, { value: descriptor.value })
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
      if (!Object.isExtensible(target) || !knownKeys(this.#fake).includes(key)) return undefined
      return memberKindOf(this.#fake, key) === 'method'
        ? {
            value: this.#behaviour.method(this.#fake, key).value,
            writable: true,
            enumerable: true,
            configurable: true,
          }
        : this.#accessorFor(key)
    })
  }

  /** Accessors leave a frozen fake free to answer by its stubs: a frozen value could never change. */
  #accessorFor(key: MemberName): PropertyDescriptor {
    const [fake, behaviour] = [this.#fake, this.#behaviour]
    const read = (self: unknown): unknown => this.#read(key, self, get)
    function get(this: unknown): unknown {
      return read(this)
    }
    function set(this: unknown, value: unknown): void {
      behaviour.write(fake, key, value, this, set)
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
    return (this.#caller ??= this.#behaviour.caller(this.#fake, this.apply))(self, args)
  }

  construct(_target: object, args: unknown[], newTarget: Function): object {
    return this.#behaviour.construct(this.#fake, args, newTarget, this.construct)
  }
}
