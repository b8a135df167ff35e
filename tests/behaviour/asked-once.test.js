// The user's predicates, schemas, matchers and equality testers run once for each value of a call.
import { arg, call, describe, expect, explain, fake, stub, test, verify, verifyOrder } from './runner.js'
import { asTest, failure, having, misuse } from './support.js'

class Money {
  constructor(cents) {
    this.cents = cents
  }
}

const tested = []
expect.addEqualityTesters([
  (a, b) =>
    a instanceof Money && b instanceof Money ? (tested.push(a.cents), a.cents === b.cents) : undefined,
])

const MATCHERS = {
  'a predicate': (check) => arg.where(check),
  'a schema': (check) =>
    arg.conforming({
      '~standard': {
        version: 1,
        vendor: 'ours',
        validate: (value) => (check(value) ? { value } : { issues: [{ message: 'no' }] }),
      },
    }),
  'an asymmetric matcher': (check) => ({ asymmetricMatch: check }),
}

describe.each(Object.keys(MATCHERS))('%s', (kind) => {
  function answering(verdict) {
    const asked = []
    return [MATCHERS[kind]((value) => (asked.push(value), verdict)), asked]
  }

  test.each([
    ['alone', (value) => value, (matcher) => matcher],
    ['in an object', (value) => ({ a: [value] }), (matcher) => ({ a: [matcher] })],
    ['in a part', (value) => ({ a: value }), (matcher) => arg.including({ a: matcher })],
    ['among items', (value) => [value], (matcher) => arg.including([matcher])],
    ['in a set', (value) => new Set([value]), (matcher) => new Set([matcher])],
    ['in a choice', (value) => value, (matcher) => arg.oneOf(0, matcher)],
  ])('runs once for a failure and its message, %s', (_, actual, expected) => {
    const [matcher, asked] = answering(false)
    expect(failure(() => expect(having(actual(7))).toHaveReceived('take', expected(matcher)))).toContain(
      'closest:',
    )
    expect(asked).toEqual([7])
  })

  test('runs once for a wrong count, and for a negation that fails', () => {
    const [matcher, asked] = answering(true)
    failure(() => expect(having(1)).toHaveReceived('take', matcher).twice())
    failure(() => verify(having(2)).neverReceived('take', matcher))
    expect(asked).toEqual([1, 2])
  })

  test('runs once for a negation, also after incomparable values were met', () => {
    class Command {
      run = () => {}
    }
    misuse(() => verify(having(new Command())).neverReceived('take', new Command()))
    const [matcher, asked] = answering(false)
    expect(having(1)).not.toHaveReceived('take', matcher)
    expect(having(2)).toHaveReceived('take', arg.not(matcher))
    expect(asked).toEqual([1, 2])
  })

  test('runs once for a stub that misses, however that is reported', () => {
    const [matcher, asked] = answering(false)
    const repo = fake.strict('Repo')
    failure(() =>
      asTest(() => {
        stub(repo, 'find').with(matcher).andReturn(1).expected()
        failure(() => repo.find(7))
        expect(explain(repo)).toContain('find(7)')
      }),
    )
    expect(asked).toEqual([7])
  })

  test('runs once on an instance that has changed since the call', () => {
    const [matcher, asked] = answering(true)
    const money = new Money(1)
    const target = having(money)
    money.cents = 2
    expect(target).toHaveReceived('take', matcher)
    expect(asked.map(({ cents }) => cents)).toEqual([1])
  })

  test('runs once on a missing field', () => {
    const [matcher, asked] = answering(true)
    expect(having({})).toHaveReceived('take', arg.including({ a: arg.oneOf(matcher) }))
    expect(asked).toEqual([undefined])
  })

  test('runs again for each place, each call and each assertion', () => {
    const [matcher, asked] = answering(true)
    const target = having([1, 1])
    target.take([1, 1])
    expect(target).toHaveReceived('take', [matcher, matcher])
    expect(asked).toHaveLength(4)
    const pattern = call(target, 'take', [matcher, 1])
    verifyOrder(pattern)
    verifyOrder(pattern)
    expect(asked).toHaveLength(8)
  })
})

test("a predicate inside the runner's objectContaining runs once for a failure", () => {
  const asked = []
  const expected = expect.objectContaining({ a: arg.where((value) => !asked.push(value)) })
  failure(() => expect(having({ a: 7 })).toHaveReceived('take', expected))
  expect(asked).toEqual([7])
})

test('an equality tester runs once for a failure and its message', () => {
  tested.length = 0
  failure(() => expect(having({ price: new Money(1) })).toHaveReceived('take', { price: new Money(2) }))
  expect(tested).toEqual([1])
})

test('a predicate that changes its mind is reported as it first answered', () => {
  let runs = 0
  const laterTrue = arg.where(() => ++runs > 1, 'later')
  expect(failure(() => expect(having(7)).toHaveReceived('take', laterTrue))).toContain(
    'closest: argument 1 is 7, expected arg.where(later)',
  )
})
