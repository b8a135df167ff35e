// Our equality beside `toEqual`. Each difference that the manual lists is given to the runner as an equality
// tester: with those, the verdicts must be the same.
import * as jest from '@jest/expect-utils'
import * as vitest from '@vitest/expect'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { types } from 'node:util'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'
import { canPairUp, check, isEqual, Tally } from './support.js'
import { Bag, Failure, List, make, Money, nearValues, Registry, Weight } from './values.js'

const RUNNERS = { Jest: jest, Vitest: vitest }

const isObject = (value) => typeof value === 'object' && value !== null
const classOf = (value) => Object.getPrototypeOf(value)?.constructor.name ?? 'Object'
const isCollection = (value) => value instanceof Map || value instanceof Set
const isBytes = (value) => value instanceof ArrayBuffer || value instanceof DataView
const bytesOf = (value) => [...new Uint8Array(value.buffer ?? value)]
const isInstance = (value) =>
  [Money, Weight, Bag, WeakMap, Promise, BigInt].some((Class) => value instanceof Class)

class Price {
  currency = 'EUR'
  #amount
  constructor(amount) {
    this.#amount = amount
  }
  get amount() {
    return this.#amount
  }
}

function ring(length) {
  const nodes = Array.from({ length }, () => ({}))
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % length]))
  return nodes[0]
}

/**
 * By the first column of the manual's table. An example is `[actual, expected]`. A rule gives our verdict on two
 * objects, or `undefined` where it has no say. Without a rule, the generated values don't reach the case.
 */
const DIFFERENCES = {
  'Two instances with no public field, such as DOM nodes': {
    example: [new WeakMap(), new WeakMap()],
    rule: (a, b) =>
      [a, b].some((side) => isInstance(side) && Object.keys(side).length === 0) ? false : undefined,
  },
  'Instances that differ only in private state that a getter shows': {
    example: [new Price(1), new Price(2)],
  },
  'Temporal values of one class that differ': {
    example: [Temporal.PlainDate.from('2020-01-01'), Temporal.PlainDate.from('2020-01-02')],
  },
  'Instances of different classes, with equal fields': {
    example: [Object.assign(new Money(), { a: 1 }), Object.assign(new Weight(), { a: 1 })],
    rule: (a, b) =>
      classOf(a) !== 'Object' && classOf(a) !== classOf(b) && !mayDescribe(b) ? false : undefined,
  },
  'A plain object or array, where an instance or a subclass is expected': {
    example: [[1], List.of(1)],
    rule: (a, b) => (classOf(a) === 'Object' && classOf(b) !== 'Object' ? false : undefined),
  },
  'A subclass of `Map` or `Set`, where a plain one is expected': {
    example: [new Registry([[1, 2]]), new Map([[1, 2]])],
    rule: (a, b, equals) =>
      a instanceof Registry && classOf(b) === 'Map' ? equals(new Map(a), b) : undefined,
  },
  'An instance with a `Symbol.toStringTag`, or `arguments`, and an expected plain object with its fields': {
    example: [Object.assign(Object.create({ [Symbol.toStringTag]: 'Point' }), { a: 1 }), { a: 1 }],
  },
  'Iterables of your own class, with equal fields and different items': {
    example: [new Bag([1]), new Bag([2])],
    rule: (a, b, equals) => (a instanceof Bag && b instanceof Bag ? equals({ ...a }, { ...b }) : undefined),
  },
  'Errors that differ only in class, or in a cause that is not expected': {
    example: [new Error('a', { cause: 1 }), new Error('a')],
    rule: (a, b, equals) =>
      a instanceof Error && b instanceof Error && !equals(a.cause, b.cause) ? false : undefined,
  },
  'Errors that differ only in name, fields, `errors` or an expected cause': {
    example: [Object.assign(new Failure('a'), { code: 1 }), new Failure('a')],
    rule: (a, b, equals) =>
      a instanceof Error && b instanceof Error && !equals([a.errors, { ...a }], [b.errors, { ...b }])
        ? false
        : undefined,
  },
  'Sets or maps that are equal only if two items share one partner': {
    example: [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }])],
    rule: (a, b, equals) =>
      isCollection(a) && isCollection(b) && !canPairUp([...b.entries()], [...a.entries()], equals)
        ? false
        : undefined,
  },
  'Sets or maps that differ only in a field with a symbol key': {
    example: [Object.assign(new Set(), { [Symbol.for('a')]: 1 }), new Set()],
    rule: (a, b, equals) =>
      isCollection(a) && isCollection(b) && !equals({ ...a }, { ...b }) ? false : undefined,
  },
  '`ArrayBuffer`s or `DataView`s with different bytes': {
    example: [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    rule: (a, b, equals) => (isBytes(a) && isBytes(b) && !equals(bytesOf(a), bytesOf(b)) ? false : undefined),
  },
  'Arrays that differ only by `undefined` items at the end': {
    example: [[1, undefined], [1]],
    rule: (a, b) => (Array.isArray(a) && Array.isArray(b) && a.length !== b.length ? false : undefined),
  },
  'Two invalid dates': {
    example: [new Date(NaN), new Date(NaN)],
    rule: (a, b) =>
      types.isDate(a) && types.isDate(b) && Number.isNaN(+a) && Number.isNaN(+b) ? true : undefined,
  },
  'A symbol key that is `undefined` on one side and missing on the other': {
    example: [{ [Symbol.for('a')]: undefined }, {}],
  },
  'Cycles of different lengths that unfold alike': { example: [ring(1), ring(2)] },
  'A matcher that was passed as an argument, and a value that it accepts': {
    example: [expect.anything(), 1],
  },
  'A matcher that accepts `undefined`, for a field that is missing': {
    example: [{}, { a: { asymmetricMatch: () => true } }],
  },
}

