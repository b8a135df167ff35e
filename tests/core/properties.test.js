import { call, fake, neverReceived, verify, verifyOrder } from '@truefake/core'
import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { check, having, Tally } from './support.js'

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withSparseArray: true,
  maxDepth: 3,
})

/** Few leaves and keys, so that equal pairs are common. No `undefined`, on which we differ from Node on purpose. */
const { small } = fc.letrec((tie) => ({
  small: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, 'a', null),
    fc.array(tie('small'), { maxLength: 2 }),
    fc.array(tie('small'), { maxLength: 2 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('small'), tie('small')), { maxLength: 2 }).map((entries) => new Map(entries)),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('small'), { noNullPrototype: true }),
  ),
}))

test('any value equals its clone', () => {
  check(fc.property(anything, (value) => !neverReceived(having(value), 'take', structuredClone(value))))
})

test("equality agrees with Node's on plain data", () => {
  const tally = new Tally()
  check(
    fc.property(fc.array(small, { minLength: 8, maxLength: 8 }), (values) => {
      for (const [a, b] of values.flatMap((a, index) => values.slice(index + 1).map((b) => [a, b]))) {
        const isEqual = isDeepStrictEqual(a, b)
        if (isEqual && typeof a === 'object' && a) tally.add('equal objects')
        if (neverReceived(having(a), 'take', b) === isEqual) return false
      }
    }),
  )
  expect(tally.rare(['equal objects'], 50)).toEqual([])
})

test('every mismatch gets a report of bounded size that names a difference', () => {
  check(
    fc.property(anything, anything, (actual, expected) => {
      fc.pre(neverReceived(having(actual), 'take', expected))
      expect(() => verify(having(actual)).received('take', expected)).toThrow(
        /^(?=.{0,6000}$).*closest: argument 1/s,
      )
    }),
  )
})

test('order agrees with a regular expression over the calls that match any pattern', () => {
  const letters = (minLength, maxLength) => fc.array(fc.constantFrom('a', 'b', 'c'), { minLength, maxLength })
  check(
    fc.property(letters(0, 5), letters(1, 3), (made, wanted) => {
      const target = fake()
      for (const name of made) target[name]()
      const assertion = expect(() => verifyOrder(...wanted.map((name) => call(target, name))))
      const isInOrder = new RegExp(`^${wanted.join('+')}+$`).test(
        made.filter((name) => wanted.includes(name)).join(''),
      )
      if (isInOrder) assertion.not.toThrow()
      else assertion.toThrow('to have happened in this order')
    }),
  )
})
