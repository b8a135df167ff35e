// What a fake's method has besides its calls: an owner, and an answer to the runners' mock API.
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { CLEARING, MOCK_API } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { ownValue, type AnyFunction } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { interop, usedAsMethod } from '../state/observers.js'
import { mockApiOf } from './mock-api.js'

/** A fake's method answers this key to any copy of core. */
const OWNER: unique symbol = Symbol.for('truefake.method')

/** Undefined for any other function, also for a spy that has copied the properties of a method. */
export function ownerOfMethod(value: Function): MemberOf | undefined {
  const owner = ownValue(value, OWNER) as (MemberOf & { readonly method: Function }) | undefined
  return owner?.method === value ? owner : undefined
}

/** Getters that can be overwritten, because `vi.spyOn` copies them to its spy and then assigns its own. */
function prototypeWith(
  parent: object,
  keys: readonly MemberName[],
  read: (owner: MemberOf, key: MemberName) => unknown,
): object {
  const prototype = Object.create(parent) as object
  for (const key of keys) {
    Object.defineProperty(prototype, key, {
      get(this: Function): unknown {
        const owner = ownerOfMethod(this)
        return owner ? read(owner, key) : Reflect.get(parent, key)
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true })
      },
      configurable: true,
    })
  }
  return prototype
}

/** Code that binds a name takes it for a method, so a failed test gets no note that it may be a property. */
function readBind({ double, member }: MemberOf): unknown {
  usedAsMethod(double, member)
  return Function.prototype.bind
}

let usualPrototype: object | undefined

/** A given function may have members of its own, as `axios` and a runner's mock do. The method inherits them. */
function prototypeFor(body: AnyFunction | undefined): object {
  if (body && isRunnersMock(body))
    return prototypeWith(body, CLEARING, (owner, key) => interop().memberOfMock(body, owner, key))
  if (body && Object.keys(body).length > 0) {
    const lacking = MOCK_API.filter((key) => !(key in body))
    return prototypeWith(body, lacking, mockApiOf)
  }
  return (usualPrototype ??= prototypeWith(
    prototypeWith(Function.prototype, ['bind'], readBind),
    MOCK_API,
    mockApiOf,
  ))
}

export function asMethodOf(
  method: Function,
  { double, member }: MemberOf,
  body: AnyFunction | undefined,
): object {
  Object.setPrototypeOf(method, prototypeFor(body))
  return Object.defineProperty(method, OWNER, { value: { double, member, method } })
}
