// Makes the wrappers that take the place of a watched method or accessor.
import { construct, Object, Proxy, Reflect } from '../base/built-ins.js'
import { mockApiOf } from '../fakes/mock-api.js'
import { withRecordedPromisify, type Intercept } from '../fakes/promisified.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { isMockApi } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { findDescriptor, prototypeOf, type AnyFunction } from '../reflection/reflection.js'
import type { MemberOf, Real } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { interop } from '../state/observers.js'
import { keepBoundCopies, mayBeBindingGetter, recordingGetter } from './binding-getters.js'
import { flagsFor, isClassPrototype, tryRead } from './patchable.js'

interface Accessors {
  readonly get?: AnyFunction | undefined
  readonly set?: AnyFunction | undefined
}

/**
 * What the wrapper gives for a name of the runners' mock API, or undefined to give the original's own member. If the
 * original is a runner's mock, `mockClear` and `mockReset` clear the watch's calls too.
 */
function mockApiOn(original: AnyFunction, owner: MemberOf, name: MemberName): unknown {
  if (!(name in original)) return mockApiOf(owner, name)
  const clears = name === 'mockClear' || name === 'mockReset'
  return clears && isRunnersMock(original) ? interop().memberOfMock(original, owner, name) : undefined
}

/** The property that records a method's calls. It holds a proxy, which keeps the name, length, statics and prototype. */
export function wrapMethod(real: Real, key: MemberName, record: Intercept): PropertyDescriptor {
  const { object } = real
  const { get, set } = (findDescriptor(object, key) ?? {}) as Accessors
  if (get && isClassPrototype(object))
    return { ...flagsFor(object, key), get: recordingGetter(object, key, get, record), set }
  const parent = Object.hasOwn(object, key) || get ? null : prototypeOf(object)
  const first = tryRead(object, key) as AnyFunction
  // An inherited method is looked up anew, because its prototype may be patched or restored meanwhile.
  const current = (): AnyFunction => (parent ? (Reflect.get(parent, key, object) as AnyFunction) : first)
  const traps: Required<Pick<ProxyHandler<AnyFunction>, 'get' | 'apply' | 'construct'>> = {
    get: (target, name, self): unknown =>
      inMode('internal', () => isMockApi(name) && mockApiOn(target, { double: real, member: key }, name)) ||
      Reflect.get(target, name, self),
    apply: (_, self, args) => record(traps.apply, current(), self, args),
    construct(_, args, newTarget) {
      const make = (...passed: unknown[]): unknown =>
        construct(current(), passed, newTarget === value ? current() : newTarget)
      return record(traps.construct, make, undefined, args) as object
    },
  }
  const value: AnyFunction = new Proxy(withRecordedPromisify(first, record), traps)
  return {
    ...flagsFor(object, key),
    writable: Object.getOwnPropertyDescriptor(object, key)?.writable ?? true,
    value,
  }
}

/** The property as it is now, as a getter and a setter. */
function asAccessors(object: object, key: MemberName): Accessors {
  const descriptor = findDescriptor(object, key) as PropertyDescriptor
  if (!('value' in descriptor)) {
    const parent = Object.hasOwn(object, key) ? null : prototypeOf(object)
    if (!parent) return descriptor
    function get(this: unknown): unknown {
      return Reflect.get(parent as object, key, this)
    }
    // autobind-decorator's accessor, which has a setter, gives the unbound method if it finds our own property.
    const mayBind = mayBeBindingGetter(descriptor) && descriptor.set
    return {
      get: descriptor.get && (mayBind ? keepBoundCopies(key, get) : get),
      set:
        descriptor.set &&
        function (value) {
          Reflect.set(parent, key, value, this)
        },
    }
  }
  let held: unknown = descriptor.value
  function set(this: unknown, value: unknown): void {
    if (this === object) held = value
    else
      Reflect.defineProperty(this as object, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
  }
  return { get: () => held, set: descriptor.writable ? set : undefined }
}

/** The property that records the reads of a member, or the writes. */
export function wrapAccessor(
  object: object,
  key: MemberName,
  access: 'get' | 'set',
  record: Intercept,
): PropertyDescriptor {
  const { get, set } = asAccessors(object, key)
  const original = (access === 'get' ? get : set) as AnyFunction
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return record(wrapper, original, this, args)
  }
  return { ...flagsFor(object, key), get, set, [access]: wrapper }
}
