// The runners' own mock matchers and tools, used on our functions.
import {
  anyInstance,
  arg,
  callsTo,
  clearCalls,
  describe,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  mocker,
  spy,
  stub,
  test,
} from './runner.js'
import { Account, asTest, misuse } from './support.js'

const isVitest = 'waitFor' in mocker

function onMember(target, member, name, holder = target) {
  return { target, member, name, read: () => holder[member], call: (...args) => holder[member](...args) }
}

function onItself(target, name) {
  return { target, member: '()', name, read: () => target, call: (...args) => target(...args) }
}

class Wallet {
  add() {}
}

const KINDS = {
  "an interface fake's method": () => onMember(fake('Mailer'), 'send', 'Mailer.send'),
  'a given method': () => onMember(fake('Mailer', { send() {} }), 'send', 'Mailer.send'),
  "a class fake's method": () => onMember(fake(Account), 'deposit', 'Account.deposit'),
  "a stand-in's static": () => onMember(fakeClass(Account), 'open', 'Account.open'),
  'a function fake': () => onItself(fakeFunction('notify'), 'notify'),
  "a deep fake's member": () => onMember(fake.deep('db').user, 'find', 'db.user.find'),
  'a watched real method': () => onMember(spy(new Wallet()), 'add', 'Wallet.add'),
  'a method watched on any instance': () => onMember(spy(anyInstance(Wallet)), 'add', 'Wallet', new Wallet()),
}

/** Each is true or false of the calls (1, 'a') => 'one' and (2) => 'two'. */
const CLAIMS = [
  [true, 'toHaveBeenCalled'],
  [true, 'toHaveBeenCalledTimes', 2],
  [false, 'toHaveBeenCalledTimes', 1],
  [true, 'toHaveBeenCalledWith', 1, 'a'],
  [true, 'toHaveBeenCalledWith', expect.any(Number), arg.matching(/a/)],
  [false, 'toHaveBeenCalledWith', 1],
  [false, 'toHaveBeenCalledWith', arg.greaterThan(2)],
  [true, 'toHaveBeenLastCalledWith', 2],
  [false, 'toHaveBeenLastCalledWith', 1, 'a'],
  [true, 'toHaveBeenNthCalledWith', 1, 1, 'a'],
  [false, 'toHaveBeenNthCalledWith', 2, 1, 'a'],
  [true, 'toHaveReturned'],
  [true, 'toHaveReturnedTimes', 2],
  [false, 'toHaveReturnedTimes', 3],
  [true, 'toHaveReturnedWith', 'one'],
  [false, 'toHaveReturnedWith', 'three'],
  [true, 'toHaveLastReturnedWith', 'two'],
  [false, 'toHaveLastReturnedWith', 'one'],
  [true, 'toHaveNthReturnedWith', 1, 'one'],
  [false, 'toHaveNthReturnedWith', 2, 'one'],
]

const hasRun = (fn) => mocker.isMockFunction(fn) && fn.mock.calls.length > 0

// As other libraries write them: what is no mock is taken for one that was never called.
expect.extend({
  toHaveRunFor: (fn, first) => ({
    pass: hasRun(fn) && fn.mock.calls.some((args) => args[0] === first),
    message: () => `${fn.getMockName()} ran ${fn.mock.calls.length} times`,
  }),
  toAllHaveRun: (fns) => ({ pass: fns.every(hasRun), message: () => 'some ran' }),
  toRunSoon: async (fn) => ({ pass: hasRun(await fn), message: () => 'it ran' }),
  toBeJust: (actual, expected) => ({ pass: actual === expected, message: () => 'another' }),
})

test('a matcher that is added once there are doubles reads them too, but not in order with a mock', () => {
  const notify = fakeFunction('notify')
  const first = (fn) => fn.mock.invocationCallOrder[0]
  expect.extend({
    toHaveRunAtAll: (fn) => ({ pass: hasRun(fn), message: () => 'it ran' }),
    toPrecede: (a, b) => ({ pass: first(a) < first(b), message: () => 'order' }),
  })
  notify()
  expect(() => expect(notify).not.toHaveRunAtAll()).toThrow('it ran')
  expect(misuse(() => expect(mocker.fn()).not.toPrecede(notify))).toBe(
    "toPrecede can't tell whether a fake or the runner's mock was called first, because each numbers its calls separately. Make both of them fakes.",
  )
})

