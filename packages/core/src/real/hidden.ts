// Hides an inherited member, such as `navigator.clipboard`, from one object. Deleting the member from the prototype
// would take it from every other instance too.
import { Object, Proxy, Reflect } from '../base/built-ins.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { applyPatch } from '../lifecycle/patches.js'
import type { MemberName } from '../reflection/member-names.js'
import { prototypeOf } from '../reflection/reflection.js'
import type { Patch } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'

/** An object whose every property is the owner's prototype, so that a prototype is patched and restored like a property. */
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

/** Puts a proxy that lacks the member between the owner and its prototype. Gives undefined if the owner refuses. */
export function hideInherited(owner: object, hidden: MemberName): Patch | undefined {
  const filter = new Proxy(Object.create(prototypeOf(owner)) as object, {
    has: (target, key) => key !== hidden && key in target,
    get: (target, key, self): unknown => (key === hidden ? undefined : Reflect.get(target, key, self)),
    set: (target, key, value, self) => Reflect.set(key === hidden ? {} : target, key, value, self),
  })
  const descriptor = { value: filter, writable: true, configurable: true }
  return applyPatch(prototypeSlotOf(owner), '__proto__', descriptor, currentScope(currentTest()))
}
