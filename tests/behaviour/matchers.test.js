import { inspect } from 'node:util'
import { z } from 'zod'
import { arg, callsTo, describe, expect, fake, neverReceived, stub, test } from './runner.js'
import { Account, failure, having, isEqual, lines, misuse, Savings } from './support.js'

const matches = (matcher, ...args) => !neverReceived(having(...args), 'take', matcher)

const CASES = [
  [arg.any(), [1, null, undefined], []],
  [arg.defined(), [0, '', false], [null, undefined]],
  [arg.nullish(), [null, undefined], [0, '']],
  [arg.ofType('string'), [''], [1, null]],
  [arg.ofType('object'), [{}, []], [null, () => {}]],
  [arg.ofType(Number), [1], ['1']],
  [arg.ofType(Account), [new Savings(), fake(Account)], [{}, null, fake()]],
  [arg.ofType(Map), [structuredClone(new Map())], [new Set()]],
  [arg.greaterThan(1), [2, 2n], [1, '2', NaN, new Date(2)]],
  [arg.lessThan(new Date(1)), [new Date(0)], [new Date(1), 0, null]],
  [arg.between(1, 3), [1, 3], [0, 4, '2']],
  [arg.matching(/a/g), ['a', 'a', 'ba'], ['b', ['a'], undefined]],
  [arg.including('an'), ['bank'], ['bob', ['an']]],
  [
    arg.including([2, { a: 1 }]),
    [[{ a: 1 }, 1, 2], new Set([2, { a: 1 }])],
    [[2], [2, { a: 1, b: 1 }], 'text'],
  ],
  [arg.including([1, 1]), [[1, 2, 1]], [[1]]],
  [
    arg.including({ balance: 0 }),
    [{ balance: 0, b: 1 }, new Account(), fake({ balance: 0 })],
    [{ balance: 1 }, {}, null],
  ],
  [
    arg.including(new Map([['a', 1]])),
    [
      new Map([
        ['b', 2],
        ['a', 1],
      ]),
    ],
    [new Map([['a', 2]]), {}],
  ],
  [arg.respondingTo('deposit', 'sync'), [new Account()], [{ deposit() {} }, null]],
  [arg.conforming(z.object({ id: z.number() })), [{ id: 1 }], [{ id: '1' }, undefined]],
  [arg.where((n) => n % 2 === 1, 'odd'), [1], [2]],
  [arg.not(arg.including('a')), ['b', 1], ['a']],
  [arg.oneOf(1, { a: arg.any() }), [1, { a: 2 }], [2]],
  [arg.allOf(arg.greaterThan(1), arg.lessThan(3)), [2], [1, 3]],
].map(([matcher, accepted, refused]) => [String(matcher), { matcher, accepted, refused }])

test.each(CASES)('%s', (_, { matcher, accepted, refused }) => {
  expect(accepted.map((value) => matches(matcher, value))).toEqual(accepted.map(() => true))
  expect(refused.map((value) => matches(matcher, value))).toEqual(refused.map(() => false))
  expect(accepted.map((value) => matches({ nested: [matcher] }, { nested: [value] }))).toEqual(
    accepted.map(() => true),
  )
})

