import * as v from 'valibot'
import * as yup from 'yup'
import { arg, describe, expect, fake, role, stub, test } from './runner.js'
import { closest, having, isEqual, misuse } from './support.js'

class Put {
  constructor(input) {
    this.input = input
  }
}
class Get extends Put {}
const reason = (actual, expected) => closest(actual, expected).replace(/^.*?\): /, '')

describe('arg.partial', () => {
  const order = {
    id: 1,
    user: { name: 'ann', age: 3 },
    lines: [
      { sku: 'a', n: 1 },
      { sku: 'b', n: 2 },
    ],
    at: new Date(1),
  }

  test.each([
    [{}],
    [{ user: {} }],
    [{ user: { name: 'ann' } }],
    [{ user: { name: 'bob' } }],
    [{ user: { email: 'a' } }],
    [{ user: { name: expect.any(String) } }],
    [{ user: null }],
    [{ id: { a: 1 } }],
    [{ lines: [{ sku: 'a' }, { n: 2 }] }],
    [{ lines: [{ sku: 'b' }, { sku: 'a' }] }],
    [{ lines: [{ sku: 'a' }] }],
    [{ at: new Date(1) }],
    [{ at: new Date(2) }],
  ])('agrees with toMatchObject on %j', (part) => {
    const assertion = isEqual(order, arg.partial(part)) ? expect(order) : expect(order).not
    assertion.toMatchObject(part)
  })

  test('takes an array, matchers and a cycle', () => {
    const [ring, part] = [{ a: 1, b: 2 }, { a: 1 }]
    ring.self = ring
    part.self = part
    expect(isEqual(order.lines, arg.partial([{ sku: 'a' }, { n: arg.greaterThan(1) }]))).toBe(true)
    expect(isEqual(order, arg.partial({ lines: arg.including([arg.partial({ sku: 'b' })]) }))).toBe(true)
    expect(isEqual(ring, arg.partial(part))).toBe(true)
  })

  test('compares an instance within it whole', () => {
    expect(isEqual([new Put({ a: 1, b: 2 })], arg.partial([new Put({ a: 1 })]))).toBe(false)
  })

  test('says where the value differs', () => {
    expect([
      reason(order, arg.partial({ lines: [{}, { sku: 'c' }] })),
      reason(order, arg.partial({ id: { a: 1 } })),
      reason([1, 2], arg.partial([1])),
      closest(5, arg.partial({})),
    ]).toEqual([
      'lines[1].sku is "b", expected "c"',
      'id is 1, expected { a: 1 }',
      'it has 2 items, expected 1: 2 is extra',
      'is 5, expected arg.partial({})',
    ])
  })

  test('refuses what has no fields', () => {
    expect(misuse(() => arg.partial(new Date(0)))).toBe(
      'arg.partial takes an object of fields or an array, but got Date(1970-01-01T00:00:00.000Z). For part of a string, a Set or a Map, use arg.including.',
    )
    expect(misuse(() => arg.partial())).toBe('arg.partial takes one object or array, but got none.')
  })
})

describe('arg.ofType with a part', () => {
  test('checks the class and the fields, in a stub too', () => {
    const [s3, key] = [fake(), arg.captor()]
    stub(s3, 'send')
      .with(arg.ofType(Get, { input: { Bucket: 'b', Key: key } }))
      .andReturn('found')
    const commands = [
      new Get({ Bucket: 'b', Key: 'k', n: 1 }),
      new Get({ Bucket: 'c', Key: 'l' }),
      new Put({ Bucket: 'b', Key: 'm' }),
    ]
    expect(commands.map((command) => s3.send(command))).toEqual(['found', undefined, undefined])
    expect(key.values).toEqual(['k'])
  })

  test('says which of the two is wrong', () => {
    const wanted = arg.ofType(Get, { input: { Key: 'k' } })
    expect([reason(new Put({ Key: 'k' }), wanted), reason(new Get({ Key: 'l' }), wanted)]).toEqual([
      'it is of another class',
      'input.Key is "l", expected "k"',
    ])
  })

  test('refuses a part that it would not check', () => {
    expect(misuse(() => arg.ofType('object', {}))).toBe(
      'arg.ofType takes one part, and only after a class, but got "object", {}.',
    )
    expect(misuse(() => arg.ofType(Put, undefined))).toBe(
      'After the class, arg.ofType takes an object of fields or an array, but got undefined. For part of a string, a Set or a Map, use arg.including.',
    )
  })
})

describe.each(['including', 'partial'])('a field that arg.%s names', (name) => {
  test.each([
    ['arg.any()', () => arg.any()],
    ['a captor', () => arg.captor()],
    ['arg.not(value)', () => arg.not('admin')],
    ['arg.oneOf with arg.any()', () => arg.oneOf(1, arg.any())],
    ['arg.allOf', () => arg.allOf(arg.any(), arg.not(1))],
  ])('must be there for %s, if only as undefined', (_, make) => {
    expect([{}, { id: undefined }].map((value) => isEqual(value, arg[name]({ id: make() })))).toEqual([
      false,
      true,
    ])
  })

  test('may be missing where the test asks for that', () => {
    const absent = [
      undefined,
      arg.nullish(),
      arg.not(arg.defined()),
      arg.oneOf(undefined, arg.any()),
      arg.where((id) => !id),
    ]
    for (const id of absent) expect(having({})).toHaveReceived('take', arg[name]({ id }))
  })

  test('is reported as missing', () => {
    expect(reason({}, arg[name]({ id: arg.any() }))).toBe('id is missing, expected arg.any()')
  })
})

describe('schemas', () => {
  const User = yup.object({ name: yup.string().required(), tags: yup.array(yup.string().min(2)) })

  test("Yup's are judged at once, on the value as it is", () => {
    expect(isEqual({ name: 'ann' }, arg.conforming(User))).toBe(true)
    expect(isEqual({ name: 5 }, arg.conforming(User))).toBe(false)
    expect(isEqual('a', arg.conforming(yup.lazy(() => yup.string())))).toBe(true)
    expect(reason({ name: 'ann', tags: ['a'] }, arg.conforming(User))).toBe(
      'tags.0: tags[0] must be at least 2 characters',
    )
  })

  test("Yup's work in a role, around matchers too", () => {
    const users = fake(
      role('Users', { add: { args: [User, yup.number()], returns: yup.boolean().required() } }),
    )
    users.add({ name: 'ann' })
    expect(users).toHaveReceived('add', { name: arg.any() })
    expect(misuse(() => stub(users, 'add').with({}))).toBe(
      "Users's add refuses argument 1 of add({}): name: name is a required field",
    )
  })

  test("one of Yup's with an async test is refused", () => {
    expect(misuse(() => isEqual('a', arg.conforming(yup.string().test(async () => false))))).toBe(
      "arg.conforming(yup schema) returned a promise, but matching can't wait for one. Make the check synchronous, or make it in the test, after the assertion.",
    )
  })

  test("an issue of Valibot's may be about a key that has no prototype", () => {
    const [schema, value] = [v.map(v.any(), v.number()), new Map([[Object.create(null), 'a']])]
    const issue = '(an object): Invalid type: Expected number but received "a"'
    expect(reason(value, arg.conforming(schema))).toBe(issue)
    const store = fake(role('Store', { put: { args: [schema] } }))
    expect(misuse(() => stub(store, 'put').with(value))).toBe(
      `Store's put refuses argument 1 of put(Map [[{}, "a"]]): ${issue}`,
    )
  })
})
