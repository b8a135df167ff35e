import {
  anyInstance,
  arg,
  call,
  callsTo,
  clearCalls,
  describe,
  expect,
  explain,
  fake,
  fakeClass,
  fakeFunction,
  fakeModule,
  mocker,
  neverReceived,
  received,
  reset,
  role,
  spy,
  stub,
  stubNext,
  test,
  verify,
  verifyOrder,
} from './runner.js'
import { Account, failure, lines, misuse } from './support.js'

const OWNERS = {
  'a fake': () => fake('Account'),
  'a fake of a class': () => fake(Account),
  'a strict fake': () => fake.strict('Account', { deposit() {} }),
  'a nested fake': () => fake.nested('Account'),
  "a fake that was given the runner's mock": () => fake('Account', { deposit: mocker.fn() }),
  'a faked module': () => fakeModule({ deposit() {} }, 'Account'),
  'a watched object': () => spy(new Account()),
  "a watched holder of the runner's mock": () => spy({ deposit: mocker.fn() }),
}

describe.each(Object.entries(OWNERS))('a method of %s', (_, make) => {
  test('shares its stubs with the named form', () => {
    const account = make()
    stub(account, 'deposit').andReturn('named')
    stub(account.deposit).with(1).andReturn('one')
    stubNext(account.deposit).andReturn('next')
    expect([1, 1, 2].map((amount) => account.deposit(amount))).toEqual(['next', 'one', 'named'])
  })

  test('shares its calls with the named form', () => {
    const account = make()
    account.deposit(1)
    account.deposit(2)
    expect(account.deposit).toHaveReceivedCall().twice()
    expect(account.deposit).not.toHaveReceivedCall(3)
    expect(account.deposit).not.toHaveReceivedCall(1).twice()
    expect(account.deposit).toHaveReceivedTimes(1, '()', 2)
    verify(account.deposit).receivedCall(arg.any()).twice()
    verify(account.deposit).neverReceivedCall(3)
    expect(account).toHaveReceivedNothingElse()
    expect(() => verify(account.deposit).neverReceivedCall(1)).toThrow('not to have received')
    expect(() => expect(account.deposit).toHaveReceivedCall(3)).toThrow('never with those arguments')
  })

  test('is taken by call and the queries', () => {
    const account = make()
    account.deposit(1)
    account.deposit(2)
    verifyOrder(call(account.deposit, 1), call(account.deposit, 2))
    expect(received(account.deposit, '()', 2).count).toBe(1)
    expect(() => verifyOrder(call(account.deposit, 2), call(account, 'deposit', 1))).toThrow('order')
    expect([received(account.deposit).count, received(account.deposit, 2).count]).toEqual([2, 1])
    expect([neverReceived(account.deposit, 3), neverReceived(account.deposit)]).toEqual([true, false])
    expect(callsTo(account.deposit).map(({ args }) => args)).toEqual([[1], [2]])
  })

  test('is taken by clearCalls and reset', () => {
    const account = make()
    stub(account.deposit).andReturn('stubbed')
    account.deposit(1)
    clearCalls(account.deposit)
    expect(account).not.toHaveReceived('deposit')
    expect(account.deposit(1)).toBe('stubbed')
    reset(account.deposit)
    expect(account).not.toHaveReceived('deposit')
    expect(account.deposit(1)).not.toBe('stubbed')
  })
})

