import { arg, describe, expect, fake, stub, test } from './runner.js'
import { asTest, closest, isEqual } from './support.js'

class Point {
  x = 1
}
class Described {
  constructor(part) {
    this.part = part
  }
}
expect.addEqualityTesters([
  function (a, b) {
    return b instanceof Described ? this.equals(a, b.part) : undefined
  },
])

describe('equality', () => {
  test('takes boxed texts and booleans by their values', () => {
    expect([isEqual(Object(''), Object('')), isEqual(Object(true), Object(false))]).toEqual([true, false])
  })

  test('takes an object on an empty prototype of its own for plain, and one that inherits anything for an instance', () => {
    const prototypes = [Object.create(null), Object.assign(Object.create(null), { a: 1 }), {}]
    expect(prototypes.map((prototype) => isEqual(Object.create(prototype), {}))).toEqual([true, false, false])
  })

  test('overlooks a symbol key that is not enumerable', () => {
    const point = Object.defineProperty(new Point(), Symbol('hidden'), { value: 1 })
    expect(isEqual(point, new Point())).toBe(true)
  })

  test('reads the items of an array that only a proxy serves', () => {
    const served = new Proxy(new Array(1), { get: (target, key) => (key === '0' ? 5 : target[key]) })
    const holder = new Described(served)
    expect([isEqual(holder, { part: [5] }), isEqual(holder, { part: [undefined] })]).toEqual([true, false])
  })

  test('compares the fields of an array that only look like indexes', () => {
    const withField = (key) => Object.assign([1, 2], { [key]: 1 })
    const keys = ['01', '-0', '0.5', String(2 ** 32)]
    expect(keys.filter((key) => isEqual(withField(key), [1, 2]))).toEqual([])
  })

  test('finds the few items of an array of the greatest length', () => {
    const sparse = (item) => Object.assign(new Array(2 ** 32 - 1), { 7: item })
    expect([isEqual(sparse(1), sparse(1)), closest(sparse(1), sparse(2))]).toEqual([
      true,
      '[7] is 1, expected 2',
    ])
  })

  test('gives a verdict on an array without a prototype', () => {
    expect(isEqual([1], Object.setPrototypeOf([1], null))).toBe(false)
  })

  test("takes no fake for a matcher, even one that was given a matcher's method", () => {
    expect(isEqual(1, fake({ asymmetricMatch: () => true }))).toBe(false)
  })

  test("is not misled by a stub on a built-in, within a tester or the runner's matcher", () => {
    const other = Object.assign(new Point(), { x: 2 })
    const expectations = [
      new Described(other),
      { asymmetricMatch: (actual) => arg.oneOf(other).asymmetricMatch(actual) },
    ]
    let verdicts
    asTest(() => {
      stub(Object, 'is').andReturn(true)
      verdicts = expectations.map((expected) => isEqual(new Point(), expected))
    })
    expect(verdicts).toEqual([false, false])
  })
})

test('a report names items of typed arrays, and classes by the nearest name that they have', () => {
  const named = (name) => new (Object.defineProperty(class extends Point {}, 'name', { value: name }))()
  expect([
    closest(Float64Array.of(1), Float64Array.of(2)),
    closest(Math.min, {}),
    closest(Object.create(null), new Point()),
    closest({ constructor: Map }, new Point()),
    closest(named(5), new (class Line extends Point {})()),
  ]).toEqual([
    '[0] is 1, expected 2',
    'is [Function min], expected {}',
    'is an instance of Object, expected one of Point',
    'is an instance of Object, expected one of Point',
    'is an instance of Point, expected one of Line',
  ])
})
