import { runInNewContext } from 'node:vm'
import { arg, describe, expect, fake, stub, test, UsageError } from './runner.js'
import { Account, closest, failureFor, having, isEqual, misuse } from './support.js'

const boom = () => {
  throw new Error('boom')
}
const throwing = (fields = {}) => Object.defineProperty(fields, 'secret', { get: boom, enumerable: true })
const nest = (depth, wrap, innermost) => (depth === 0 ? innermost : wrap(nest(depth - 1, wrap, innermost)))
const x = (count) => 'x'.repeat(count)

class Point {
  constructor(fields) {
    Object.assign(this, fields)
  }
}
class Labelled {
  id = 1

  get label() {
    return undefined
  }

  method() {}
}

/** A value that an equality tester below judges, by `judge`. */
class Judged {
  constructor(judge) {
    this.judge = judge
  }
}
expect.addEqualityTesters([
  function (a, b) {
    return b instanceof Judged ? b.judge(a, this) : undefined
  },
])

const ANOTHER = 'which is another one (compared by identity)'

// Each is made within its test: `[actual, expected, what the report says of argument 1]`.
const DIFFERENCES = {
  'an extra item': () => [[1, 2], [1], 'has 2 items, expected 1: 2 is extra'],
  'a missing item': () => [[{ a: 1 }], [{ a: 1 }, 2], 'has 1 item, expected 2: 2 is missing'],
  'a field of an array': () => ['abc'.match(/b/), ['b'], 'index is 1, expected undefined'],
  'a missing byte': () => [
    Uint8Array.of(1).buffer,
    Uint8Array.of(1, 2).buffer,
    'has 1 item, expected 2: 2 is missing',
  ],
  'a byte in the window of a view': () => [
    new DataView(Uint8Array.of(9, 1, 2).buffer, 1),
    new DataView(Uint8Array.of(1, 3).buffer),
    '[1] is 2, expected 3',
  ],
  'a missing item of a set': () => [
    new Set([3, 1]),
    new Set([1, 2, 3]),
    'has 2 items, expected 3: 2 is missing',
  ],
  'an extra item of a set with a matcher': () => [
    new Set([1, 'a']),
    new Set([arg.ofType('number')]),
    'has 2 items, expected 1: "a" is extra',
  ],
  'an extra entry of a map': () => [
    new Map([['a', 1]]),
    new Map(),
    'has 1 item, expected 0: ["a", 1] is extra',
  ],
  'a key of a map': () => [new Map([['a', 1]]), new Map([['b', 1]]), 'lacks ["b", 1]'],
  'a field of a set': () => [Object.assign(new Set(), { a: 1 }), new Set(), 'a is 1, expected undefined'],
  'a symbol key': () => [{ a: { [Symbol.for('s')]: 1 } }, { a: {} }, 'a[s] is 1, expected undefined'],
  'keys that are no names': () => [
    { 1: { 'a-b': { '-a': { a1$: 1 } } } },
    { 1: { 'a-b': { '-a': { a1$: 2 } } } },
    '["1"]["a-b"]["-a"].a1$ is 1, expected 2',
  ],
  'keys of an array that are no indexes': () => [
    Object.assign([], { a1: Object.assign([], { '1a': 1 }) }),
    Object.assign([], { a1: [] }),
    'a1["1a"] is 1, expected undefined',
  ],
  'a long key': () => [{ [x(101)]: 1 }, {}, `["${x(80)}"… (101 characters)] is 1, expected undefined`],
  'a path of twelve steps': () => [
    nest(12, (a) => [a], 1),
    nest(12, (a) => [a], 2),
    `${'[0]'.repeat(12)} is 1, expected 2`,
  ],
  'a path of thirteen steps': () => [
    nest(13, (a) => [a], 1),
    nest(13, (a) => [a], 2),
    '[0][0][0][0]…(5 more)…[0][0][0][0] is 1, expected 2',
  ],
  'the shallowest of two': () => [{ a: [1], b: 1 }, { a: [2], b: 2 }, 'b is 1, expected 2'],
  'texts that are shown whole': () => [x(100), 'y', `is "${x(100)}", expected "y"`],
  'long texts that part at once': () => [x(101), 'y', `differs at index 0: "${x(20)}"…, expected "y"`],
  'a long text that ends early': () => [
    x(101),
    x(121),
    `differs at index 101: …"${x(20)}", expected …"${x(40)}"`,
  ],
  'long URLs': () => [
    new URL(`https://a.test/${x(100)}a`),
    new URL(`https://a.test/${x(100)}b`),
    `differs at index 115: …"${x(20)}a", expected …"${x(20)}b"`,
  ],
  'long search parameters': () => [
    new URLSearchParams({ q: x(100), page: 1 }),
    new URLSearchParams({ q: x(100), page: 2 }),
    `differs at index 108: …"${x(14)}&page=1", expected …"${x(14)}&page=2"`,
  ],
  'a long URL and its text': () => [
    `https://a.test/${x(100)}`,
    new URL('https://a.test/'),
    `is "https://a.test/${x(65)}"… (115 characters), expected URL("https://a.test/")`,
  ],
  'two functions': () => [Math.min, Math.max, `is [Function min], expected [Function max], ${ANOTHER}`],
  'a function and a number': () => [Math.min, 1, 'is [Function min], expected 1'],
  'a symbol and its text': () => [Symbol('a'), 'a', 'is Symbol(a), expected "a"'],
  'a symbol and a fake': () => [Symbol('a'), fake('Db'), 'is Symbol(a), expected [Fake Db]'],
  'a fake and a number': () => [fake('Db'), 1, 'is [Fake Db], expected 1'],
  'a number and a fake': () => [1, fake('Db'), 'is 1, expected [Fake Db]'],
  'two promises': () => [
    Promise.resolve(),
    Promise.resolve(),
    `is [Promise], expected [Promise], ${ANOTHER}`,
  ],
  'promises with equal fields': () => [
    Object.assign(Promise.resolve(), { a: 1 }),
    Object.assign(Promise.resolve(), { a: 1 }),
    `is [Promise], expected [Promise], ${ANOTHER}`,
  ],
  'an instance without fields and one with': () => [
    new Point(),
    new Point({ a: undefined }),
    `is Point {}, expected Point { a: undefined }, ${ANOTHER}`,
  ],
  'an instance with fields and one without': () => [
    new Point({ a: undefined }),
    new Point(),
    `is Point { a: undefined }, expected Point {}, ${ANOTHER}`,
  ],
  'a plain object for an instance': () => [
    { a: 1 },
    new Point({ a: 1 }),
    'is an instance of Object, expected one of Point',
  ],
  'an array for an instance': () => [[], new Point({ a: 1 }), 'is [], expected Point { a: 1 }'],
  'a plain object for an array': () => [{}, [], 'is {}, expected []'],
  'classes of two realms': () => [
    runInNewContext('new TypeError("a")'),
    new RangeError('a'),
    'is an instance of TypeError, expected one of RangeError',
  ],
  'the errors within an error': () => [
    new AggregateError([1], 'a'),
    new AggregateError([2], 'a'),
    'errors[0] is 1, expected 2',
  ],
  'the name of a DOMException': () => [
    new DOMException('a', 'AbortError'),
    new DOMException('a', 'TimeoutError'),
    'name is "AbortError", expected "TimeoutError"',
  ],
  'a field that an instance lacks': () => [
    new Labelled(),
    { id: 1, other: 1 },
    'other is undefined, expected 1',
  ],
  'a method of an instance': () => [new Labelled(), { id: 1, method: 1 }, 'method is undefined, expected 1'],
  'a getter of an error': () => [
    new (class extends Error {
      get cause() {
        return undefined
      }
    })(),
    arg.including({ cause: 1 }),
    'is Error(""), expected arg.including({ cause: 1 }): cause is undefined, expected 1',
  ],
  'an own getter of an instance': () => [
    Object.defineProperty(new Point(), 'a', { get: () => undefined, enumerable: true }),
    { a: 1 },
    'a is undefined, expected 1',
  ],
  'a getter that a part reads': () => [
    new Labelled(),
    arg.including({ label: 'a' }),
    'is Labelled { id: 1 }, expected arg.including({ label: "a" }): label is undefined, expected "a"',
  ],
  'the name of an error that is a part': () => [
    new TypeError('a'),
    arg.including(new Error('a')),
    'is TypeError("a"), expected arg.including(Error("a")): name is "TypeError", expected "Error"',
  ],
  'a part of a number': () => [1, arg.including({ a: 1 }), 'is 1, expected arg.including({ a: 1 })'],
  "the runner's part of an object": () => [
    { a: 1 },
    expect.objectContaining({ a: 2 }),
    'is { a: 1 }, expected ObjectContaining { a: 2 }: a is 1, expected 2',
  ],
  "the runner's part of an array": () => [
    [1],
    expect.arrayContaining([2]),
    'is [1], expected ArrayContaining [2]',
  ],
  'a schema that would throw if it were asked again': () => {
    let asked = 0
    const schema = {
      '~standard': {
        vendor: 'odd',
        validate: () => (++asked > 1 ? boom() : { issues: [{ message: 'no' }] }),
      },
    }
    return [1, arg.conforming(schema), 'is 1, expected arg.conforming(odd schema): no']
  },
  'a literal beside a matcher that throws': () => [
    { a: 1, b: 1 },
    { a: arg.where(boom), b: 2 },
    'b is 1, expected 2',
  ],
  'a literal beside a set whose matcher throws': () => [
    { a: new Set([1]), b: 1 },
    { a: new Set([arg.where(boom)]), b: 2 },
    'b is 1, expected 2',
  ],
  'a literal beside a getter that throws': () => [
    { a: throwing(), b: 1 },
    { a: {}, b: 2 },
    'b is 1, expected 2',
  ],
  'lengths, where a matcher throws': () => [
    [1],
    [arg.where(boom, 'boom'), 2],
    'has 1 item, expected 2: [0] is 1, expected arg.where(boom)',
  ],
}

