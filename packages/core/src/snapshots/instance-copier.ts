// Copies instances. One may lead to a whole application, so each has a small share of its own.
import { apply } from '../base/built-ins.js'
import { isMatcher } from '../quirks/asymmetric-matchers.js'
import {
  cloneOfPlatformValue,
  dataKeysOf,
  hasHeaders,
  isDomNode,
  isStream,
  isWindow,
  platformTypeOf,
} from '../quirks/platform.js'
import type { Kind } from '../reflection/kinds.js'
import { classNameOf, isRootPrototype, ownValue, prototypeOf } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import { Copier, copyDate, VALUE_LIMIT } from './copier.js'
import { memoryOf } from './copies.js'
import { fieldReadersOf, type FieldReader } from './hidden-state.js'
import { copiedKeysOf, fieldOf, InstanceMemory, type RunsOn } from './instance-memory.js'

/** The values within one instance. All the instances of a call have `VALUE_LIMIT` between them. */
export const INSTANCE_LIMIT = 1000

/** Such as `Math` or a module. */
function isNamespace(value: object): boolean {
  return Object.hasOwn(value, Symbol.toStringTag) && isRootPrototype(prototypeOf(value) ?? Object.prototype)
}

const HEADERS: FieldReader = {
  key: 'headers',
  isMethod: false,
  member(this: unknown) {
    return (this as { headers: unknown }).headers
  },
}

/** Nothing in it can change, nothing that changes can be seen, or it is a world of its own. */
function isKeptByReference(value: object, kind: Kind): boolean {
  if (kind === 'regexp' || kind === 'boxed' || kind === 'promise' || memoryOf(value)) return true
  if (kind !== 'instance') return false
  if (isNamespace(value) || isDomNode(value) || isMatcher(value) || isWindow(value)) return true
  const type = platformTypeOf(value)
  if (type) return type !== 'FormData' && type !== 'Request' && type !== 'Response'
  return Object.hasOwn(prototypeOf(value) as object, Symbol.toStringTag) && Object.keys(value).length === 0
}

/** Copies one instance, with the data and the instances in it. */
class InstanceCopier extends Copier {
  readonly #outer: Copier
  readonly #shared: { left: number }
  readonly #instance: object
  #left = INSTANCE_LIMIT

  constructor(outer: Copier, shared: { left: number }, instance: object) {
    super(outer.snapshot)
    this.#outer = outer
    this.#shared = shared
    this.#instance = instance
  }

  override fits(size: number): boolean {
    if (size > this.#shared.left && size <= this.#left) this.snapshot.partial = true
    else if (size > this.#left) this.snapshot.largeInstance ??= classNameOf(this.#instance)
    else {
      this.#left -= size
      this.#shared.left -= size
      return true
    }
    return false
  }

  /** A list with holes may be a proxy, which serves items that a copy would lack. */
  protected override begin(value: object): object | undefined {
    if (memoryOf(value)) return undefined
    const hasHoles = Array.isArray(value) && value.length > 0 && !Object.hasOwn(value, 0)
    return hasHoles ? undefined : super.begin(value)
  }

  beginInstance(value: object, kind: Kind): object | undefined {
    const isFake = isFakeValue(value)
    if (!isFake && isKeptByReference(value, kind)) return undefined
    const memory = isFake ? this.#rememberFake(value) : this.#remember(value, kind)
    if (!memory) return undefined
    // No function that takes bytes would take a proxy for them.
    const copy = kind === 'bytes' ? memory.fields : new Proxy(memory.fields, memory)
    runState.remembered.memories.set(copy, memory)
    this.snapshot.hasInstances = true
    return copy
  }

  /** The copy of a partial fake is plain data, so that no member of a faked class runs on it. */
  #rememberFake(fake: object): InstanceMemory | undefined {
    const keys = copiedKeysOf(fake)
    if (!this.fits(keys.length)) return undefined
    return new InstanceMemory(fake, this.beginProperties(fake, keys, {}), 'original', this.snapshot.copies)
  }

  #remember(value: object, kind: Kind): InstanceMemory | undefined {
    const type = platformTypeOf(value)
    const isMessage = type === 'Request' || type === 'Response'
    const keys = copiedKeysOf(value)
    const readers = hasHeaders(value) ? [HEADERS] : fieldReadersOf(value)
    if (!this.fits(keys.length + readers.length)) return undefined
    const fields = isMessage ? {} : this.#beginContents(value, kind)
    if (!fields) return undefined

    const isLive = isMessage || isStream(value)
    const hasContents = kind !== 'error' && kind !== 'array' && (kind !== 'instance' || type !== undefined)
    const receiver: RunsOn = isLive ? 'original' : hasContents ? 'contents' : 'copy'
    const memory = new InstanceMemory(value, fields, receiver, this.snapshot.copies)
    // Before the fields, because Node fills one of those at the first read of a request's headers.
    for (const reader of readers) {
      const held: unknown = apply(reader.member, value, [])
      this.later(() => memory.keepReading(reader, this.copy(held)))
    }
    if (isLive) copyShallowly(value, keys, fields)
    this.beginProperties(value, isLive ? dataKeysOf(value) : keys, fields)
    for (const key of keys) {
      const served = ownValue(fields, key) === undefined ? fieldOf(value, key) : undefined
      if (served !== undefined) Object.defineProperty(fields, key, { value: served })
    }
    // Only now, so that copying met none of the class's setters.
    Object.setPrototypeOf(fields, prototypeOf(value))
    return memory
  }

  /** An object with what the built-in class keeps outside its fields. */
  #beginContents(value: object, kind: Kind): object | undefined {
    if (kind === 'map' || kind === 'set') return this.beginItems(value, kind)
    if (kind === 'array') return new Array<unknown>(ownValue(value, 'length') as number)
    if (kind === 'date') return copyDate(value)
    if (kind === 'bytes') {
      const copier = value === this.#instance ? this.#outer : this
      return copier.fits((value as ArrayBuffer).byteLength, true) ? copyBytes(value) : undefined
    }
    return platformTypeOf(value) ? cloneOfPlatformValue(value, (size) => this.fits(size)) : {}
  }
}

/** Its fields' values are kept by reference. */
function copyShallowly(value: object, keys: readonly PropertyKey[], fields: object): void {
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)
    if (descriptor?.enumerable && !descriptor.get && key !== '__proto__')
      (fields as Record<PropertyKey, unknown>)[key] = descriptor.value
    else Object.defineProperty(fields, key, { ...descriptor, configurable: true })
  }
}

function copyBytes(value: object): object {
  if (!ArrayBuffer.isView(value)) return (value as ArrayBuffer).slice(0)
  return new DataView(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength))
}

export interface InstanceCopiers {
  begin(value: object, kind: Kind): object | undefined
  /** Comes after the plain data, so that an instance which leads to that data can't cut its copy short. */
  finish(): void
}

/** For the instances of one call. */
export function instanceCopiers(outer: Copier): InstanceCopiers {
  const shared = { left: VALUE_LIMIT }
  const begun: InstanceCopier[] = []
  return {
    begin(value, kind) {
      const copier = new InstanceCopier(outer, shared, value)
      begun.push(copier)
      return copier.beginInstance(value, kind)
    },
    finish: () => begun.forEach((copier) => copier.finish()),
  }
}
