// What core promises an adapter, with the test in the place of the runner.
import { arg, beginTest, endTest, fake, stub, UsageError, VerificationError, verify } from '@truefake/core'
import { matchers, truefakeTester } from '@truefake/core/adapter'
import { describe, expect, test } from 'vitest'
import { endFile, errorOf, fileWith, having, runAttempt } from './support.js'

const FAILURE = 'Expected fake not to have received take.\nIt received take once:\n\n  1. take(1)'

const deny = (target) => matchers.toHaveReceived({ entry: deny, negated: true }, target, ['take'])

describe('a negated assertion that finds a call', () => {
  test('throws at once outside a test, and says why', () => {
    fileWith()
    const error = errorOf(() => deny(having(1)))
    expect(error).toBeInstanceOf(VerificationError)
    expect(error.message).toBe(
      `${FAILURE}\n\ntruefake can't tell which test this assertion belongs to, so it failed at once, without waiting for a chained count. ` +
        'To negate a count here, use .not.toHaveReceivedTimes(count, …).',
    )
  })

  test('is misuse where the hooks are missing', () => {
    fileWith({ hasHooks: () => false })
    const error = errorOf(() => deny(having(1)))
    expect(error).toBeInstanceOf(UsageError)
    expect(error.message).toBe(
      "Waiting for a count after .not.toHaveReceived relies on truefake's per-test hooks, and they are missing in this test file. " +
        `Add the hooks.\n\n${FAILURE}`,
    )
  })

  test('is held until its test ends', () => {
    expect(runAttempt(fileWith(), () => deny(having(1))).message).toBe(FAILURE)
  })

  test('fails the file if its test is abandoned', () => {
    const file = fileWith()
    expect(runAttempt(file, () => deny(having(1)), { abandoned: true })).toBeUndefined()
    expect(endFile(file).error.message).toBe(
      `No single test is certain to have caused this failure, so it fails the file.\n\n${FAILURE}`,
    )
  })
})

test('after a failure that was only reported, the chain adds no second one, but still refuses misuse', () => {
  const reported = []
  const assertion = { entry: deny, report: (error) => reported.push(error.message.split('\n')[0]) }
  const chain = matchers.toHaveReceived(assertion, having(1), ['close'])
  chain.once()
  expect(errorOf(() => chain.atLeast(-1)).message).toBe(
    'atLeast takes a whole number of calls, zero or more, but got -1.',
  )
  expect(reported).toEqual(['Expected fake to have received close.'])
})

test('a call that an assertion outside all tests accounts for stays so, whatever a test asserted before', () => {
  fileWith()
  const target = having(1)
  const inTest = (work) => {
    const running = beginTest()
    try {
      work()
    } finally {
      endTest(running)
    }
  }
  inTest(() => verify(target).received('take'))
  expect(() => inTest(() => verify(target).receivedNothingElse())).toThrow(VerificationError)
  inTest(() => verify(target).received('take'))
  verify(target).received('take')
  inTest(() => verify(target).receivedNothingElse())
})

describe('.expected', () => {
  const expectSend = () => stub(fake(), 'send').andReturn(true).expected()

  test('is misuse where the hooks are missing', () => {
    fileWith({ hasHooks: () => false })
    expect(errorOf(expectSend).message).toBe(
      ".expected relies on truefake's per-test hooks, and they are missing in this test file. Add the hooks.",
    )
  })

  test('is not demanded of a test that was abandoned', () => {
    const file = fileWith()
    expect([runAttempt(file, expectSend, { abandoned: true }), endFile(file).error]).toEqual([
      undefined,
      undefined,
    ])
  })
})

test("our tester leaves the runner's own comparisons to the runner, but for instances within an argument", () => {
  class Node {
    a = 1
  }
  fileWith({ testers: () => [truefakeTester] })
  const instance = () => new Node()
  const pairs = [[], new Map(), new Set(), {}, arg.any(), 1].flatMap((other) => [
    [other, instance()],
    [instance(), other],
  ])
  const verdicts = () => [[instance(), instance()], ...pairs].map(([a, b]) => truefakeTester(a, b))
  const target = fake()
  let within
  stub(target, 'take')
    .with(arg.where(() => (within = verdicts())))
    .andReturn()
  target.take(1)
  expect(within).toEqual([true, ...pairs.map(() => undefined)])
  expect(new Set(verdicts())).toEqual(new Set([undefined]))
})