describe.each(Object.keys(KINDS))('%s', (kind) => {
  function called() {
    const subject = KINDS[kind]()
    stub(subject.target, subject.member).andReturn('one', 'two')
    subject.call(1, 'a')
    subject.call(2)
    return subject
  }

  test('gets the right verdict from each mock matcher, and the opposite under .not', () => {
    const { read, name } = called()
    for (const [isTrue, matcher, ...args] of CLAIMS) {
      const [passing, failing] = isTrue
        ? [expect(read()), expect(read()).not]
        : [expect(read()).not, expect(read())]
      passing[matcher](...args)
      expect(() => failing[matcher](...args)).toThrow(name)
    }
  })

  test("is read by another library's mock matchers, whatever their names, and is itself to the others", async () => {
    const { read, name } = called()
    expect(read()).toHaveRunFor(2)
    expect([read()]).toAllHaveRun()
    await expect(read()).toRunSoon()
    expect(() => expect(read()).not.toHaveRunFor(2)).toThrow(name)
    expect(() => expect([read()]).not.toAllHaveRun()).toThrow('some ran')
    await expect(expect(read()).not.toRunSoon()).rejects.toThrow('it ran')
    expect(read()).toBeJust(read())
    expect(mocker.isMockFunction(read())).toBe(false)
  })

  test('has no calls before it is called', () => {
    const { read, name } = KINDS[kind]()
    expect(read()).not.toHaveBeenCalled()
    expect(() => expect(read()).toHaveBeenCalled()).toThrow(name)
  })

  test('can be awaited', async () => {
    const { read, name } = called()
    await expect(Promise.resolve(read())).resolves.toHaveBeenCalledTimes(2)
    const failed = await expect(Promise.resolve(read()))
      .resolves.not.toHaveBeenCalled()
      .then(undefined, (error) => error)
    expect(failed.message).toContain(name)
  })

  test("keeps its calls and stubs through the runner's resets, and loses the calls to clearCalls", () => {
    const { read, call, target } = called()
    mocker.clearAllMocks()
    mocker.resetAllMocks()
    mocker.restoreAllMocks()
    expect(call()).toBe('two')
    expect(read()).toHaveBeenCalledTimes(3)
    clearCalls(target)
    expect(read()).not.toHaveBeenCalled()
  })

  test("is no mock to the runner's other tools, so mocker.fn wraps it", () => {
    const { read } = called()
    const wrapper = mocker.fn(read())
    expect([mocker.isMockFunction(read()), wrapper === read()]).toEqual([false, false])
    expect(wrapper(3)).toBe('two')
    expect(wrapper).toHaveBeenCalledTimes(1)
    expect(read()).toHaveBeenCalledTimes(3)
  })
})

describe('what the mock matchers see', () => {
  test('the arguments as they were at the call', () => {
    const [mailer, to] = [fake(), ['ann']]
    mailer.send(to)
    to.pop()
    expect(mailer.send).toHaveBeenCalledWith(['ann'])
    expect(mailer.send).not.toHaveBeenCalledWith([])
  })

  test('a fake among the arguments equals only itself, and a function there stays as it is', () => {
    const [bus, listener, callback] = [fake(), fake('Listener'), fakeFunction()]
    bus.on(listener, callback)
    expect(bus.on).toHaveBeenCalledWith(listener, callback)
    expect(bus.on).not.toHaveBeenCalledWith(fake('Listener'), callback)
    expect(bus.on).not.toHaveBeenCalledWith(listener, fakeFunction())
  })

  test('a call that threw, which did not return', () => {
    const mailer = fake()
    stub(mailer, 'send').andThrow(new Error('down'))
    expect(() => mailer.send()).toThrow('down')
    expect(mailer.send).toHaveBeenCalledTimes(1)
    expect(mailer.send).not.toHaveReturned()
  })

  test('construction, as a call of the class', () => {
    const [StandIn, sdk] = [fakeClass(Account), fake.deep()]
    const made = new StandIn('ann')
    new sdk.Client('key')
    expect(StandIn).toHaveBeenCalledWith('ann')
    expect(() => expect(StandIn).not.toHaveBeenCalled()).toThrow('Account')
    expect(StandIn).toHaveReturnedWith(made)
    expect(sdk.Client).toHaveBeenCalledWith('key')
  })

  test("only the running test's calls", () => {
    const mailer = fake()
    asTest(() => mailer.send('ann'))
    asTest(() => expect(mailer.send).not.toHaveBeenCalled())
  })

  test('a strict fake, which they do not call', () => {
    const mailer = fake.strict('Mailer')
    expect(mailer.send).not.toHaveBeenCalled()
    expect(callsTo(mailer)).toEqual([])
  })

  test('a function fake that was given as a member', () => {
    const notify = fakeFunction('notify')
    const mailer = fake({ notify })
    mailer.notify('ann')
    expect(mailer.notify).toHaveBeenCalledWith('ann')
    expect(notify).toHaveBeenCalledWith('ann')
  })

  test.each([
    ['an object fake', () => fake()],
    ['a deep fake', () => fake.deep()],
    ['a real method that is not watched', () => spy(new Account(), 'sync').deposit],
    ['a bound copy of a method', () => fake().send.bind(null)],
  ])('no mock in %s, also under .not', (_, make) => {
    expect(() => expect(make()).not.toHaveBeenCalled()).toThrow(/spy/)
  })
})

