// This file adds no equality tester, so small plain data is compared as it is for most users.
import { arg, expect, fake, neverReceived, stub, test } from './runner.js'
import { misuse } from './support.js'

const KEY = Symbol('key')
const withPrototype = (value, prototype) => Object.setPrototypeOf(value, prototype)
const hidden = (fields) => Object.defineProperty(fields, 'a', { value: 1 })
const accepting = (target) => Object.assign(target, { asymmetricMatch: () => true })
const wide = (last) =>
  Object.fromEntries(Array.from({ length: 40 }, (_, key) => [key, key === 39 ? last : 0]))

function cycle() {
  const node = {}
  node.a = node.b = node.c = node
  return node
}

// `[actual, expected, verdict]`
const CASES = {
  'a number and its text': () => ['1', 1, false],
  'a text and its number': () => [1, '1', false],
  'two texts': () => ['a', 'b', false],
  'the two zeros in a field': () => [{ a: 0 }, { a: -0 }, false],
  'a primitive for an object': () => [1, {}, false],
  'an object for a primitive': () => [{ a: {} }, { a: 1 }, false],
  'a fake for an empty object': () => [fake(), {}, false],
  'an empty object for a fake': () => [{}, fake(), false],
  'keys in another order': () => [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  'as many keys, but other ones': () => [{ a: 1 }, { b: undefined }, false],
  'a hidden field in the place of another': () => [hidden({ b: undefined }), { a: 1 }, false],
  'an extra key': () => [{ a: 1, b: 1 }, { a: 1 }, false],
  'an extra symbol': () => [{ [KEY]: 1 }, {}, false],
  'a missing symbol': () => [{}, { [KEY]: 1 }, false],
  'holes at the end': () => [new Array(2), new Array(1), false],
  'an array on the prototype of objects': () => [withPrototype([], Object.prototype), {}, false],
  'an object on the prototype of arrays': () => [
    Object.defineProperty(withPrototype({}, Array.prototype), 'length', { value: 0 }),
    [],
    false,
  ],
  'a function on the prototype of objects': () => [withPrototype(() => {}, Object.prototype), {}, false],
  'an expected function on the prototype of objects': () => [
    {},
    withPrototype(() => {}, Object.prototype),
    false,
  ],
  'a map for an empty object': () => [new Map(), {}, false],
  'two dates': () => [new Date(1), new Date(2), false],
  'two dates before a field that fits': () => [{ a: new Date(1), b: 1 }, { a: new Date(2), b: 1 }, false],
  'an instance with a field that only its getter has': () => [
    new (class {
      get a() {
        return 1
      }
    })(),
    { a: 1 },
    false,
  ],
  'a matcher that is a plain object': () => [{ a: 1 }, { a: accepting({}) }, true],
  'a matcher that is a function': () => [1, accepting(() => {}), true],
  'a matcher that refuses, before a field that fits': () => [
    { a: 1, b: 1 },
    { a: arg.nullish(), b: 1 },
    false,
  ],
  'a field named like the method of a matcher': () => [{ asymmetricMatch: 1 }, { asymmetricMatch: 1 }, true],
  'a difference far down': () => [[[[[[1]]]]], [[[[[2]]]]], false],
  'a difference in the last of many fields': () => [wide(1), wide(2), false],
  cycles: () => [cycle(), cycle(), true],
}

test.each(Object.keys(CASES))('a stub and an assertion agree on %s', (name) => {
  const [actual, expected, verdict] = CASES[name]()
  const target = fake()
  stub(target, 'take').with(expected, 'last').andReturn(true)
  expect([target.take(actual, 'last') === true, !neverReceived(target, 'take', expected, 'last')]).toEqual([
    verdict,
    verdict,
  ])
})

test('a getter that throws in plain data is misuse', () => {
  const target = fake()
  target.take({
    get a() {
      throw new Error('boom')
    },
  })
  expect(misuse(() => neverReceived(target, 'take', { a: 1 }))).toMatch(
    /^Can't compare \{ a: \[Getter\] \}: /,
  )
})

const HOLDERS = {
  'a key of a map': (part) => new Map([[part, 1]]),
  'a value of a map': (part) => new Map([[1, part]]),
  'a set': (part) => new Set([part]),
  'an instance': (part) => Object.assign(new (class {})(), { part }),
  'an error': (part) => Object.assign(new Error('a'), { part }),
  'a symbol key': (part) => ({ [KEY]: part }),
}

test.each(Object.keys(HOLDERS))('a matcher in %s makes a stub less specific than a literal one', (name) => {
  const [target, literal] = [fake(), HOLDERS[name](1)]
  const withMatcher = HOLDERS[name](arg.any())
  stub(target, 'take').with(literal).andReturn('literal')
  stub(target, 'take')
    .with(withPrototype(withMatcher, Object.getPrototypeOf(literal)))
    .andReturn('matcher')
  expect(target.take(literal)).toBe('literal')
})

test('what a function, a fake or a date holds is no part of a stub, so a matcher there leaves it literal', () => {
  const answers = [() => {}, fake({ part: arg.any() }), new Date(0)].map((holder) => {
    const target = fake()
    holder.part = arg.any()
    stub(target, 'take').with(holder).andReturn('literal')
    stub(target, 'take').with(arg.any()).andReturn('matcher')
    return target.take(holder)
  })
  expect(answers).toEqual(['literal', 'literal', 'literal'])
})
