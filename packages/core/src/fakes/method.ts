// Gives a fake's method what it has besides its calls: an owner, and errors for uses of the runners' mock API.
import { Object, Reflect } from '../base/built-ins.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { CLEARING_METHODS, MOCK_API } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { ownValue, type AnyFunction } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { interop, usedAsMethod } from '../state/observers.js'
import { mockApiOf } from './mock-api.js'

/** The key under which a method keeps its fake and its name, for any copy of core to read. */
const OWNER: unique symbol = Symbol.for('truefake.method')

/**
 * The fake and the member of a fake's method. Undefined for any other function, even a spy that has copied the method's
 * properties.
 */
export function ownerOfMethod(value: Function): MemberOf | undefined {
  const owner = ownValue(value, OWNER) as (MemberOf & { readonly method: Function }) | undefined
  return owner?.method === value ? owner : undefined
}

/**
 * Makes a prototype with a getter for each key. Each has a setter too, because `vi.spyOn` copies a method's inherited
 * properties to its spy, and then assigns its own.
 */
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

/** `mailer.send.bind(mailer)` shows that `send` is a method, so no note should say that it may be a property. */
function readBind({ double, member }: MemberOf): unknown {
  usedAsMethod(double, member)
  return Function.prototype.bind
}

let sharedPrototype: object | undefined

/** The prototype of a method. The method inherits the members of its body, as `axios` and a runner's mock have them. */
function prototypeFor(body: AnyFunction | undefined): object {
  if (body && isRunnersMock(body))
    return prototypeWith(body, CLEARING_METHODS, (owner, key) => interop().memberOfMock(body, owner, key))
  if (body && Object.keys(body).length > 0) {
    const lacking = MOCK_API.filter((key) => !(key in body))
    return prototypeWith(body, lacking, mockApiOf)
  }
  return (sharedPrototype ??= prototypeWith(
    prototypeWith(Function.prototype, ['bind'], readBind),
    MOCK_API,
    mockApiOf,
  ))
}

/** Makes the function a method of this fake, and gives it back. */
export function asMethodOf(
  method: Function,
  { double, member }: MemberOf,
  body: AnyFunction | undefined,
): object {
  Object.setPrototypeOf(method, prototypeFor(body))
  return Object.defineProperty(method, OWNER, { value: { double, member, method } })
}