test.each(Object.keys(DIFFERENCES))('a report spells out the difference: %s', (name) => {
  const [actual, expected, text] = DIFFERENCES[name]()
  expect(closest(actual, expected)).toBe(text)
})

test('a report on matchers within matchers keeps the innermost reason, and stays short', () => {
  const text = closest(
    nest(50, (a) => ({ a }), 1),
    nest(50, (a) => arg.including({ a }), 2),
  )
  expect(text).toMatch(/^is \{ a: .*: ….{975,}: a is 1, expected 2$/)
  expect(text.length).toBeLessThan(2000)
})

describe('the diff', () => {
  const diffOf = (actual, expected) => failureFor(actual, expected).expected[0]

  test('shows what a matcher accepted, at any depth and under any key', () => {
    const key = Symbol('key')
    expect(diffOf({ a: [{ [key]: 1, b: 1 }] }, { a: [{ [key]: arg.any(), b: 2 }] })).toStrictEqual({
      a: [{ [key]: 1, b: 2 }],
    })
  })

  test('keeps holes, instances and a key named __proto__ as they were given', () => {
    const account = new Account('ann')
    const diff = diffOf(null, { list: new Array(2), account, ['__proto__']: 1 })
    expect([diff.list.length, 0 in diff.list, diff.account === account, Object.keys(diff)]).toEqual([
      2,
      false,
      true,
      ['list', 'account', '__proto__'],
    ])
  })

  test('reads nothing from a fake that came in the place of an object', () => {
    const given = fake({ a: 1 })
    expect(diffOf(given, { a: arg.ofType('number') })).toEqual({ a: 'arg.ofType("number")' })
  })

  test('follows a cycle once', () => {
    const cycle = (id) => ((node) => Object.assign(node, { self: node }))({ id })
    const expected = cycle(2)
    expect(diffOf(cycle(1), expected).self).toBe(expected)
  })

  test('has only the place of the difference where a getter throws', () => {
    const error = failureFor({ a: throwing(), b: 1 }, { a: { secret: 1 }, b: 2 })
    expect([error.actual, error.expected]).toEqual(['1', '2'])
  })
})

describe("values that can't be compared are misuse, under .not too", () => {
  const refusal = (reason) =>
    `Can't compare ${reason}. Match it with arg.same(value), arg.any() or arg.where(predicate) instead.`
  const threw = (place) =>
    refusal(`${place}: a getter, a proxy, a matcher or an equality tester threw Error("boom")`)
  const refusalFor = (actual, expected) =>
    misuse(() => expect(having(actual)).not.toHaveReceived('take', expected))

  test('a getter that throws', () => {
    expect([
      refusalFor(throwing(), {}),
      refusalFor({ a: [throwing()], b: [throwing()] }, { a: [{}], b: [{}] }),
      refusalFor(throwing(), arg.including({ secret: 1 })),
    ]).toEqual([
      threw('{ secret: [Getter] }'),
      threw('a[0] in { a: [{ secret: [Getter] }], b: [{ secret: [Getter] }] }'),
      threw('{ secret: [Getter] }'),
    ])
  })

  test('an equality tester that throws, in a stub too, with the cause kept', () => {
    const target = fake()
    stub(target, 'take').with(new Judged(boom)).andReturn(1)
    expect(() => target.take(1)).toThrow(
      expect.objectContaining({ name: 'UsageError', message: threw('1'), cause: new Error('boom') }),
    )
  })

  test('matchers that are nested more than 200 levels deep', () => {
    const matchers = (depth) => nest(depth, (part) => arg.allOf(part), {})
    expect(isEqual({}, matchers(200))).toBe(true)
    expect(refusalFor({}, matchers(201))).toBe(
      refusal('a value with matchers or equality testers that are nested more than 200 levels deep'),
    )
    expect(isEqual({}, matchers(200))).toBe(true)
  })

  test("a runner's matcher that throws keeps its own error", () => {
    const attempt = () => isEqual(1, { asymmetricMatch: boom })
    expect(attempt).toThrow(/^boom$/)
    expect(attempt).not.toThrow(UsageError)
  })
})

describe('equality knows a built-in by its prototype, not by a name', () => {
  test.each(['Date', 'RegExp', 'Error', 'Number', 'String'])(
    'a class of your own named %s is compared by its fields',
    (name) => {
      const Own = { [name]: class {} }[name]
      const make = (a) => Object.assign(new Own(), { a })
      expect([isEqual(make(1), make(1)), isEqual(make(1), make(2)), isEqual(make(1), { a: 1 })]).toEqual([
        true,
        false,
        true,
      ])
    },
  )

  test('boxed values and shared buffers are compared by value', () => {
    const makers = [() => Object('a'), () => Object(true), () => Object(1), () => new SharedArrayBuffer(1)]
    expect(makers.map((make) => isEqual(make(), make()))).toEqual([true, true, true, true])
  })

  test('an object with a tag of its own is a namespace, kept by reference', () => {
    const namespace = () => ({ [Symbol.toStringTag]: 'Module' })
    expect([isEqual(namespace(), namespace()), isEqual(Math, {})]).toEqual([false, false])
  })

  test('an expected array, map or set may describe a subclass, but not the reverse', () => {
    const verdicts = [Array, Map, Set].map((Base) => {
      const Sub = class extends Base {}
      return [isEqual(new Sub(), new Base()), isEqual(new Base(), new Sub())]
    })
    expect(verdicts).toEqual(new Array(3).fill([true, false]))
  })

  test("an error's stack does not count, even as a field", () => {
    const make = (stack) => Object.defineProperty(new Error('a'), 'stack', { value: stack, enumerable: true })
    expect(isEqual(make('here'), make('there'))).toBe(true)
  })
})

describe('an equality tester', () => {
  test('has the last word, for or against', () => {
    const refusing = () => false
    expect([isEqual(1, new Judged(() => true)), isEqual(new Judged(refusing), new Judged(refusing))]).toEqual(
      [true, false],
    )
  })

  test('is not asked about a fake', () => {
    expect(isEqual(fake(), new Judged(() => true))).toBe(false)
  })

  test('sees stubs of real objects, unrecorded, and may hand parts back to our equality', () => {
    const rules = { wanted: () => 0 }
    stub(rules, 'wanted').andReturn(arg.greaterThan(1))
    const judged = new Judged((actual, context) => context.equals(actual, rules.wanted()))
    expect([isEqual(2, judged), isEqual(1, judged)]).toEqual([true, false])
    expect(rules).toHaveReceivedTimes(0, 'wanted')
  })
})
