// Members that hold a function fake or a runner's mock, named through their holder.
import {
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
  mocker,
  neverReceived,
  received,
  spy,
  stub,
  test,
  verify,
  verifyOrder,
} from './runner.js'
import { Account, failure, lines, misuse } from './support.js'

const TWO_CLOCKS =
  "The order of these calls is unknown: some went to the runner's mocks, which number their calls separately. " +
  'Call spy(holder) on the object that holds the mocks before the code runs.'

describe.each([
  ["the runner's mocks", (body) => mocker.fn(body)],
  ['function fakes', (body) => fakeFunction('held', body)],
])('an object of %s', (_, make) => {
  function used() {
    const mailer = { id: 1, open: make(), send: make(() => 'sent'), close: make() }
    mailer.open()
    mailer.send('ann')
    mailer.send('bob')
    return mailer
  }

  test('gets the right verdict on calls, counts and negations', () => {
    const mailer = used()
    expect(mailer).toHaveReceived('send', 'ann').once()
    expect(mailer).toHaveReceivedTimes(2, 'send')
    expect(mailer).not.toHaveReceived('close')
    verify(mailer).neverReceived('send', 'cy')
    expect(failure(() => verify(mailer).neverReceived('send', 'bob'))).toBe(
      lines(
        'Expected the object not to have received send("bob").',
        'It received send twice, once with those arguments:',
        '',
        '  1. send("ann")',
        '  2. send("bob")     matches',
      ),
    )
  })

  test("lists its other members' calls in a failure", () => {
    expect(failure(() => expect(used()).toHaveReceived('close'))).toBe(
      lines(
        'Expected the object to have received close.',
        'It never received close. It received:',
        '',
        '  1. open()',
        '  2. send("ann")',
        '  3. send("bob")',
      ),
    )
  })

  test('has an order, and calls to account for', () => {
    const mailer = used()
    expect([call(mailer, 'send', 'bob'), call(mailer, 'open')]).not.toHaveHappenedInOrder()
    verifyOrder(call(mailer, 'open'), call(mailer, 'send', 'ann'))
    expect(failure(() => expect(mailer).toHaveReceivedNothingElse())).toBe(
      lines(
        'Expected the object to have received nothing else.',
        'It received 1 call that no assertion or .expected stub accounts for:',
        '',
        '  1. send("bob")',
      ),
    )
    expect(mailer).toHaveReceived('send', 'bob')
    expect(mailer).toHaveReceivedNothingElse()
  })

  test('answers the queries, and captures each call once', () => {
    const [mailer, to] = [used(), arg.captor()]
    expect(mailer).toHaveReceived('send', to)
    expect(mailer).toHaveReceived('send', to)
    expect(to.values).toEqual(['ann', 'bob'])
    expect(callsTo(mailer).map(({ member, args }) => [member, ...args])).toEqual([
      ['open'],
      ['send', 'ann'],
      ['send', 'bob'],
    ])
    expect(received(mailer, 'send', 'bob').calls).toEqual([
      {
        member: 'send',
        args: ['bob'],
        this: mailer,
        outcome: { kind: 'returned', value: 'sent' },
        order: expect.any(Number),
      },
    ])
    expect([neverReceived(mailer, 'close'), neverReceived(mailer, 'open')]).toEqual([true, false])
    expect(explain(mailer)).toContain('2. send("ann") returned "sent"')
  })

  test('forgets its calls to clearCalls', () => {
    const mailer = used()
    clearCalls(mailer, 'send')
    expect(callsTo(mailer).map(({ member }) => member)).toEqual(['open'])
    clearCalls(mailer)
    expect(callsTo(mailer)).toEqual([])
  })

  test('refuses a name that holds none', () => {
    const mailer = { ...used(), real() {} }
    expect(['sned', 'real'].map((name) => misuse(() => expect(mailer).not.toHaveReceived(name)))).toEqual([
      "There is no member 'sned' on the object. Did you mean 'send'?",
      "'real' of the object is not watched, so its calls were not recorded. Call spy(object, 'real') or stub it before the code runs.",
    ])
  })

  test('one that was assigned to a fake is named through the fake', () => {
    const element = fake('Element')
    element.exit = make()
    element.exit(1)
    expect(element).toHaveReceived('exit', 1).once()
    expect(element).not.toHaveReceived('exit', 2)
  })

  test('hears of the calls that a stub on its holder answers, once each', () => {
    const get = make(() => 'own')
    const store = { get }
    stub(store, 'get').with('a').andReturn('stubbed')
    stub(store, 'get').with('b').andThrow(new Error('down'))
    stub(store, 'get').with('c').andCallOriginal()
    expect(() => store.get('b')).toThrow('down')
    expect([store.get('a'), store.get('c'), store.get('d')]).toEqual(['stubbed', 'own', 'own'])
    for (const fn of [get, store.get]) expect(fn).toHaveBeenCalledTimes(4)
    expect(get).toHaveBeenNthCalledWith(2, 'a')
    expect(get).toHaveNthReturnedWith(2, 'stubbed')
    expect(get).toHaveReturnedTimes(3)
    expect(store).toHaveReceived('get').exactly(4)
  })

  test('hears once of a call whose stub reaches it later', async () => {
    const get = make()
    const store = { get }
    stub(store, 'get').andWrapOriginal(async (original) => original(await 'late'))
    await store.get()
    expect(get).toHaveBeenCalledTimes(1)
    expect(store).toHaveReceived('get').once()
  })

  test('a watch counts the calls that go round it, but not those before it', () => {
    const send = make()
    send('before')
    const mailer = spy({ send })
    send('round')
    mailer.send('through')
    expect(callsTo(mailer).map(({ args }) => args[0])).toEqual(['round', 'through'])
  })

  test('has an order between a stubbed member and the others', () => {
    const db = { begin: make(), query: make(), commit: make() }
    stub(db, 'query').andReturn([])
    db.begin()
    db.query()
    db.commit()
    verifyOrder(call(db, 'begin'), call(db, 'query'), call(db, 'commit'))
    expect([call(db, 'query'), call(db, 'begin')]).not.toHaveHappenedInOrder()
  })
})

test("a stub over a mock leaves the mock's own answers queued", () => {
  const store = { get: mocker.fn().mockReturnValueOnce('first').mockReturnValue('later') }
  stub(store, 'get').with('a').andReturn('stubbed')
  expect([store.get('a'), store.get('b'), store.get('b')]).toEqual(['stubbed', 'first', 'later'])
})

test("a bare mock's calls are the member '()', and a spyOn is a mock like any other", () => {
  const [notify, account] = [mocker.fn(), new Account()]
  mocker.spyOn(account, 'deposit')
  notify(account.deposit(5))
  expect(notify).toHaveReceived('()', 5).once()
  expect(account).toHaveReceived('deposit', 5).once()
})

test("a stand-in's construction is a call of the member that holds it", () => {
  const sdk = { Account: fakeClass(Account) }
  new sdk.Account('ann')
  expect(sdk).toHaveReceived('Account', 'ann').once()
})

test("the order of a mock's calls and a fake's is refused, unless the holder is watched", () => {
  const [db, mailer] = [fake('Db'), { send: mocker.fn() }]
  const run = () => (db.commit(), mailer.send())
  const steps = () => [call(db, 'commit'), call(mailer, 'send')]
  run()
  expect(misuse(() => expect(steps()).not.toHaveHappenedInOrder())).toBe(TWO_CLOCKS)
  clearCalls(db)
  spy(mailer)
  run()
  expect(steps()).toHaveHappenedInOrder()
})