describe('what is no business of ours', () => {
  test("a mock's names are ordinary members of an object fake", () => {
    const server = fake()
    server.mock('/a')
    server.mockClear()
    expect(callsTo(server).map(({ member }) => member)).toEqual(['mock', 'mockClear'])
  })

  test('a given function keeps its own members of those names', () => {
    const fetch = Object.assign(() => {}, { mock: () => 1, mockReturnValue: () => 2 })
    const made = fake({ fetch })
    expect([made.fetch.mock(), made.fetch.mockReturnValue()]).toEqual([1, 2])
  })

  test("another library's deep mock, which answers every read, stays the runner's", () => {
    const theirs = new Proxy(mocker.fn(), {
      get: (target, key) => (key in target || key === 'calls' ? target[key] : mocker.fn()),
    })
    theirs(1)
    expect(theirs).toHaveBeenCalledWith(1)
  })
})

test('a mock matcher on the wrong level of a deep fake is misuse', () => {
  const db = fake.deep('db')
  expect(db.user).not.toHaveBeenCalled()
  db.user.find()
  expect(misuse(() => expect(db.user).not.toHaveBeenCalled())).toBe(
    'db.user was never called itself, but db.user.find was. Assert on that member.',
  )
})

describe("programming a fake as if it were the runner's mock", () => {
  test('is misuse that names the stub to write', () => {
    expect(misuse(() => fake('Mailer').send.mockReturnValue(true))).toBe(
      "Mailer.send is not the runner's mock, so it has no mockReturnValue. Use stub(fake, 'send').andReturn(value).",
    )
  })

  test('is misuse on a watched method too', () => {
    const wallet = spy(new Wallet())
    expect([() => wallet.add.mockReturnValue(1), () => wallet.add.mock.calls].map(misuse)).toEqual([
      "Wallet.add is not the runner's mock, so it has no mockReturnValue. Use stub(object, 'add').andReturn(value).",
      "Wallet.add is not the runner's mock, so it has no mock.calls. Use received(object, 'add')?.calls, where each has its args.",
    ])
  })
})

describe("beside the runner's own mocks", () => {
  test.each([
    ["a fake's method", () => fake('Mailer', { send: () => 'ours' })],
    ['a function fake', () => ({ send: fakeFunction() })],
    ['a watched method', () => spy({ send() {} })],
  ])('spyOn wraps %s, and restores it', (_, make) => {
    const owner = make()
    const ours = owner.send
    const theirs = mocker.spyOn(owner, 'send').mockReturnValueOnce('theirs')
    expect(owner.send(1)).toBe('theirs')
    owner.send(2)
    expect(owner.send).toHaveBeenCalledTimes(2)
    expect(theirs.mock.calls).toEqual([[1], [2]])
    theirs.mockRestore()
    expect(owner.send).toHaveBeenCalledTimes(1)
    expect(ours).toHaveBeenLastCalledWith(2)
  })

  test('a mock that is given as a member can still be programmed and cleared through the fake', () => {
    const mailer = fake({ send: mocker.fn() })
    mailer.send.mockReturnValue('theirs')
    expect(mailer.send('ann')).toBe('theirs')
    expect(mailer.send).toHaveBeenCalledWith('ann')
    mailer.send.mockClear()
    expect(mailer.send).not.toHaveBeenCalled()
  })

  test.each([
    ['a fake', () => fake({ send: mocker.fn() })],
    ['a real object', () => ({ send: mocker.fn() })],
  ])('a mock inside %s speaks for itself, and hears of the calls that our stub answers', (_, make) => {
    const mailer = make()
    mailer.send('before')
    stub(mailer, 'send').with('ann').andReturn('ours')
    mailer.send('ann')
    expect(mailer.send).toHaveBeenCalledTimes(2)
    expect(mailer.send).toHaveBeenCalledWith('before')
    expect(mailer).toHaveReceived('send', 'ann')
  })
})

