// Each test meets a UsageError, and then does what its message says.
import {
  anyInstance,
  arg,
  call,
  define,
  describe,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  hide,
  mocker,
  neverReceived,
  received,
  replace,
  spy,
  stub,
  stubChain,
  stubNext,
  test,
  times,
  untilReceived,
  verify,
  verifyOrder,
  clearCalls,
  reset,
  callsTo,
  explain,
} from './runner.js'
import { Account, having, misuse } from './support.js'

function advises(remedy, work) {
  expect(misuse(work)).toContain(remedy)
}

describe('remedies for real objects', () => {
  test('an object that nobody watches', () => {
    const account = new Account()
    advises('call spy(object) before the code runs', () => expect(account).toHaveReceived('deposit'))
    advises("Call spy(owner, 'deposit')", () => expect(account.deposit).toHaveReceivedCall())
    advises("stub(owner, 'deposit')", () => stub(account.deposit))
    spy(account, 'deposit').deposit(1)
    expect(account).toHaveReceived('deposit')

    advises("Call spy(object, 'sync')", () => expect(account).toHaveReceived('sync'))
    spy(account, 'sync').sync()
    expect(account).toHaveReceived('sync')
  })

  test('an instance of a watched class', () => {
    advises('Call stub or spy on anyInstance(…)', () =>
      expect(anyInstance(Account)).toHaveReceived('deposit'),
    )
    spy(anyInstance(Account))
    const account = new Account()
    advises('assert on anyInstance(Account), or spy on this instance too', () =>
      expect(account).toHaveReceived('deposit'),
    )
    advises("call spy(instance, 'deposit')", () => stub(account.deposit))
    spy(account, 'deposit')
    stub(account.deposit).andReturn(7)
    expect(account.deposit(1)).toBe(7)
    for (const subject of [account, anyInstance(Account)]) expect(subject).toHaveReceived('deposit').once()
  })

  test('a copy of a watched object', () => {
    const state = spy({ count: 0, add() {}, clear() {} }, 'add')
    const copy = { ...state, count: 1 }
    copy.add(2)
    const remedy =
      'The method add was copied here from a fake or a watched object, and its calls are recorded there. Assert on the method itself: expect(object.add).toHaveReceivedCall(…).'
    advises(remedy, () => expect(copy).toHaveReceived('add'))
    advises(remedy, () => expect(spy(copy, 'clear')).toHaveReceived('add'))
    expect(copy.add).toHaveReceivedCall(2).once()
  })

  test('a property named as a method', () => {
    const account = new Account('ann')
    advises("Name it 'get owner' or 'set owner', or swap its value with replace()", () =>
      stub(account, 'owner'),
    )
    advises("Use 'get balance'", () => stub(account, 'set balance'))
    stub(account, 'get balance').andReturn(5)
    replace(account, 'owner', 'bob')
    expect([account.balance, account.owner]).toEqual([5, 'bob'])
  })

  test('an object with no methods', () => {
    const job = { status: 'new' }
    advises("spy(object, 'get status')", () => spy(job))
    void spy(job, 'get status').status
    expect(job).toHaveReceived('get status')
  })

  test('a member on the other side of a class', () => {
    advises('use an instance, or anyInstance(Account)', () => stub(Account, 'deposit'))
    advises('use the class Account itself', () => stub(new Account(), 'open'))
    stub(anyInstance(Account), 'deposit').andReturn('any')
    stub(Account, 'open').andReturn('opened')
    expect([new Account().deposit(), Account.open()]).toEqual(['any', 'opened'])
  })

  test('a member that is missing', () => {
    const host = {}
    advises('use define(owner, key, value)', () => replace(host, 'beep', 1))
    define(host, 'beep', 1)
    expect(host.beep).toBe(1)
  })

  test('a class or a function that its callers hold', () => {
    const owner = { Account, load() {} }
    advises("replace(owner, 'Account', fakeClass(Account))", () => stub(Account, 'new()'))
    advises("Use spy(owner, 'load')", () => spy(owner.load))
    replace(owner, 'Account', fakeClass(Account))
    void new owner.Account('ann')
    spy(owner, 'load').load()
    expect(owner.Account).toHaveReceived('new()', 'ann')
    expect(owner).toHaveReceived('load')
  })

  test('a locked member of a global', () => {
    define(globalThis, 'terminal', Object.freeze({ [Symbol.toStringTag]: 'Terminal', beep: () => 'real' }))
    advises("replace(globalThis, 'terminal', fake.partial('terminal', { … }))", () =>
      stub(globalThis.terminal, 'beep'),
    )
    replace(globalThis, 'terminal', fake.partial('terminal', { beep: () => 'faked' }))
    expect(globalThis.terminal.beep()).toBe('faked')
  })

  test('a member that was overwritten', () => {
    const clock = spy({ now: () => 1 })
    replace(clock, 'now', () => 2)
    advises('Watch it after whatever replaces it', () => expect(clock).not.toHaveReceived('now'))
    spy(clock, 'now').now()
    expect(clock).toHaveReceived('now').once()
  })

  test('the instances of a stand-in', () => {
    const Accounts = fakeClass(Account)
    void new Accounts()
    advises("const instance = fake(Account); stub(Account, 'new()').andReturn(instance)", () =>
      anyInstance(Accounts),
    )
    const instance = fake(Accounts)
    stub(Accounts, 'new()').andReturn(instance)
    new Accounts().deposit(1)
    expect(instance).toHaveReceived('deposit', 1)
  })
})

