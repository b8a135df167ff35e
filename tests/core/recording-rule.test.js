// Recording asks an argument only for its keys, its descriptors and its prototype, and runs none of its code.
import { fake, received, spy, witness } from '@truefake/core'
import { collectContracts } from '@truefake/core/recording'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, endFile, fileWith, runAttempt, shortened, Tally } from './support.js'

let ran = []
const note = (what) => void ran.push(what)

const ALLOWED_TRAPS = ['ownKeys', 'getOwnPropertyDescriptor', 'getPrototypeOf']
const TRAPS = new Proxy(
  {},
  {
    get: (_, trap) =>
      ALLOWED_TRAPS.includes(trap)
        ? undefined
        : (...args) => (note(`${trap} ${String(args[1])}`), Reflect[trap](...args)),
  },
)

const PROTOCOLS = [
  ...'toJSON toString valueOf then next entries keys values forEach slice size length byteLength byteOffset buffer'.split(
    ' ',
  ),
  ...'getTime href headers source flags global message asymmetricMatch _isMockFunction'.split(' '),
  ...[Symbol.iterator, Symbol.asyncIterator, Symbol.toPrimitive, Symbol.toStringTag],
]

/** Gives the object a getter that logs, under each name that a library might read. */
function withGetters(object) {
  for (const key of PROTOCOLS) Reflect.defineProperty(object, key, { get: () => note(key), enumerable: true })
  return object
}

/** An instance of a subclass whose constructor and members log. */
function ofSubclass(Base, ...args) {
  class Sub extends Base {
    constructor(...passed) {
      note('constructor')
      super(...passed)
    }
  }
  const instance = new Sub(...args)
  // V8 itself reads an error's message when it first formats the stack, which listing the keys of its proxy does.
  void instance.stack
  withGetters(Sub.prototype)
  return instance
}

class Wrapper {
  #props
  constructor(props) {
    this.#props = props
  }
  get size() {
    return this.#props.size
  }
  get all() {
    return { ...this.#props }
  }
  toArray() {
    return [...this.#props]
  }
  toJSON() {
    note('toJSON')
  }
}

class Entity {
  #held
  missing = undefined
  constructor(held) {
    this.#held = held
  }
  get held() {
    return this.#held
  }
}

/** Each makes a value around another. */
const MAKERS = {
  object: (inner) => ({ inner, missing: undefined }),
  empty: () => ({}),
  array: (inner) => [inner, inner],
  holes: () => new Array(2),
  set: (inner) => new Set([inner, [inner], 1]),
  map: (inner) =>
    new Map([
      [inner, inner],
      [1, inner],
    ]),
  function: () => () => note('function'),
  generator: () =>
    (function* () {
      yield note('generator')
    })(),
  wrapper: (inner) => new Wrapper(withGetters({ inner })),
  'wrapper of it': (inner) => new Wrapper(inner),
  entity: (inner) => new Entity(inner),
  'item getter': () => Object.defineProperty([], 0, { get: () => note('item'), enumerable: true }),
  'own getters': (inner) => (Object(inner) === inner ? withGetters(inner) : inner),
  proxy: (inner) => new Proxy(Object(inner), TRAPS),
  Array: (inner) => ofSubclass(Array, inner, inner),
  Map: (inner) => ofSubclass(Map, [[1, inner]]),
  Set: (inner) => ofSubclass(Set, [inner]),
  Date: () => ofSubclass(Date, 1),
  RegExp: () => ofSubclass(RegExp, 'a', 'g'),
  Number: () => ofSubclass(Number, 1),
  Error: (inner) => Object.assign(ofSubclass(Error), { inner }),
  Promise: () => ofSubclass(Promise, () => {}),
  Uint8Array: () => ofSubclass(Uint8Array, 2),
  ArrayBuffer: () => ofSubclass(ArrayBuffer, 2),
  DataView: () => ofSubclass(DataView, new ArrayBuffer(2)),
  URL: () => ofSubclass(URL, 'https://a.test/'),
  URLSearchParams: () => ofSubclass(URLSearchParams, 'a=1'),
  Request: () => ofSubclass(Request, 'https://a.test/'),
}

class Store {
  save() {}
}

const recipes = fc.array(fc.constantFrom(...Object.keys(MAKERS)), { minLength: 1, maxLength: 4 })

test.each([
  ['without a reporter', false],
  ['while a reporter collects contracts', true],
])('recording runs no code of an argument, %s', (_, collects) => {
  const [tally, file] = [new Tally(), fileWith()]
  const close = collects ? collectContracts() : undefined
  const attempt = () =>
    check(
      fc.property(recipes, (recipe) => {
        const value = recipe.reduce((inner, name) => MAKERS[name](inner), 1)
        const doubles = [fake(Store), spy(new Store()), witness(new Store())]
        tally.add(recipe.at(-1))
        ran = []
        // The rows make later calls share the copies of the first.
        for (const double of doubles) double.save(value, new Array(300).fill(0))
        expect(ran).toEqual([])
      }),
      500,
    )
  runAttempt(file, attempt)
  const { passed } = endFile(file, [[attempt, 'passed']])
  expect(tally.rare(Object.keys(MAKERS), 3)).toEqual([])
  if (close) expect(close(passed).evidence.length).toBeGreaterThan(shortened(20))
})

test('calls that share copies each remember their own state, through any series of changes', () => {
  class Item {}
  const LARGE = new Array(300).fill(0)
  const index = fc.nat(5)
  const step = fc.oneof(
    fc.record({ set: index, to: fc.nat(2) }),
    fc.record({ link: index, key: fc.constantFrom('a', 'b'), to: index }),
    fc.record({ pass: fc.array(index, { minLength: 1, maxLength: 2 }) }),
  )
  /** Takes the steps on new objects, and gives the arguments of the last call. */
  function play(steps, target) {
    const nodes = [{}, {}, [], new Map(), new Item(), new Uint8Array(1)].map((node) =>
      Object.assign(node, { 0: 0 }),
    )
    let args
    for (const { set, link, key, to, pass } of steps) {
      // Only a large call shares its copies.
      if (pass) args = [...pass.map((at) => nodes[at]), pass.length > 1 || pass[0] > 0 ? LARGE : []]
      if (pass) target?.take(...args)
      else if (set !== undefined) nodes[set][0] = to
      else if (link === 3) nodes[3].set(key, nodes[to])
      else if (link < 5) nodes[link][key] = nodes[to]
    }
    return args
  }
  check(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const target = fake()
      play(steps, target)
      const ends = steps.flatMap(({ pass }, at) => (pass ? [at + 1] : []))
      const states = ends.map((end) => play(steps.slice(0, end)))
      // A fake that is given each state just once shares nothing.
      const unshared = fake()
      for (const args of states) unshared.take(...args)
      for (const args of states) expect(countOf(target, args)).toBe(countOf(unshared, args))
    }),
    200,
  )
})

const countOf = (target, args) => received(target, 'take', ...args).count
