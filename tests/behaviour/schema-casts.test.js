// The code under test gets a value as it is, so no schema may cast one to let it pass.
import Joi from 'joi'
import * as v from 'valibot'
import * as yup from 'yup'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import { arg, describe, expect, fake, role, stub, test } from './runner.js'
import { isEqual, misuse } from './support.js'

const accepts = (schema, value) => isEqual(value, arg.conforming(schema))

const ZODS = [
  ['Zod 4', z],
  ['Zod 3', z3],
]

/** Each row: a library, its schema of a number, and its schema of `{ lines: [{ cents }] }` around another schema. */
const LIBRARIES = [
  ['Joi', Joi.number(), (cents) => Joi.object({ lines: Joi.array().items(Joi.object({ cents })) })],
  ['Yup', yup.number(), (cents) => yup.object({ lines: yup.array(yup.object({ cents })) })],
  ['Valibot', v.number(), (cents) => v.object({ lines: v.array(v.object({ cents })) })],
  ...[...ZODS, ['Zod Mini', mini]].map(([name, zod]) => [
    name,
    zod.coerce.number(),
    (cents) => zod.object({ lines: zod.array(zod.object({ cents })) }),
  ]),
]

describe.each(LIBRARIES)("%s doesn't take '5' for a number", (_, number, order) => {
  const members = {
    total: { returns: number },
    add: { args: [number] },
    'get size': { returns: number },
    'set size': { args: [number] },
  }
  const Cart = role('Cart', members)

  test('as an answer', () => {
    const cart = fake(Cart)
    expect(misuse(() => stub(cart, 'total').andReturn('5'))).toMatch(/^Cart's total can't answer "5": /)
    expect(misuse(() => stub(cart, 'total').andResolve('5'))).toMatch(/^Cart's total can't answer "5": /)
    stub(cart, 'total').andReturn(5)
    expect(cart.total()).toBe(5)
  })

  test('as an argument', () => {
    const cart = fake(Cart)
    expect(misuse(() => stub(cart, 'add').with('5'))).toMatch(
      /^Cart's add refuses argument 1 of add\("5"\): /,
    )
    cart.add(5)
    expect(cart).toHaveReceived('add', 5)
  })

  test('as a property', () => {
    expect(misuse(() => fake(Cart, { size: '5' }))).toMatch(/^Cart's get size can't answer "5": /)
    expect(misuse(() => stub(fake(Cart), 'set size').with('5'))).toMatch(
      /^Cart's set size refuses argument 1/,
    )
    expect(fake(Cart, { size: 5 }).size).toBe(5)
  })

  test('as a default', () => {
    expect(misuse(() => role('Cart', { total: { returns: number, default: '5' } }))).toMatch(
      /has the default "5", which fails the check in its returns option: /,
    )
  })

  test('inside a value, and in arg.conforming', () => {
    expect([5, '5'].map((cents) => accepts(order(number), { lines: [{ cents }] }))).toEqual([true, false])
  })
})

test("the refusal is in the library's words", () => {
  const cart = fake(role('Cart', { total: { returns: Joi.number() } }))
  expect(misuse(() => stub(cart, 'total').andReturn('5'))).toBe(
    `Cart's total can't answer "5": "value" must be a number`,
  )
})

test.each([
  ['a boolean of Joi', Joi.boolean(), true, 'true'],
  ['a date of Joi', Joi.date(), new Date(0), '2020-01-01'],
  ['a schema of Joi that asks to convert', Joi.number().prefs({ convert: true }), 5, '5'],
  ['a trimmed string of Joi', Joi.string().trim(), 'a', ' a '],
  ['a date of Zod', z.coerce.date(), new Date(0), '2020-01-01'],
  ['a string of Zod', z.coerce.string(), 'a', undefined],
  ['a boolean of Zod', z.coerce.boolean(), false, 0],
  ['a bigint of Zod', z.coerce.bigint(), 5n, 5],
])('%s is not cast', (_, schema, right, wrong) => {
  expect([accepts(schema, right), accepts(schema, wrong)]).toEqual([true, false])
})

