// Watches methods that a decorator such as autobind-decorator has turned into getters on the prototype. Such a getter
// binds the method to the instance, and keeps the bound copy as an own property, which hides the getter from then on.
import { apply, Object, Proxy, WeakMap } from '../base/built-ins.js'
import type { Intercept } from '../fakes/promisified.js'
import { readProperty, writeProperty } from '../lifecycle/own-property.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import { tryRead } from './patchable.js'

/** Whether the accessor has the form that decorators give it. A class's own `get size()` is named `get size`. */
export function mayBeBindingGetter({ get, enumerable }: PropertyDescriptor): boolean {
  return get?.name === 'get' && !enumerable
}

/** Runs the getter on a throwaway instance. Gives its value, and whether it left a copy on that instance. */
export function tryBindingGetter(
  prototype: object,
  key: MemberName,
): { value: unknown; leavesCopy: boolean } {
  const instance = Object.create(prototype) as object
  return { value: tryRead(instance, key), leavesCopy: Object.hasOwn(instance, key) }
}

/**
 * Wraps the getter so that it finds no own property on the instance, and leaves no bound copy there. The wrapper keeps
 * the copy instead, so `this.onClick` is the same function at each read. `wrap` may put another function in its place.
 */
export function keepBoundCopies(
  key: MemberName,
  get: AnyFunction,
  wrap: (method: AnyFunction, instance: object) => AnyFunction = (method) => method,
): AnyFunction {
  const copies = new WeakMap<object, AnyFunction>()
  return function () {
    const instance = this as object
    const [kept, own] = inMode('internal', () => {
      const found = [copies.get(instance), readProperty(instance, key)] as const
      if (!found[0] && found[1]) writeProperty(instance, key, undefined)
      return found
    })
    if (kept) return kept
    let value: unknown
    try {
      value = apply(get, instance, [])
    } finally {
      inMode('internal', () => {
        const hasLeftCopy = Object.hasOwn(instance, key)
        if (own || hasLeftCopy) writeProperty(instance, key, own)
        if (typeof value !== 'function') return
        value = wrap(value as AnyFunction, instance)
        if (hasLeftCopy) copies.set(instance, value as AnyFunction)
      })
    }
    return value
  }
}

/** The getter by which `anyInstance` watches such a method. Each instance still gets the method bound to itself. */
export function recordingGetter(
  prototype: object,
  key: MemberName,
  get: AnyFunction,
  record: Intercept,
): AnyFunction {
  return keepBoundCopies(key, get, (method, instance) => {
    // `Class.prototype.method.call(other)` reads the method from the prototype, and names the instance only at the call.
    const call = (_: unknown, self: unknown, args: unknown[]): unknown =>
      record(call, method, instance === prototype ? self : instance, args)
    return new Proxy<AnyFunction>(method, { apply: call })
  })
}
