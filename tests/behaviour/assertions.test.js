import {
  arg,
  callsTo,
  describe,
  expect,
  fake,
  neverReceived,
  received,
  stub,
  test,
  times,
  verify,
} from './runner.js'
import { asTest, failure, misuse } from './support.js'

function calledTimes(count) {
  const mailer = fake('Mailer')
  for (let made = 0; made < count; made++) mailer.send('ann')
  mailer.send('bob')
  return mailer
}

function passes(assertion) {
  try {
    asTest(assertion)
    return true
  } catch (error) {
    if (error.name !== 'VerificationError') throw error
    return false
  }
}

const COUNTS = [0, 1, 2, 3, 4]
const passingCounts = (assert) => COUNTS.filter((count) => passes(() => assert(calledTimes(count))))
const others = (counts) => COUNTS.filter((count) => !counts.includes(count))

describe('the chain', () => {
  test.each([
    ['once', [], [1]],
    ['twice', [], [2]],
    ['thrice', [], [3]],
    ['exactly', [4], [4]],
    ['atLeast', [3], [3, 4]],
    ['atMost', [3], [1, 2, 3]],
    ['atLeastOnce', [], [1, 2, 3, 4]],
    ['atLeastTwice', [], [2, 3, 4]],
    ['atMostOnce', [], [1]],
    ['atMostTwice', [], [1, 2]],
    ['between', [2, 3], [2, 3]],
    ['occurs', [(count) => count % 2 === 0], [2, 4]],
  ])('%s, and .not negates the whole sentence', (name, args, passing) => {
    expect(
      passingCounts((mailer) =>
        expect(mailer)
          .toHaveReceived('send', 'ann')
          [name](...args),
      ),
    ).toEqual(passing)
    expect(
      passingCounts((mailer) =>
        verify(mailer)
          .received('send', 'ann')
          [name](...args),
      ),
    ).toEqual(passing)
    expect(
      passingCounts((mailer) =>
        expect(mailer)
          .not.toHaveReceived('send', 'ann')
          [name](...args),
      ),
    ).toEqual(others(passing))
  })

  test('without a count, one matching call decides', () => {
    expect(passingCounts((mailer) => expect(mailer).toHaveReceived('send', 'ann'))).toEqual([1, 2, 3, 4])
    expect(passingCounts((mailer) => expect(mailer).not.toHaveReceived('send', 'ann'))).toEqual([0])
    expect(passingCounts((mailer) => verify(mailer).neverReceived('send', 'ann'))).toEqual([0])
  })

  test('a count drops only the held failure of its own assertion', () => {
    const mailer = calledTimes(1)
    const owed = failure(() =>
      asTest(() => {
        expect(mailer).not.toHaveReceived('send', 'bob')
        expect(mailer).not.toHaveReceived('send', 'ann').twice()
      }),
    )
    expect(owed).toMatch(/^Expected Mailer not to have received send\("bob"\)\./)
  })

  test('may be what a test returns', () => expect(calledTimes(1)).toHaveReceived('send'))

  test('may be awaited', async () => {
    await expect(calledTimes(1)).toHaveReceived('send')
  })
})

describe('toHaveReceivedTimes', () => {
  test.each([
    ['0', 0, [0]],
    ['2', 2, [2]],
    ['exactly', times.exactly(1), [1]],
    ['atLeast', times.atLeast(3), [3, 4]],
    ['atMost', times.atMost(1), [0, 1]],
    ['between', times.between(0, 2), [0, 1, 2]],
    ['where', times.where((count) => count % 2 === 0), [0, 2, 4]],
  ])('%s', (_, count, passing) => {
    expect(passingCounts((mailer) => expect(mailer).toHaveReceivedTimes(count, 'send', 'ann'))).toEqual(
      passing,
    )
    expect(passingCounts((mailer) => verify(mailer).receivedTimes(count, 'send', 'ann'))).toEqual(passing)
    expect(passingCounts((mailer) => expect(mailer).not.toHaveReceivedTimes(count, 'send', 'ann'))).toEqual(
      others(passing),
    )
  })
})

