// Values that break naive printers, copiers and comparisons.
import { arg, fake } from '@truefake/core'

const boom = () => {
  throw new Error('boom')
}
const getter = (get) => ({ get, enumerable: true })

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {})
  revoke()
  return proxy
}

function selfish(value, keys) {
  for (const key of keys) value[key] = value
  return value
}

export function nest(depth, wrap, innermost) {
  let value = innermost
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}

const LONG = 'x'.repeat(100_000)
const named = (name, Base = Object) => Object.defineProperty(class extends Base {}, 'name', { value: name })

/** Each makes a new value. */
export const AWKWARD = {
  'a cycle': () => selfish({}, 'abcdefghij'),
  'an array that holds itself': () => selfish([], [0, 1, 2]),
  'an error that is its own cause': () => selfish(new Error('a'), ['cause', 'message', 'errors']),
  'a set that holds itself': () => ((set) => set.add(set))(new Set()),
  'a map that holds itself': () => ((map) => map.set(map, map))(new Map()),
  'a throwing getter': () => Object.defineProperty({}, 'a', getter(boom)),
  'a throwing item': () => Object.defineProperty([], 0, getter(boom)),
  'a throwing getter of an instance': () => Object.defineProperty(new (named('A'))(), 'a', getter(boom)),
  'a throwing message': () => Object.defineProperty(new Error(), 'message', getter(boom)),
  'a throwing tag': () => Object.defineProperty({}, Symbol.toStringTag, getter(boom)),
  'a throwing then': () => Object.defineProperty({}, 'then', getter(boom)),
  'a setter without a getter': () => Object.defineProperty({}, 'a', { set: boom, enumerable: true }),
  'methods that printers call': () => ({
    inspect: boom,
    toString: boom,
    valueOf: boom,
    toJSON: boom,
    [Symbol.for('nodejs.util.inspect.custom')]: boom,
    [Symbol.toPrimitive]: boom,
    [Symbol.iterator]: boom,
  }),
  'a pattern with a throwing toString': () => Object.assign(/a/, { toString: boom, inspect: boom }),
  'a boxed value with a throwing valueOf': () => Object.assign(Object(1), { valueOf: boom, inspect: boom }),
  'a set with a throwing iterator': () => Object.assign(new Set([1]), { [Symbol.iterator]: boom }),
  'a revoked proxy': () => revoked({}),
  'a revoked proxy of a function': () => revoked(() => {}),
  'an object on a revoked prototype': () => Object.create(revoked({})),
  'a proxy whose traps all throw': () => new Proxy({}, new Proxy({}, { get: () => boom })),
  'a proxy of a map': () => new Proxy(new Map([[1, 2]]), {}),
  'a null prototype': () => Object.create(null),
  'an object on a null prototype': () => Object.create(Object.create(null)),
  ...Object.fromEntries(
    [Map, Set, Date, RegExp, Number, Uint8Array, ArrayBuffer, URL, Headers, Promise, Error].map((Class) => [
      `an impostor of ${Class.name}`,
      () => Object.create(Class.prototype),
    ]),
  ),
  'a detached buffer': () => {
    const bytes = new Uint8Array(8)
    structuredClone(bytes, { transfer: [bytes.buffer] })
    return [bytes, bytes.buffer]
  },
  'a sparse array': () => Object.assign([], { 5: 1, 9: 2 }),
  'a sparse array of the greatest length': () => Object.assign(new Array(2 ** 32 - 1), { 7: 1 }),
  'a long string': () => LONG,
  'a long boxed string': () => Object(LONG),
  'a long key': () => ({ [LONG]: 1 }),
  'a long symbol': () => ({ [Symbol.for(LONG)]: Symbol.for(LONG) }),
  'a long pattern': () => new RegExp(LONG.slice(0, 30_000)),
  'a long bigint': () => 10n ** 30_000n,
  'a long name of a class': () => [named(LONG), new (named(LONG))()],
  'a long name of a fake': () => fake(LONG),
  'a name that is no string': () => named(Symbol('name')),
  'a strict fake': () => fake.strict(),
  'a deep fake': () => fake.deep(),
  'a shared part that unfolds without measure': () => nest(60, (part) => [part, { part }], 1),
  'sets that share parts without measure': () => nest(60, (part) => new Set([[part], { part }]), 1),
  'a matcher that holds itself': () => {
    const part = {}
    return (part.a = part.b = arg.including(part))
  },
}