describe('printing', () => {
  test('a function fake that was called is one line with its name, and records nothing more', () => {
    const [notify, db] = [fakeFunction('notify'), fake.deep('db')]
    notify(1)
    db.find(1)
    expect(notify).toMatchInlineSnapshot(`[Function]`)
    expect(db.find).toMatchInlineSnapshot(`[Function]`)
    expect([callsTo(notify).length, callsTo(db).length]).toEqual([1, 1])
  })
})

test('expect.assertions counts each assertion once, with its chain', () => {
  expect.assertions(5)
  const mailer = fake()
  mailer.send()
  expect(mailer).toHaveReceived('send').once()
  expect(mailer).not.toHaveReceived('send').twice()
  expect(mailer).toHaveReceivedTimes(1, 'send')
  expect(mailer).toHaveReceivedNothingElse()
  expect(mailer.send).toHaveBeenCalled()
})

if (!isVitest) {
  test('an assertion of ours is refused as an asymmetric matcher, where it would match anything', () => {
    expect(misuse(() => expect([new Wallet()]).toEqual([expect.not.toImplement(Wallet)]))).toBe(
      "toImplement is an assertion, and can't stand for a value. Write expect(subject).toImplement(…), or use an arg matcher.",
    )
  })
}

if (isVitest) {
  describe("Vitest's further mock matchers", () => {
    test('count one call', () => {
      const mailer = fake('Mailer')
      mailer.send('ann')
      expect(mailer.send).toHaveBeenCalledOnce()
      expect(mailer.send).toHaveBeenCalledExactlyOnceWith('ann')
      expect(() => expect(mailer.send).toHaveBeenCalledExactlyOnceWith('bob')).toThrow('Mailer.send')
    })

    test('compare the order of two fakes, and refuse a fake with a mock', () => {
      const [db, notify, theirs] = [fake('Db'), fakeFunction('notify'), mocker.fn()]
      db.commit()
      notify()
      theirs()
      expect(db.commit).toHaveBeenCalledBefore(notify)
      expect(() => expect(db.commit).toHaveBeenCalledAfter(notify)).toThrow('Db.commit')
      expect(misuse(() => expect(theirs).not.toHaveBeenCalledAfter(notify))).toBe(
        "toHaveBeenCalledAfter can't tell whether a fake or the runner's mock was called first, because each numbers its calls separately. Make both of them fakes.",
      )
    })

    test('know what andResolve and andReject settled with', async () => {
      const store = fake('Store')
      stub(store, 'load').andReject(new Error('busy')).andResolve('found')
      await store.load().catch(() => {})
      expect(store.load).not.toHaveResolved()
      await store.load()
      expect(store.load).toHaveResolvedTimes(1)
      expect(store.load).toHaveLastResolvedWith('found')
      expect(() => expect(store.load).toHaveResolvedWith('lost')).toThrow('Store.load')
    })

    test('refuse to guess what any other promise settled with', async () => {
      const account = spy(new Account())
      await account.sync()
      expect(misuse(() => expect(account.sync).not.toHaveResolved())).toBe(
        "Account.sync returned a promise that did not come from andResolve or andReject, and truefake doesn't follow those. " +
          "Assert on the promise itself, with await expect(promise).resolves. callsTo(…) has it as the call's outcome.",
      )
    })

    test('are waited for by expect.poll and vi.waitFor', async () => {
      const mailer = fake()
      const calling = () => (mailer.send(), mailer.send)
      await expect.poll(calling, { interval: 1 }).toHaveBeenCalledTimes(3)
      await mocker.waitFor(() => expect(calling()).toHaveBeenCalledTimes(6), { interval: 1 })
    })
  })
}
