import {
  anyInstance,
  arg,
  beginTest,
  describe,
  endTest,
  expect,
  fake,
  fakeFunction,
  fakeModule,
  mocker,
  spy,
  stub,
  test,
  untilReceived,
  UsageError,
} from './runner.js'
import { Account, lines, misuse } from './support.js'

const nextTurn = () => new Promise((resolve) => setTimeout(resolve))
const stateOf = (promise) => Promise.race([promise.then(() => 'resolved'), nextTurn().then(() => 'pending')])

describe('untilReceived', () => {
  test('gives the first matching call that there has been', async () => {
    const queue = fake('Queue')
    for (const [id, attempt] of [
      [1, 'a'],
      [7, 'b'],
      [7, 'c'],
    ])
      queue.ack(id, attempt)
    expect((await untilReceived(queue, 'ack', 7, arg.any())).args).toEqual([7, 'b'])
  })

  test.each([
    ['a fake', () => fake()],
    ['a nested fake', () => fake.nested().queue],
    ['a faked module', () => fakeModule({ ack() {} })],
    ['a holder of a function fake', () => ({ ack: fakeFunction() })],
    ['a watched object', () => spy({ ack() {} })],
    ["a watched holder of the runner's mock", () => spy({ ack: mocker.fn() })],
  ])('waits for a matching call of %s, by name or by method', async (_, make) => {
    const queue = make()
    const waits = [untilReceived(queue, 'ack', 7), untilReceived(queue.ack, 7)]
    queue.ack(1)
    expect(await Promise.all(waits.map(stateOf))).toEqual(['pending', 'pending'])
    queue.ack(7)
    expect((await Promise.all(waits)).map(({ args }) => args)).toEqual([[7], [7]])
  })

  test('hears a call that an instance answers with its own stub', async () => {
    spy(anyInstance(Account))
    const account = new Account()
    stub(account, 'deposit').andReturn(9)
    const wait = untilReceived(anyInstance(Account), 'deposit')
    account.deposit(1)
    expect(await wait).toMatchObject({ member: 'deposit', args: [1], this: account })
  })

  test('gives the outcome, fills a captor, and accounts for no call', async () => {
    const [queue, id] = [fake(), arg.captor()]
    stub(queue, 'ack').andReturn('done')
    const wait = untilReceived(queue, 'ack', id)
    queue.ack(7)
    queue.ack(8)
    expect((await wait).outcome).toEqual({ kind: 'returned', value: 'done' })
    expect(id.values).toEqual([7])
    expect(queue).not.toHaveReceivedNothingElse()
  })

  test('needs no timer', async () => {
    const queue = fake()
    mocker.useFakeTimers()
    try {
      const wait = untilReceived(queue, 'ack')
      void Promise.resolve().then(() => queue.ack(7))
      expect((await wait).args).toEqual([7])
    } finally {
      mocker.useRealTimers()
    }
  })

  test('rejects if a predicate throws, and the code under test does not notice', async () => {
    const queue = fake()
    const wait = untilReceived(
      queue,
      'ack',
      arg.where((job) => job.id === 7),
    )
    expect(queue.ack(null)).toBe(undefined)
    await expect(wait).rejects.toThrow(UsageError)
  })

  test("is not ended by a later test's call", async () => {
    const queue = fake()
    const handle = beginTest()
    const wait = untilReceived(queue, 'ack')
    endTest(handle)
    queue.ack()
    expect(await stateOf(wait)).toBe('pending')
  })

  test('gives a failed test a note on what came instead', () => {
    const [handle, queue, error] = [beginTest(), fake('Queue'), new Error('Timed out')]
    void untilReceived(queue, 'ack', 7)
    queue.ack('7')
    endTest(handle, error)
    expect(error.message.replace(/waiting\.test\.js:\d+/, 'LINE')).toBe(
      lines(
        'Timed out',
        '',
        'truefake: The test was still waiting for Queue.ack(7), at LINE.',
        '  It received ack once, never with those arguments:',
        '    1. ack("7")     closest: argument 1 is "7", expected 7',
      ),
    )
  })

  test('refuses at once what it could never hear', () => {
    expect(misuse(() => untilReceived({ ack: mocker.fn() }, 'ack'))).toBe(
      "untilReceived can't wait for a call of the runner's mock. Use a fakeFunction() in its place, or call spy(holder, 'ack') before the code runs.",
    )
    expect(misuse(() => untilReceived(mocker.fn()))).toBe(
      "untilReceived can't wait for a call of the runner's mock. Use a fakeFunction() in its place.",
    )
    expect(misuse(() => untilReceived(fake(Account), 'deposti'))).toContain("has no member 'deposti'")
  })
})