describe('a count', () => {
  test('reads as words in a failure', () => {
    const isOdd = (count) => count % 2 === 1
    const counts = [
      1,
      times.atLeast(3),
      times.atMost(1),
      times.between(3, 3),
      times.between(3, 4),
      times.where(isOdd),
      times.where((count) => count > 2),
    ]
    expect(
      counts.map(
        (count) =>
          failure(() => expect(calledTimes(2)).toHaveReceivedTimes(count, 'send', 'ann')).split('\n')[0],
      ),
    ).toEqual(
      [
        'once',
        'at least 3 times',
        'at most once',
        '3 times',
        'between 3 and 4 times',
        'a number of times that isOdd accepts',
        'a number of times that the predicate accepts',
      ].map((words) => `Expected Mailer to have received send("ann") ${words}.`),
    )
  })

  test('has a tag that tells it from a plain object', () => {
    expect(String(times.atLeast(1))).toBe('[object Count]')
  })

  test('may ask a fake in its predicate, which answers and records nothing', () => {
    const limits = fake()
    stub(limits, 'allows').with(2).andReturn(true)
    expect(calledTimes(1)).toHaveReceivedTimes(times.where(limits.allows), 'send')
    expect(limits).toHaveReceivedTimes(0, 'allows')
  })

  test('may ask a watched object in its predicate, whose stub answers', () => {
    const limits = { allows: () => false }
    stub(limits, 'allows').andReturn(true)
    expect(calledTimes(1)).toHaveReceivedTimes(times.where(limits.allows), 'send')
  })

  test('that times can not make is misuse, named for the function that got it', () => {
    expect(
      [
        () => times.exactly('1'),
        () => times.atLeast(-1),
        () => times.atMost(),
        () => times.between(2, 1),
        () => times.where(1),
      ].map(misuse),
    ).toEqual([
      'times.exactly takes a whole number of calls, zero or more, but got "1".',
      'times.atLeast takes a whole number of calls, zero or more, but got -1.',
      'times.atMost takes a whole number of calls, zero or more, but got undefined.',
      'times.between takes the lower count first: times.between(1, 2).',
      'times.where takes a function of the number of calls, but got 1.',
    ])
  })
})

describe('after .resolves and .rejects', () => {
  test('the verdict is awaited, and no chain follows', async () => {
    const mailer = calledTimes(1)
    expect(await expect(Promise.resolve(mailer)).resolves.toHaveReceived('send')).toBeUndefined()
    await expect(Promise.reject(mailer)).rejects.toHaveReceivedTimes(2, 'send')
    await expect(Promise.resolve(mailer)).resolves.not.toHaveReceived('close')
  })

  test('a failure rejects at once, under .not too', async () => {
    const resolves = () => expect(Promise.resolve(calledTimes(1))).resolves
    const messageOf = (assertion) =>
      assertion.then(
        () => 'passed',
        ({ message }) => message,
      )
    expect(await messageOf(resolves().toHaveReceived('close'))).toMatch(
      /^Expected Mailer to have received close\./,
    )
    expect(await messageOf(resolves().not.toHaveReceived('send'))).toMatch(
      /^Expected Mailer not to have received send\./,
    )
  })
})

