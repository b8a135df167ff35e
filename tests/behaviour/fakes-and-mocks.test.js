import { loadMockExtended } from './mock-extended.js'
import {
  arg,
  callsTo,
  clearCalls,
  describe,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  mocker,
  role,
  stub,
  test,
} from './runner.js'
import { Account, asTest, misuse, swallow } from './support.js'

/** Taken from the runner, so that a method which a later version adds fails this suite. */
const MOCK_METHODS = [...Object.getOwnPropertyNames(mocker.fn()), 'calledWith'].filter((name) =>
  /^(mock[A-Z]|getMock|with|when|calledWith)/.test(name),
)

describe.each([
  ['a method', 'Mailer.send', () => fake('Mailer').send],
  ['a given method', 'Mailer.send', () => fake.partial('Mailer', { send() {} }).send],
  ["a class's method", 'Account.deposit', () => fake(Account).deposit],
  ['a function fake', 'notify', () => fakeFunction('notify')],
  ['a nested function fake', 'axios', () => fakeFunction.nested('axios')],
  ['a member of a deep fake', 'db.user.find', () => fake.deep('db').user.find],
  ['a member of a nested fake', 'db.user.find', () => fake.strict.nested('db').user.find],
  ['a class stand-in', 'Account', () => fakeClass(Account)],
  ['a static method', 'Account.open', () => fakeClass(Account).open],
])("the runner's mock API on %s", (_, name, make) => {
  test('is misuse, in each of its methods', () => {
    expect(MOCK_METHODS.length).toBeGreaterThan(14)
    for (const method of MOCK_METHODS)
      expect(misuse(() => make()[method](1))).toContain(
        `${name} is not the runner's mock, so it has no ${method}. `,
      )
  })

  test('is misuse, in each part of mock', () => {
    for (const part of ['calls', 'lastCall', 'results', 'instances', 'contexts', 'invocationCallOrder'])
      expect(misuse(() => make().mock[part])).toContain(
        `${name} is not the runner's mock, so it has no mock.${part}. `,
      )
  })

  test('does not upset the runner when it asks, wraps or prints', () => {
    const fn = make()
    const owner = { fn }
    expect(mocker.isMockFunction(fn)).toBe(false)
    expect(() => expect(owner).toEqual({})).toThrow(/equal/)
    mocker.spyOn(owner, 'fn').mockReturnValue('theirs')
    expect(owner.fn()).toBe('theirs')
    expect(owner.fn.mock.calls).toEqual([[]])
    owner.fn.mockRestore()
    expect(fn).not.toHaveBeenCalled()
  })
})

test.each([
  [() => fake('M').send.mockResolvedValueOnce(1), "Use stubNext(fake, 'send').andResolve(value)."],
  [() => fake('M').send.calledWith(1), "Use stub(fake, 'send').with(...args), and then an answer."],
  [() => fake('M').send.mockClear(), "Use clearCalls(fake, 'send')."],
  [() => fake('M').send.mockReset(), "Use reset(fake, 'send')."],
  [
    () => fake('M').send.mockReturnThis(),
    "Use stub(fake, 'send').andReturn(fake), or fake.fluent for all its methods.",
  ],
  [() => fake('M').send.mock.calls, "Use received(fake, 'send')?.calls, where each has its args."],
  [() => fake.deep('db').user.find.mockRejectedValue(1), "Use stub(db.user, 'find').andReject(error)."],
  [() => fakeFunction().mockImplementationOnce(1), 'Use stubNext(fn).andCall(body).'],
  [() => fakeFunction().mock.lastCall, "Use received(fn, '()')?.calls.at(-1)?.args."],
  [() => fakeClass(Account).mockImplementation(1), "Use stub(Account, 'new()').andCall(body)."],
])('the error names the form to write: %#', (use, remedy) => {
  expect(misuse(use).replace(/^.*? so it has no \S+ /, '')).toBe(remedy)
})

test("a mock's names are a nested member's own once they are stubbed, and mock itself always is", () => {
  const { server } = fake.nested()
  stub(server, 'mockClear').andReturn('cleared')
  expect([server.mockClear(), server.mock('/a'), server.mock.get('/b')]).toEqual([
    'cleared',
    undefined,
    undefined,
  ])
  expect(callsTo(server).map(({ member }) => member)).toEqual(['mockClear', 'mock'])
})

test("the mock-extended libraries' mockClear and mockReset are misuse on a fake, and pass one inside a mock", async () => {
  const { mock, mockClear, mockReset } = await loadMockExtended()
  expect(misuse(() => mockReset(fake.nested('db')))).toBe(
    "db is not another library's mock, so mockReset(…) can't reach it. Use reset(fake), or leave it out: each test starts clean.",
  )
  expect(misuse(() => mockClear(fake(Account)))).toContain('Use clearCalls(fake)')
  expect(misuse(() => mockClear(fake.nested('db').user))).toContain("Use clearCalls(db, 'user').")
  const [holder, inner] = [mock(), fake.strict.partial()]
  holder.inner = inner
  mockReset(holder)
  expect(callsTo(inner)).toEqual([])
})

const Bank = role('Account', { deposit: { arity: 1, returns: arg.ofType(Number) }, 'get owner': {} })