describe('remedies for fakes', () => {
  test('replace and hide', () => {
    const config = fake('Config', { debug: true })
    advises("Assign the value, or use stub(fake, 'get retries')", () => replace(config, 'retries', 1))
    advises('Delete the member', () => hide(config, 'debug'))
    stub(config, 'get retries').andReturn(1)
    config.port = 80
    delete config.debug
    expect([config.retries, config.port, 'debug' in config]).toEqual([1, 80, false])
  })

  test('a member that the class does not show', () => {
    advises('fake(Account, { notify: … })', () => stub(fake(Account), 'notify'))
    advises('Use fakeClass(Account)', () => stub(fake(Account), 'open'))
    advises('Use fake(Account)', () => stub(fakeClass(Account), 'deposit'))
    const [account, Accounts] = [fake(Account, { notify() {} }), fakeClass(Account)]
    stub(account, 'notify').andReturn(1)
    stub(account, 'deposit').andReturn(2)
    stub(Accounts, 'open').andReturn(3)
    expect([account.notify(), account.deposit(), Accounts.open()]).toEqual([1, 2, 3])
  })

  test.each([
    ['get status', () => fake(), (it) => it.status],
    ['toString', () => fake(), (it) => it.toString()],
    ['then', () => fake(), (it) => it.then()],
    ['send', () => fake.partial(), (it) => it.send()],
  ])('%s, which is not recorded', (member, make, use) => {
    const subject = make()
    advises(`stub(fake, '${member}').andReturn(…)`, () => neverReceived(subject, member))
    stub(subject, member).andReturn('x')
    use(subject)
    expect(subject).toHaveReceived(member).once()
  })

  test('a name that is written as code', () => {
    const db = fake.nested('db')
    db.user.find()
    advises("'find', not 'find()'", () => expect(db.user).toHaveReceived('find()'))
    advises("Assert on db.user, with the member 'find'", () => expect(db).toHaveReceived('user.find'))
    advises('Assert on that member', () => expect(db.user).not.toHaveBeenCalled())
    expect(db.user).toHaveReceived('find')
  })

  test("a function's own calls", () => {
    const onSave = fakeFunction()
    onSave('ann')
    advises("toHaveReceived('()', …)", () => expect(onSave).toHaveReceived('ann'))
    expect(onSave).toHaveReceived('()', 'ann')
  })

  test("the runners' mock API", () => {
    const mailer = fake('Mailer')
    advises("Use stub(fake, 'send').andReturn(value)", () => mailer.send.mockReturnValue(1))
    advises("Use stubNext(fake, 'send').andReturn(value)", () => mailer.send.mockReturnValueOnce(2))
    stub(mailer, 'send').andReturn(1)
    stubNext(mailer, 'send').andReturn(2)
    expect([mailer.send('ann'), mailer.send()]).toEqual([2, 1])
    advises("Use received(fake, 'send')?.calls", () => mailer.send.mock.calls)
    expect(received(mailer, 'send')?.calls[0].args).toEqual(['ann'])
    advises('use explain(fake)', () => mailer.send.getMockImplementation())
    expect(explain(mailer)).toContain('returns 1')
    advises("Use clearCalls(fake, 'send')", () => mailer.send.mockClear())
    clearCalls(mailer, 'send')
    expect(callsTo(mailer)).toEqual([])
    advises("Use reset(fake, 'send')", () => mailer.send.mockReset())
    reset(mailer, 'send')
    expect(mailer.send()).toBe(undefined)
  })

  test('the makers', () => {
    advises('fake(Class) for a class, or spy(object)', () => fake('Account', new Account()))
    expect([fake(Account).deposit(1), spy(new Account()).deposit(1)]).toEqual([undefined, 1])
    advises('stub(fn).andReturn(value)', () => fakeFunction('id', 7))
    const id = fakeFunction('id')
    stub(id).andReturn(7)
    expect(id()).toBe(7)
  })
})