describe('the argument list', () => {
  test('any takes an omitted argument, and no further one', () => {
    expect([matches(arg.any()), matches(arg.any(), 1, 2), matches(arg.defined())]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('none asks for a call without arguments', () => {
    expect([matches(arg.none()), matches(arg.none(), undefined), matches(arg.none(), null)]).toEqual([
      true,
      true,
      false,
    ])
  })

  test('rest takes any further arguments', () => {
    const target = fake()
    for (const args of [[1], [1, 2, 3], [2, 1]]) target.take(...args)
    expect(target).toHaveReceived('take', 1, arg.rest()).twice()
  })

  test('a misplaced or uncalled matcher is misuse, even with no call to compare', () => {
    const deny = (...args) => misuse(() => expect(fake()).not.toHaveReceived('take', ...args))
    const rest =
      'arg.rest() stands for the remaining arguments, so it must be the last argument. Inside an array or an object, use arg.including().'
    expect([deny(arg.rest(), 1), deny([arg.rest()]), deny(arg.not(arg.rest()))]).toEqual([rest, rest, rest])
    expect(deny(1, arg.none())).toBe(
      'arg.none() stands for a call without arguments, so it must be the only argument.',
    )
    expect(deny({ a: arg.any })).toBe('arg.any was passed without being called. Call it: arg.any(…).')
  })
})

test('a matcher refuses what it could never use', () => {
  expect(
    [
      () => arg.any(String),
      () => arg.greaterThan('1'),
      () => arg.between(3, 1),
      () => arg.matching('a'),
      () => arg.respondingTo(),
      () => arg.conforming({}),
      () => arg.where(true),
      () => arg.not(1, 2),
      () => arg.allOf(),
      () => arg.including(1),
    ].map(misuse),
  ).toEqual([
    'arg.any takes no arguments (for a type, use arg.ofType), but got [class String].',
    'arg.greaterThan takes a number, a bigint or a date, but got "1".',
    'arg.between takes two numbers or two dates, the lower first, but got 3, 1.',
    'arg.matching takes a regular expression (for part of a string, use arg.including), but got "a".',
    'arg.respondingTo takes one method name or more, but got none.',
    'arg.conforming takes a Standard Schema, such as one from Zod, Valibot or ArkType, but got {}.',
    'arg.where takes a function, but got true.',
    'arg.not takes one value or matcher (for several, use arg.not(arg.oneOf(…))), but got 1, 2.',
    'arg.allOf takes one value or matcher, or more, but got none.',
    'arg.including takes part of a string, an array or an object, but got 1. To look for one item, put it in an array: arg.including([item]).',
  ])
  expect(misuse(() => arg.ofType('array'))).toMatch(
    /^arg\.ofType takes a class or one of "string", .* but got "array"\.$/,
  )
})

describe('predicates and schemas', () => {
  test('one that returns a promise is misuse, under .not too', () => {
    const target = fake()
    target.take(1)
    const schema = z.number().refine(async () => false)
    expect(
      misuse(() =>
        expect(target).not.toHaveReceived(
          'take',
          arg.where(() => Promise.reject(new Error('late'))),
        ),
      ),
    ).toBe(
      "arg.where(predicate) returned a promise, but matching can't wait for one. Make the check synchronous, or make it in the test, after the assertion.",
    )
    expect(misuse(() => expect(target).toHaveReceived('take', arg.conforming(schema)))).toMatch(
      /^arg\.conforming\(zod schema\) returned a promise/,
    )
  })

  test('one that throws is reported with the matcher and the call', () => {
    const mailer = fake('Mailer')
    mailer.send('ann', null)
    const isUrgent = () => {
      throw new TypeError('no options')
    }
    expect(misuse(() => expect(mailer).not.toHaveReceived('send', 'ann', arg.where(isUrgent)))).toBe(
      lines(
        `arg.where(isUrgent) threw on null, in Mailer's call send("ann", null):`,
        '  no options',
        'It is tried on every call of the member, so make it return false for values of another shape.',
      ),
    )
  })

  test('it is not tried on a call whose literals differ', () => {
    const bus = fake()
    bus.emit(null, 'closed')
    bus.emit({ id: 1 }, 'opened')
    expect(bus)
      .toHaveReceived(
        'emit',
        arg.where((event) => event.id === 1),
        'opened',
      )
      .once()
  })

  test('what it asks of a fake is answered, but neither recorded nor used up', () => {
    const [target, user] = [fake(), fake.strict()]
    stub(user, 'role').andReturn('admin', 'guest')
    target.take(user)
    expect(target).toHaveReceived(
      'take',
      arg.where((given) => given.role() === 'admin'),
    )
    expect([callsTo(user).length, user.role()]).toEqual([0, 'admin'])
  })

  test('a failure shows what a matcher found wrong', () => {
    const target = fake()
    target.take({ user: { id: '1' } })
    const closest = (matcher) =>
      failure(() => expect(target).toHaveReceived('take', matcher)).split('closest: ')[1]
    expect(closest(arg.including({ user: { id: 1 } }))).toBe(
      'argument 1 is { user: { id: "1" } }, expected arg.including({ user: { id: 1 } }): user.id is "1", expected 1',
    )
    expect(closest({ user: arg.conforming(z.object({ id: z.number() })) })).toMatch(
      /^argument 1, user is \{ id: "1" \}, expected arg\.conforming\(zod schema\): id: .*number/,
    )
    expect(closest(expect.objectContaining({ a: expect.any(String) }))).toBe(
      'argument 1 is { user: { id: "1" } }, expected ObjectContaining { a: Any<String> }: a is undefined, expected Any<String>',
    )
  })
})

describe('a captor', () => {
  test('captures once from each call that matches as a whole', () => {
    const [mailer, body] = [fake(), arg.captor()]
    mailer.send({ text: 1 }, 'ann')
    mailer.send({ text: 2 }, 'bob')
    mailer.send({ text: 3 }, 'ann')
    expect(mailer).toHaveReceived('send', { text: body }, arg.matching(/ann/)).twice()
    expect(mailer).toHaveReceived('send', { text: body }, arg.matching(/ann/))
    expect([body.values, body.value]).toEqual([[1, 3], 3])
  })

  test('sees the copy, in a stub too', () => {
    const [queue, batch, list] = [fake(), arg.captor(), [1]]
    stub(queue, 'flush').with(batch).andReturn(true)
    queue.flush(list)
    list.length = 0
    expect(batch.value).toEqual([1])
  })

  test('keeps nothing from a candidate or a branch that failed', () => {
    const [target, a, b, c] = [fake(), arg.captor(), arg.captor(), arg.captor()]
    const isY = arg.matching(/y/)
    target.take([
      { id: 1, kind: 'x' },
      { id: 2, kind: 'y' },
    ])
    expect(target).toHaveReceived('take', expect.arrayContaining([{ id: a, kind: isY }]))
    expect(target).toHaveReceived('take', arg.including([{ id: b, kind: isY }]))
    expect(target).toHaveReceived('take', arg.oneOf(arg.allOf(c, 'never'), arg.any()))
    expect([a.values, b.values, c.values]).toEqual([[2], [2], []])
  })

  test('has no value before a capture', () => {
    expect(misuse(() => arg.captor().value)).toBe(
      'This captor has captured nothing: no call matched as a whole. Use it in an assertion or a stub before you read its value, or read values, which may be empty.',
    )
  })
})

describe('a matcher', () => {
  test("of ours works in the runner's toEqual, and describes itself to it and to Node", () => {
    const captor = arg.captor()
    expect({ a: 1, b: 2 }).toEqual({ a: arg.not([]), b: captor })
    expect(captor.values).toEqual([2])
    expect([inspect(arg.any()), arg.any().$$typeof]).toEqual(['arg.any()', expect.anything().$$typeof])
  })

  test("of the runner's lets a captor keep only the candidate that fitted", () => {
    const captor = arg.captor()
    const some = (...parts) => ({
      asymmetricMatch: (rows) => rows.some((row) => parts.every((part) => part.asymmetricMatch(row))),
    })
    expect(having([1, 2, 3])).toHaveReceived('take', some(captor, arg.greaterThan(1)))
    expect(captor.values).toEqual([2])
  })

  test("of the runner's that returns a promise is misuse", () => {
    expect(misuse(() => isEqual(1, { asymmetricMatch: async () => true }))).toBe(
      "An asymmetric matcher returned a promise, but matching can't wait for one. Make the check synchronous, or make it in the test, after the assertion.",
    )
  })

  test('arg.rest() makes a stub less specific than a literal one', () => {
    const target = fake()
    stub(target, 'take').with(1).andReturn('literal')
    stub(target, 'take').with(1, arg.rest()).andReturn('rest')
    expect(target.take(1)).toBe('literal')
  })
})
