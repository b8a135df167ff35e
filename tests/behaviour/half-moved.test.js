// Files that mix the runner's mocks, plain objects and fakes.
import { loadMockExtended } from './mock-extended.js'
import {
  anyInstance,
  callsTo,
  clearCalls,
  define,
  describe,
  expect,
  fake,
  fakeFunction,
  fakeModule,
  mocker,
  reset,
  spy,
  stub,
  test,
  verify,
} from './runner.js'
import { Account, failure, lines, misuse } from './support.js'

const unaccounted = (name, call) =>
  lines(
    `Expected ${name} to have received nothing else.`,
    'It received 1 call that no assertion or .expected stub accounts for:',
    '',
    `  1. ${call}`,
  )
const nothingElse = (subject) => failure(() => verify(subject).receivedNothingElse())

describe('nothing else covers', () => {
  test.each([
    ["the runner's mocks", () => mocker.fn()],
    ['function fakes', () => fakeFunction()],
  ])("%s in a holder's nested objects", (_, make) => {
    const db = { connect: make(), models: { user: { find: make() } } }
    db.models.root = db
    db.connect()
    db.models.user.find(1)
    expect(db).toHaveReceived('connect')

    expect(nothingElse(db)).toBe(unaccounted('the object', 'the object.models.user.find(1)'))
    expect(db.models.user).toHaveReceived('find', 1)
    expect(db).toHaveReceivedNothingElse()
  })

  test('a stubbed mock further in, once', () => {
    const db = { connect: mocker.fn(), user: { find: fakeFunction(), save: mocker.fn() } }
    stub(db.user, 'find').with(1).andReturn('ann')
    stub(db.user, 'save').with(1).andReturn(true)
    for (const id of [1, 2]) db.user.save(id, db.user.find(id))

    expect(db.user).toHaveReceived('find').twice()
    expect(db.user).toHaveReceived('save').twice()
    expect(db).toHaveReceivedNothingElse()
  })

  test('a mock that was assigned deep in a nested fake', () => {
    const db = fake.nested('db')
    db.user.find = mocker.fn()
    db.user.find(1)

    expect(nothingElse(db)).toBe(unaccounted('db', 'db.user.find(1)'))
  })

  test("the statics of a faked module's class, and the methods of its callable client", () => {
    const bank = fakeModule({ Account, http: Object.assign(() => {}, { get() {} }) }, 'bank')
    bank.Account.open('ann')
    expect(nothingElse(bank)).toBe(unaccounted('bank', 'Account.open("ann")'))
    expect(bank.Account).toHaveReceived('open')

    bank.http.get('/')
    expect(nothingElse(bank)).toBe(unaccounted('bank', 'bank.http.get("/")'))
  })

  test("another library's deep mock, alone and behind a fake", async () => {
    const db = (await loadMockExtended()).mockDeep()
    db.user.find(1)

    expect(nothingElse(db)).toBe(unaccounted('the object', 'the object.user.find(1)'))
    expect(nothingElse(fake('db', db))).toBe(unaccounted('db', 'db.user.find(1)'))
    expect(db.user).toHaveReceived('find', 1)
    expect(db).toHaveReceivedNothingElse()
  })

  test('the mocks beside a watched method of a plain object', () => {
    const mailer = spy({ format() {}, send: mocker.fn() }, 'format')
    mailer.send('ann')

    expect(nothingElse(mailer)).toBe(unaccounted('the object', 'send("ann")'))
  })
})

describe.each([
  ["the runner's mock", (body) => mocker.fn(body)],
  ['a function fake', (body) => fakeFunction('onDone', body)],
])('%s that a watched instance was handed', (_, make) => {
  class Job {
    constructor(onDone) {
      this.onDone = onDone
    }

    run() {
      this.onDone()
    }
  }

  test('is a collaborator, and not part of it', () => {
    const onDone = make()
    const job = spy(new Job(onDone), 'run')
    job.run()

    expect(callsTo(job).map(({ member }) => member)).toEqual(['run'])
    expect(job).toHaveReceived('run')
    expect(job).toHaveReceivedNothingElse()
    reset(job)
    expect(onDone).toHaveBeenCalledTimes(1)
  })
})

describe('a mock on a prototype', () => {
  function twoAccounts() {
    class Checking extends Account {}
    Checking.prototype.deposit = mocker.fn()
    return [new Checking(), new Checking(), Checking]
  }

  test('counts for the instance that was called, and for anyInstance', () => {
    const [called, idle, Checking] = twoAccounts()
    called.deposit(1)

    expect(called).toHaveReceived('deposit', 1).once()
    expect(anyInstance(Checking)).toHaveReceived('deposit', 1).once()
    expect(failure(() => verify(idle).received('deposit'))).toBe(
      lines('Expected Checking to have received deposit.', 'It received no calls at all.'),
    )
  })

  test("doesn't count for a watched instance that was not called", () => {
    const [called, idle] = twoAccounts()
    spy(idle, 'deposit')
    called.deposit(1)

    expect(idle).not.toHaveReceived('deposit')
  })
})