describe.each([
  ['plain', expect],
  ['negated', (subject) => expect(subject).not],
])('misuse throws in a %s assertion', (_, assertOn) => {
  test('a subject that is no fake', () => {
    expect(
      [undefined, {}, fake().send, Promise.resolve()].map((subject) =>
        misuse(() => assertOn(subject).toHaveReceived('send')),
      ),
    ).toEqual([
      'Expected a fake or a watched object, but got undefined. Make one with fake().',
      'Expected a fake or a watched object, but got {}. Make one with fake(), or call spy(object) before the code runs.',
      "Expected a fake or a watched object, but got [Function send]. Pass the fake itself and name the method, as in expect(mailer).toHaveReceived('send'), or use fakeFunction().",
      'Expected a fake or a watched object, but got [Promise]. Await the promise first.',
    ])
  })

  test('no member', () => {
    expect(misuse(() => assertOn(fake()).toHaveReceived())).toMatch(
      /^Expected a member name, but got undefined\./,
    )
  })

  test('a bad count on the chain', () => {
    const chain = () => assertOn(calledTimes(1)).toHaveReceived('send')
    const zero =
      'A chained count cannot be zero, because the assertion before it needs at least one call. Use toHaveReceivedTimes(0, …) or verify(fake).neverReceived(…).'
    expect(
      [
        () => chain().exactly(0),
        () => chain().atMost(0),
        () => chain().exactly(-1),
        () => chain().atLeast(1.5),
        () => chain().atMost(),
        () => chain().between(3, 1),
        () => chain().once('ann'),
        () => chain().occurs(2),
        () => chain().occurs(async () => true),
      ].map(misuse),
    ).toEqual([
      zero,
      zero,
      'exactly takes a whole number of calls, zero or more, but got -1.',
      'atLeast takes a whole number of calls, zero or more, but got 1.5.',
      'atMost takes a whole number of calls, zero or more, but got undefined.',
      'between takes the lower count first: between(1, 3).',
      "once() takes no arguments. Give the call's arguments to the assertion, as in toHaveReceived('send', 'ann').once().",
      'occurs takes a function of the number of calls, but got 2.',
      "The predicate of a count returned a promise, but matching can't wait for one. Make the check synchronous, or make it in the test, after the assertion.",
    ])
  })

  test('a bad count before the member', () => {
    expect(misuse(() => assertOn(fake()).toHaveReceivedTimes('send', 1))).toBe(
      'toHaveReceivedTimes takes a count, such as 2 or times.atLeast(1), but got "send".',
    )
    expect(misuse(() => assertOn(fake()).toHaveReceivedTimes())).toBe(
      'toHaveReceivedTimes takes a count, such as 2 or times.atLeast(1), but got undefined.',
    )
    expect(misuse(() => assertOn(fake()).toHaveReceivedTimes(NaN, 'send'))).toBe(
      'toHaveReceivedTimes takes a whole number of calls, zero or more, but got NaN.',
    )
  })
})

describe('queries', () => {
  test('received gives the matching calls, or undefined', () => {
    const mailer = calledTimes(2)
    const sent = received(mailer, 'send')
    expect([
      sent.count,
      sent.calls[2].args,
      sent.calledWith(arg.including('o')),
      sent.calledWith('zed'),
      sent.calledWith(),
    ]).toEqual([3, ['bob'], true, false, false])
    expect([received(mailer, 'send', 'ann').count, received(mailer, 'close')]).toEqual([2, undefined])
  })

  test('neverReceived gives a boolean', () => {
    expect([neverReceived(calledTimes(0), 'send', 'ann'), neverReceived(calledTimes(0), 'send')]).toEqual([
      true,
      false,
    ])
  })

  test('callsTo gives every call with its this, its outcome and its place among all calls', () => {
    const [a, b] = [fake(), fake()]
    stub(a, 'first').andCall(() => callsTo(a)[0].outcome.kind)
    a.first(1)
    b.between()
    a.last.call('self')
    const [first, last] = callsTo(a)
    expect(first).toEqual({
      member: 'first',
      args: [1],
      this: a,
      outcome: { kind: 'returned', value: 'running' },
      order: expect.any(Number),
    })
    expect([last.this, first.order < callsTo(b)[0].order, callsTo(b)[0].order < last.order]).toEqual([
      'self',
      true,
      true,
    ])
  })
})