describe.each([
  ['an interface fake', (members) => fake('Account', members)],
  ['a partial fake', (members) => fake.partial('Account', members)],
  ['a nested fake', (members) => fake.nested('Account', members)],
  ['a strict fake of a class', (members) => fake.strict(Account, members)],
  ['a fake of a role', (members) => fake(Bank, members)],
])('%s', (_, make) => {
  test('keeps a given mock programmable, and both record each call', () => {
    const deposit = mocker.fn(() => 0)
    const account = make({ deposit })
    deposit.mockReturnValueOnce(1)
    account.deposit.mockReturnValueOnce(2)
    stub(account, 'deposit').with(30).andReturn(3)
    expect([10, 20, 30, 40].map((amount) => account.deposit(amount))).toEqual([1, 2, 3, 0])
    expect(account.deposit.mock.calls).toEqual([[10], [20], [30], [40]])
    expect(deposit).toHaveBeenCalledTimes(4)
    expect(account.deposit).toHaveBeenCalledTimes(4)
    expect(account).toHaveReceivedTimes(4, 'deposit')
  })

  test.each([
    ['mockClear', (account) => account.deposit.mockClear()],
    ['mockReset', (account) => account.deposit.mockReset()],
    ['clearAllMocks', () => mocker.clearAllMocks()],
    ['clearCalls', (account) => clearCalls(account)],
    ['clearCalls of the member', (account) => clearCalls(account, 'deposit')],
  ])('and a given mock both forget their calls at %s', (_, forget) => {
    const deposit = mocker.fn(() => 0)
    const account = make({ deposit })
    account.deposit(1)
    forget(account)
    expect(deposit).not.toHaveBeenCalled()
    expect(account).not.toHaveReceived('deposit')
  })

  test("forwards to another library's mock, however late that is programmed", async () => {
    const { mock, mockClear } = await loadMockExtended()
    const theirs = mock({ owner: 'ann' })
    const account = make(theirs)
    theirs.deposit.calledWith(1).mockReturnValue(10)
    account.deposit.calledWith(2).mockReturnValue(20)
    stub(account, 'deposit').with(3).andReturn(30)
    expect([account.deposit(1), account.deposit(2), account.deposit(3), account.owner]).toEqual([
      10,
      20,
      30,
      'ann',
    ])
    expect(theirs.deposit).toHaveBeenCalledTimes(3)
    expect(account).toHaveReceived('deposit').thrice()
    mockClear(account)
    expect(theirs.deposit).not.toHaveBeenCalled()
    expect(account).not.toHaveReceived('deposit')
  })
})

describe('a fake that forwards', () => {
  test('follows what is put on the mock later', async () => {
    const theirs = (await loadMockExtended()).mock()
    const gateway = fake('Gateway', theirs)
    expect(gateway.charge()).toBeUndefined()
    theirs.charge = mocker.fn(() => 'replaced')
    theirs.currency = 'EUR'
    expect([gateway.charge(), gateway.currency]).toEqual(['replaced', 'EUR'])
  })

  test('takes nothing from the mock that printers made it invent', async () => {
    const theirs = (await loadMockExtended()).mock()
    void [theirs.asymmetricMatch, theirs.$$typeof, theirs.toJSON, theirs.nodeType]
    const gateway = fake('Gateway', theirs)
    expect([gateway.asymmetricMatch, gateway.$$typeof, gateway.nodeType, JSON.stringify(gateway)]).toEqual([
      undefined,
      undefined,
      undefined,
      '"[Fake Gateway]"',
    ])
    expect(await gateway).toBe(gateway)
  })

  test('to mockDeep records at every depth, if it is nested', async () => {
    const theirs = (await loadMockExtended()).mockDeep()
    const [db, flat] = [fake.nested('db', theirs), fake('db', theirs)]
    theirs.user.find.mockReturnValueOnce('ann')
    db.user.find.mockReturnValueOnce('bob').mockReturnValueOnce('cy')
    expect([db.user.find(1), db.user.find(2), flat.user.find(3), db.post.find()]).toEqual([
      'ann',
      'bob',
      'cy',
      undefined,
    ])
    expect(db.user).toHaveReceived('find').twice()
    expect(db.user.find.mock.calls).toEqual([[1], [2], [3]])
  })

  test("for a role checks the mock's answers", async () => {
    const theirs = (await loadMockExtended()).mock()
    theirs.deposit.mockReturnValue('ten')
    expect(misuse(() => asTest(() => swallow(() => fake(Bank, theirs).deposit(1))))).toContain(
      'Account\'s deposit can\'t answer "ten"',
    )
  })
})

test('a mock that is the body of a function fake stays programmable through it', () => {
  const notify = fakeFunction('notify', mocker.fn())
  notify.mockReturnValue(1)
  expect([notify('ann'), notify.mock.calls]).toEqual([1, [['ann']]])
  notify.mockClear()
  expect(notify).not.toHaveReceived('()')
})

test('a call that a stub is still answering is on record, though the given mock has yet to hear of it', () => {
  const mailer = fake({ send: mocker.fn() })
  stub(mailer, 'send').andCall(() => expect(mailer).toHaveReceived('send').once())
  mailer.send()
  expect(mailer).toHaveReceived('send').once()
})
