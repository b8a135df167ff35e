// An inherited member can't be deleted, and taking it off its prototype would take it from every other instance.
import { shared } from '../base/shared-state.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import type { Patch } from '../lifecycle/patch-list.js'
import { applyPatch } from '../lifecycle/patches.js'
import type { MemberName } from '../values/member-names.js'
import { prototypeOf } from '../values/reflection.js'

const slots = shared('prototypeSlots', () => new WeakMap<object, object>())

/** The owner's prototype as a property, so that it is patched and restored like any other. */
function prototypeSlotOf(owner: object): object {
  const slot =
    slots.get(owner) ??
    new Proxy(
      {},
      {
        getOwnPropertyDescriptor: () => ({ value: prototypeOf(owner), writable: true, configurable: true }),
        defineProperty: (_, __, { value }) => Reflect.setPrototypeOf(owner, value as object),
      },
    )
  slots.set(owner, slot)
  return slot
}

/** Puts a filter between the owner and its prototype. Undefined if the owner refuses. */
export function hideInherited(owner: object, hidden: MemberName): Patch | undefined {
  const filter = new Proxy(Object.create(prototypeOf(owner)) as object, {
    has: (target, key) => key !== hidden && key in target,
    get: (target, key, self): unknown => (key === hidden ? undefined : Reflect.get(target, key, self)),
    set: (target, key, value, self) => Reflect.set(key === hidden ? {} : target, key, value, self),
  })
  const descriptor = { value: filter, writable: true, configurable: true }
  return applyPatch(prototypeSlotOf(owner), '__proto__', descriptor, currentScope(currentTest()))
}