function mayDescribe(expected) {
  return ['Object', 'Array', 'Map', 'Date', 'Day'].includes(classOf(expected))
}

const RULES = Object.values(DIFFERENCES).flatMap(({ rule }) => rule ?? [])

function verdictOf({ equals, iterableEquality }, actual, expected, rules) {
  const again = (a, b) => equals(a, b, testers)
  const testers = [
    ...rules.map((rule) => (a, b) => (isObject(a) && isObject(b) && a !== b ? rule(a, b, again) : undefined)),
    iterableEquality,
  ]
  return again(actual, expected)
}

test.each(Object.keys(RUNNERS))("equality agrees with %s's, but for the listed differences", (name) => {
  const tally = new Tally()
  check(
    fc.property(nearValues, fc.boolean(), (recipes, isSwapped) => {
      const [actual, expected] = (isSwapped ? recipes.toReversed() : recipes).map(make)
      const verdict = isEqual(actual, expected)
      tally.add(`${typeof actual} ${verdict}`)
      return verdict === verdictOf(RUNNERS[name], actual, expected, RULES)
    }),
    4000,
  )
  expect(tally.rare(['object true', 'object false'], 800)).toEqual([])
})

test('the manual lists just these differences, with the verdict that each library gives', () => {
  const manual = readFileSync(new URL('../../docs/reference/equality.md', import.meta.url), 'utf8')
  const section = manual.split(/^#+ /m).find((text) => text.startsWith('Differences from `toEqual`'))
  const rows = section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) => line.split(/\s*\|\s*/).slice(1, -1))
  const measured = Object.entries(DIFFERENCES).map(([name, { example }]) => {
    const verdicts = [isEqual(...example), verdictOf(jest, ...example, []), verdictOf(vitest, ...example, [])]
    expect(new Set(verdicts).size, name).toBe(2)
    return [name, ...verdicts.map((verdict) => (verdict ? 'equal' : 'unequal'))]
  })
  expect(rows).toEqual(measured)
})