test("a matcher in an expected value doesn't hide Joi's objection to another field", () => {
  const args = [Joi.object({ id: Joi.string(), cents: Joi.number() })]
  const cart = fake(role('Cart', { add: { args } }))
  expect(misuse(() => stub(cart, 'add').with({ id: arg.any(), cents: '5' }))).toMatch(
    /"cents" must be a number$/,
  )
})

describe.each(ZODS)('in %s', (_, zod) => {
  const number = zod.coerce.number().int()
  const tree = zod.lazy(() => zod.union([number, zod.array(tree)]))
  const variant = (kind) => zod.object({ kind: zod.literal(kind), n: number })

  test.each([
    ['optional', number.optional(), (n) => n],
    ['default', number.default(1), (n) => n],
    ['refine', number.refine((n) => n > 0), (n) => n],
    ['transform', number.transform(String), (n) => n],
    ['tuple', zod.tuple([zod.string()]).rest(number), (n) => ['a', n]],
    ['record', zod.record(zod.string(), number), (n) => ({ n })],
    ['map', zod.map(zod.string(), number), (n) => new Map([['a', n]])],
    ['set', zod.set(number), (n) => new Set([n])],
    ['catchall', zod.object({}).catchall(number), (n) => ({ n })],
    ['extend and partial', zod.object({ n: number }).extend({ m: number }).partial(), (n) => ({ n })],
    ['intersection', zod.object({ n: number }).and(zod.object({})), (n) => ({ n })],
    [
      'discriminatedUnion',
      zod.discriminatedUnion('kind', [variant('a'), variant('b')]),
      (n) => ({ kind: 'b', n }),
    ],
    ['lazy', tree, (n) => [1, [n]]],
  ])('coercion is off inside %s, and stays on for its other users', (_, schema, around) => {
    expect(schema.safeParse(around('5')).success).toBe(true)
    expect([5, '5', 5.5].map((n) => accepts(schema, around(n)))).toEqual([true, false, false])
    expect(schema.safeParse(around('5')).success).toBe(true)
  })

  test("an object's own rules still hold", () => {
    const range = zod.object({ from: number, to: number }).strict()
    const rising = range.refine(({ from, to }) => from < to)
    const values = [
      { from: 1, to: 2 },
      { from: 2, to: 1 },
      { from: 1, to: 2, step: 1 },
    ]
    expect(values.map((value) => accepts(rising, value))).toEqual([true, false, false])
  })

  test('a conversion that is written out takes its input', () => {
    expect(accepts(zod.string().transform(Number), '5')).toBe(true)
    expect(accepts(zod.string().transform(Number), 5)).toBe(false)
    expect(accepts(zod.string().pipe(number), '5')).toBe(true)
    expect(accepts(zod.preprocess(String, number), '5')).toBe(true)
  })
})

test('coercion is off in an object of Zod that holds itself', () => {
  const Node = z.object({
    n: z.coerce.number(),
    get next() {
      return Node.optional()
    },
  })
  expect([5, '5'].map((n) => accepts(Node, { n: 1, next: { n } }))).toEqual([true, false])
})

test.each([
  ['Joi', Joi.number().default(1)],
  ['Valibot', v.optional(v.number(), 1)],
  ['Zod', z.coerce.number().default(1)],
])('a default of %s lets a value be missing, and is not filled in', (_, schema) => {
  const cart = fake(role('Cart', { add: { args: [schema], returns: schema } }))
  stub(cart, 'add').andReturn(undefined)
  expect(cart.add()).toBe(undefined)
  expect(cart).toHaveReceived('add', arg.none())
})

test("Valibot's transform takes its input, and changes nothing", () => {
  const cart = fake(role('Cart', { total: { returns: v.pipe(v.string(), v.transform(Number)) } }))
  stub(cart, 'total').andReturn('5')
  expect(cart.total()).toBe('5')
})