describe('remedies for stubs and assertions', () => {
  test('answers', () => {
    const files = fake('Files')
    advises('use andReturn', () => stub(files, 'size').andCall(1))
    stub(files, 'size').andReturn(1)
    advises("andYieldEach(['a'], ['b'])", () => stub(files, 'each').andYieldEach('a', 'b'))
    stub(files, 'each').andYieldEach(['a'], ['b'])
    advises('.andThrow(first).andThrow(second)', () => stub(files, 'read').andThrow('a', 'b'))
    stub(files, 'read').andThrow(new Error('a')).andThrow(new Error('b'))
    advises("such as 'site.users.create'", () => stubChain(files, 'open().close()'))
    stubChain(files, 'open.close').andReturn('closed')
    expect([files.size(), files.each((name) => name), files.open().close()]).toEqual([1, 'b', 'closed'])
    for (const message of ['a', 'b']) expect(files.read).toThrow(message)
  })

  test('counts', () => {
    const subject = having(1)
    advises('Use toHaveReceivedTimes(0, …) or verify(fake).neverReceived(…)', () =>
      expect(subject).toHaveReceived('take').exactly(0),
    )
    expect(subject).toHaveReceivedTimes(0, 'take', 2)
    verify(subject).neverReceived('take', 2)
    advises('between(1, 2)', () => expect(subject).toHaveReceived('take').between(2, 1))
    expect(subject).toHaveReceived('take').between(1, 2)
    advises('times.atLeast(1)', () => expect(subject).toHaveReceivedTimes('take'))
    expect(subject).toHaveReceivedTimes(times.atLeast(1), 'take')
  })

  test('matchers', () => {
    const subject = having([1, 2])
    advises('arg.including([item])', () => arg.including(1))
    advises('Call it: arg.any(…)', () => expect(subject).toHaveReceived('take', arg.any))
    advises('make it return false for values of another shape', () =>
      neverReceived(
        subject,
        'take',
        arg.where((it) => it.user.id),
      ),
    )
    expect(subject).toHaveReceived('take', arg.including([1]))
    expect(subject).toHaveReceived('take', arg.any())
    expect(subject).not.toHaveReceived(
      'take',
      arg.where((it) => it.user?.id === 1),
    )
  })

  test("order and waiting, among the runner's mocks", async () => {
    const [holder, db] = [{ send: mocker.fn() }, fake()]
    const run = () => [db.commit(), holder.send()]
    run()
    advises('Call spy(holder)', () => verifyOrder(call(db, 'commit'), call(holder, 'send')))
    advises("call spy(holder, 'send')", () => untilReceived(holder, 'send'))
    clearCalls(db)
    spy(holder)
    const wait = untilReceived(holder, 'send')
    run()
    verifyOrder(call(db, 'commit'), call(holder, 'send'))
    expect((await wait).member).toBe('send')
  })
})