test('clearing one user of a shared mock leaves the calls of the others', () => {
  const log = mocker.fn()
  const [first, second] = [fake('first', { info: log, warn: log }), fake('second', { info: log })]
  first.info()
  first.warn()
  second.info()

  clearCalls(first, 'info')

  expect(first).not.toHaveReceived('info')
  expect(first).toHaveReceived('warn').once()
  expect(second).toHaveReceived('info').once()
})

test.each(['mockClear', 'mockReset'])('%s on a stubbed mock clears both records', (clear) => {
  const cache = { get: mocker.fn() }
  stub(cache, 'get').andReturn('x')
  cache.get('before')

  cache.get[clear]()
  cache.get('after')

  expect(callsTo(cache).map(({ args }) => args)).toEqual([['after']])
  expect(cache.get.mock.calls).toEqual([['after']])
})

test('a function fake is still a subject after its holder was stubbed', () => {
  define(globalThis, 'matchMedia', fakeFunction('matchMedia'))
  stub(globalThis, 'matchMedia').with('print').andReturn({ matches: true })
  globalThis.matchMedia('print')
  globalThis.matchMedia('screen')

  expect(globalThis.matchMedia).toHaveReceived('()').twice()
})

test("'new()' of the runner's mock names the member to use", () => {
  expect(misuse(() => verify(mocker.fn()).neverReceived('new()'))).toBe(
    "The runner's mock records construction as an ordinary call. Name the member '()' in place of 'new()'.",
  )
})

describe('a count holds after the runner has taken off what the watch lay on', () => {
  test('fake timers', () => {
    mocker.useFakeTimers()
    spy(globalThis, 'setTimeout')
    setTimeout(() => {}, 5)
    mocker.useRealTimers()

    expect(globalThis).toHaveReceived('setTimeout').once()
  })

  test('a spy', () => {
    const tool = { run() {} }
    const beneath = mocker.spyOn(tool, 'run')
    spy(tool).run()
    beneath.mockRestore()

    expect(tool).toHaveReceived('run').once()
  })
})

test('a locked global is refused with no word of modules', () => {
  expect(misuse(() => define(globalThis, 'Infinity', 1))).toBe(
    "Can't replace 'Infinity' of globalThis: it does not allow that property to be redefined. Pass the code a fake instead.",
  )
})

describe('an object with methods among the members of a deep fake', () => {
  test('shares its state with the fake, both ways', () => {
    const counter = {
      count: 0,
      inner: { on: false, run() {} },
      add() {
        this.count++
      },
    }
    const app = fake.deep('app', { counter })

    app.counter.add()
    counter.inner.on = true
    counter.label = 'late'
    expect([counter.count, app.counter.inner.on, app.counter.label]).toEqual([1, true, 'late'])

    delete app.counter.count
    expect(Object.keys(counter)).toEqual(['inner', 'add', 'label'])
    expect(Object.keys(app.counter)).toEqual(['inner', 'add', 'label'])
  })

  test('can be stubbed and asserted on directly', () => {
    const repo = { save: () => 'given' }
    const app = fake.deep('app', { repo })
    app.repo.save(1)
    stub(repo, 'save').andReturn('stubbed')

    expect(app.repo.save(2)).toBe('stubbed')
    expect(repo).toHaveReceived('save', 2).once()
    expect(app.repo).toHaveReceived('save').twice()
  })
})

test('an object among the members of a nested fake prints as its data, and that is no call', () => {
  const db = fake.nested('db', { user: { id: 1, find() {} } })

  expect(JSON.stringify(db.user)).toBe('{"id":1}')
  expect(() => expect(db.user).toBe(2)).toThrow(/id"?: 1/)
  expect(db).toHaveReceivedNothingElse()
})

describe.each([
  ['a fake', () => fake('Mailer')],
  ['a nested fake', () => fake.nested('db').user],
  [
    'a fake of a class',
    () =>
      fake(
        class Mailer {
          send() {}
        },
      ),
  ],
])("the runner's spy on a method of %s", (_, make) => {
  test('counts each call once, whichever of them answers', () => {
    const mailer = make()
    mailer.send('before')
    mocker.spyOn(mailer, 'send').mockReturnValueOnce(true)
    mailer.send('answered')
    mailer.send('passed on')

    for (const to of ['before', 'answered', 'passed on']) expect(mailer).toHaveReceived('send', to).once()
    expect(mailer).toHaveReceived('send').thrice()
    expect(mailer).toHaveReceivedNothingElse()
  })

  test('leaves the method when it is restored', () => {
    const mailer = make()
    mocker.spyOn(mailer, 'send').mockRestore()
    stub(mailer, 'send').andReturn(true)

    expect(mailer.send('ann')).toBe(true)
    expect(mailer).toHaveReceived('send', 'ann').once()
  })
})

test("a named export that is also a member of a module's default function is one fake", () => {
  const json = () => 'real'
  const web = fakeModule({ default: Object.assign(function app() {}, { json }), json }, 'web')
  stub(web, 'json').with(1).andReturn('named')
  stub(web.default, 'json').with(2).andReturn('member')

  expect([web.default.json(1), web.json(2)]).toEqual(['named', 'member'])
  expect(() => verify(web.default).receivedNothingElse()).toThrow('It received 2 calls')
  expect(web.default).toHaveReceived('json').twice()
  expect(web).toHaveReceived('json').twice()
  expect(web).toHaveReceivedNothingElse()
})