describe('a method', () => {
  test('fails as the named form does, with the name of its owner', () => {
    for (const account of [fake('Account'), spy(new Account())]) {
      account.deposit(1)
      const message = failure(() => expect(account.deposit).toHaveReceivedCall(2))
      expect(message).toMatch(/^Expected Account to have received deposit\(2\)\./)
      expect(message).toBe(failure(() => expect(account).toHaveReceived('deposit', 2)))
    }
  })

  test('leaves the other members and instances alone', () => {
    const [mine, yours] = [spy(new Account()), spy(new Account())]
    mine.sync()
    yours.deposit(1)
    reset(mine.deposit)
    expect(mine.deposit).not.toHaveReceivedCall()
    expect(mine.deposit).toHaveReceivedNothingElse()
    expect(mine.sync).toHaveReceivedCall()
    expect(failure(() => expect(yours.deposit).toHaveReceivedNothingElse())).toContain('1. deposit(1)')
    expect(explain(yours.deposit)).toBe(explain(yours))
  })

  test('takes a string as its first argument in a query', () => {
    const mailer = fake('Mailer')
    mailer.send('name')
    expect([neverReceived(mailer.send, 'name'), neverReceived(mailer.send, 'bob')]).toEqual([false, true])
  })

  test('is checked against its role', () => {
    const notifier = fake(role('Notifier', { send: { arity: 1 } }))
    expect(misuse(() => expect(notifier.send).not.toHaveReceivedCall(1, 2))).toBe(
      misuse(() => expect(notifier).not.toHaveReceived('send', 1, 2)),
    )
  })
})

describe('toHaveReceivedCall counts calls with and without new', () => {
  const Plain = function () {}
  test.each([
    ['a function fake', () => fakeFunction()],
    ["the runner's mock", () => mocker.fn()],
    ['a class stand-in', () => fakeClass(Plain)],
    ['a member of a nested fake', () => fake.nested().Client],
    ['a watched constructor', () => spy({ Plain }).Plain],
  ])('of %s', (_, make) => {
    const Subject = make()
    expect(Subject).not.toHaveReceivedCall()
    Subject(1)
    void new Subject(1)
    expect(Subject).toHaveReceivedCall(1).twice()
    expect(() => verify(Subject).neverReceivedCall(1)).toThrow('not to have received')
  })

  test('and lists both in a failure', () => {
    const onSave = fakeFunction('onSave')
    onSave(1)
    void new onSave(1)
    expect(failure(() => expect(onSave).toHaveReceivedCall().once())).toBe(
      lines(
        'Expected onSave to have received a call once.',
        'It was called twice:',
        '',
        '  1. (1)',
        '  2. new(1)',
      ),
    )
  })
})

describe('what is refused', () => {
  const WANTED =
    "Expected a function fake, a runner's mock, or a method of a fake or of a watched object, but got"

  test('a real method that nobody watches, and a bound copy of a method', () => {
    const remedy =
      "Call spy(owner, 'deposit') before the code runs, and assert with expect(owner).toHaveReceived('deposit')."
    expect(misuse(() => expect(new Account().deposit).not.toHaveReceivedCall())).toBe(
      `${WANTED} [Function deposit]. ${remedy}`,
    )
    expect(misuse(() => neverReceived(fake().deposit.bind(null)))).toBe(
      `${WANTED} [Function bound deposit]. ${remedy}`,
    )
  })

  test('an object', () => {
    expect(misuse(() => expect(fake('Mailer')).not.toHaveReceivedCall('send'))).toBe(
      `${WANTED} [Fake Mailer]. Pass the method, as in expect(mailer.send).toHaveReceivedCall('ann').`,
    )
  })

  test('a method that is watched through anyInstance', () => {
    spy(anyInstance(Account))
    const { deposit } = new Account()
    const uses = [
      stub,
      stubNext,
      reset,
      clearCalls,
      call,
      received,
      (it) => expect(it).not.toHaveReceivedCall(),
    ]
    expect(new Set(uses.map((use) => misuse(() => use(deposit))))).toEqual(
      new Set([
        "deposit is watched for every Account, so the method alone doesn't say which instance you mean. " +
          "Pass anyInstance(Account) and the name 'deposit', or call spy(instance, 'deposit') before the code runs.",
      ]),
    )
  })

  test("an argument that would be read as the name of a nested fake's member", () => {
    const db = fake.nested('db')
    db.find('ann')
    expect(misuse(() => neverReceived(db.find, 'ann'))).toBe(
      "db.find is a nested fake, so 'ann' names a member of it. For the calls of db.find itself, write '()' before the arguments.",
    )
    expect(neverReceived(db.find, '()', 'ann')).toBe(false)
  })
})
