// An inherited member can't be deleted, and taking it off its prototype would take it from every other instance.
import { currentScope, currentTest } from '../lifecycle/current.js'
import { applyPatch } from '../lifecycle/patches.js'
import type { MemberName } from '../reflection/member-names.js'
import { prototypeOf } from '../reflection/reflection.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'

/** The owner's prototype as a property, so that it is patched and restored like any other. */
function prototypeSlotOf(owner: object): object {
  const slot =
    runState.prototypeSlots.get(owner) ??
    new Proxy(
      {},
      {
        getOwnPropertyDescriptor: () => ({ value: prototypeOf(owner), writable: true, configurable: true }),
        defineProperty: (_, __, { value }) => Reflect.setPrototypeOf(owner, value as object),
      },
    )
  runState.prototypeSlots.set(owner, slot)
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
