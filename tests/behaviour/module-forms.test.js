// `fakeModule.nested`, `fakeModule.spy`, and what a faked function keeps. compat/modules.test.js has real libraries.
import {
  callsTo,
  describe,
  expect,
  fake,
  fakeClass,
  fakeModule,
  isFake,
  reset,
  stub,
  stubNext,
  test,
} from './runner.js'
import { Account, asTest, failure, lines, misuse } from './support.js'

const FORMS = [
  ['fakeModule', fakeModule],
  ['fakeModule.nested', fakeModule.nested],
  ['fakeModule.spy', fakeModule.spy],
]
const PROMISIFY = Symbol.for('nodejs.util.promisify.custom')

function real() {
  throw new Error('Real code ran.')
}

/** As dayjs and moment are built: a function that gives instances, and shares their prototype. */
function makeDay() {
  function Day(text) {
    this.text = text
  }
  Day.prototype.format = function () {
    return this.text
  }
  function day(text) {
    return new Day(text)
  }
  day.prototype = Day.prototype
  day.extend = (plugin) => plugin(day)
  return day
}

class NotFound extends Error {}

describe('fakeModule.nested', () => {
  test('fakes objects at any depth, keeps their data, and leaves pure data as it is', () => {
    const settings = { retries: 3, since: new Date(0), hosts: ['a'] }
    const analytics = { key: 'k', settings, track: () => real(), users: { identify: async () => real() } }
    const lib = fakeModule.nested({ analytics, settings, LIMIT: 5 }, 'lib')
    stub(lib.analytics, 'track').with('open').andReturn(true)

    expect([lib.analytics.track('open'), lib.analytics.track('close')]).toEqual([true, undefined])
    expect([lib.LIMIT, lib.analytics.key, lib.analytics.missing]).toEqual([5, 'k', undefined])
    expect([lib.settings === settings, lib.analytics.settings === settings]).toEqual([true, true])
    expect(Object.keys(lib.analytics)).toEqual(Object.keys(analytics))
    expect(JSON.stringify(lib.analytics)).toContain('{"key":"k","settings":{"retries":3')
    expect(lib.analytics.track).toHaveReceived('()').twice()
    expect(failure(() => expect(lib.analytics.users).toHaveReceived('identify'))).toBe(
      lines('Expected lib.analytics.users to have received identify.', 'It received no calls at all.'),
    )
  })

  test('refuses a name that the real object lacks', () => {
    const lib = fakeModule.nested({ analytics: { track() {} }, account: new Account('ann'), Account }, 'lib')
    expect(
      [
        () => stub(lib.analytics, 'trakc'),
        () => expect(lib.account).not.toHaveReceived('close'),
        () => stub(lib.Account, 'opne'),
      ].map(misuse),
    ).toEqual([
      "There is no member 'trakc' on lib.analytics. Did you mean 'track'?",
      "There is no member 'close' on lib.account. Check the name: the fake has only the members of the real export.",
      "Account has no static member 'opne'. Did you mean 'open'?",
    ])
  })

  test('fakes an instance with its fields and arrow methods, and runs no getter', async () => {
    const actual = Object.assign(new Account('ann'), { notify: () => real() })
    Object.defineProperty(actual, 'connection', { get: real, enumerable: true })
    const { account } = fakeModule.nested({ account: actual })
    stub(account, 'get balance').andReturn(7)

    expect(account).toBeInstanceOf(Account)
    expect([account.owner, account.balance, account.deposit(1), account.notify()]).toEqual([
      'ann',
      7,
      undefined,
      undefined,
    ])
    await expect(account.sync()).resolves.toBe(undefined)
    account.connection.query('select')
    expect(account.connection).toHaveReceived('query', 'select')
  })

  test('gives a promise for an async function, wherever it is', async () => {
    const lib = fakeModule.nested({ load: async () => real(), api: { save: async () => real() }, parse() {} })
    await expect(lib.load()).resolves.toBe(undefined)
    await expect(lib.api.save()).resolves.toBe(undefined)
    expect(lib.parse()).toBe(undefined)
  })

  test('gives one nested instance for new, which has the fields that a constructor would add', async () => {
    const lib = fakeModule.nested({ Account })
    const made = new lib.Account('ann')
    stub(new lib.Account().cards, 'create').andReturn('c1')

    expect([made.cards.create(), made instanceof Account, made instanceof lib.Account]).toEqual([
      'c1',
      true,
      true,
    ])
    await expect(made.sync()).resolves.toBe(undefined)
    reset(lib.Account)
    expect(made.cards.create()).toBe(undefined)
  })

  test("gives a subclass instances of its own, with the subclass's members", () => {
    class Cards extends fakeModule.nested({ Account }).Account {
      kind = 'cards'
      issue() {
        return this.cards.create(this.kind)
      }
    }
    const [first, second] = [new Cards(), new Cards()]
    stub(first.cards, 'create').with('cards').andReturn('c1')
    expect([first.issue(), second.issue()]).toEqual(['c1', undefined])
  })

  test('keeps error classes real', () => {
    const lib = fakeModule.nested({ NotFound, client: { get() {}, errors: { NotFound }, NotFound } })
    for (const Class of [lib.NotFound, lib.client.NotFound, lib.client.errors.NotFound])
      expect(Class).toBe(NotFound)
  })

  test("runs no proxy's trap for a read, and has any member there", () => {
    const lazy = new Proxy({}, { get: real })
    const lib = fakeModule.nested({ db: lazy, client: new Proxy(() => {}, { get: real, apply: real }) })
    stub(lib.client.users.list, 'query').andReturn(['ann'])
    expect([lib.db.user.find(), lib.client.users.list.query()]).toEqual([undefined, ['ann']])
  })

  test('fakes what lists, maps, sets and promises hold', async () => {
    const handle = () => real()
    const lib = fakeModule.nested({
      routes: [{ path: '/', handle: () => real() }],
      byName: new Map([['a', handle]]),
      all: new Set([handle]),
      ready: Promise.resolve({ query: () => real() }),
    })
    const results = [lib.routes[0].handle(), lib.byName.get('a')(), (await lib.ready).query()]
    expect([lib.routes[0].path, ...results]).toEqual(['/', undefined, undefined, undefined])
    expect([...lib.all][0]).toBe(lib.byName.get('a'))
  })

  test('keeps one value one fake, also in a cycle', () => {
    const track = () => real()
    const client = { track, users: { list: () => real() } }
    client.users.client = client
    const lib = fakeModule.nested({ client, track, default: client })
    lib.client.track(1)
    expect([lib.client.users.client === lib.client, lib.default === lib.client]).toEqual([true, true])
    expect(lib.track).toHaveReceived('()', 1).once()
    expect(lib.client).toHaveReceived('track', 1).once()
  })

  test('fakes a module that is one instance', () => {
    const account = fakeModule.nested(new Account('ann'), 'account')
    expect([isFake(account), account.owner, account.deposit(1)]).toEqual([true, 'ann', undefined])
  })

  test('counts calls at any depth for "nothing else"', () => {
    const lib = fakeModule.nested({ load() {}, api: { users: { list() {} } } }, 'lib')
    lib.api.users.list(1)
    expect(failure(() => expect(lib).toHaveReceivedNothingElse())).toBe(
      lines(
        'Expected lib to have received nothing else.',
        'It received 1 call that no assertion or .expected stub accounts for:',
        '',
        '  1. lib.api.users.list(1)',
      ),
    )
  })

  test('starts each test clean, also for the members that an earlier test first read', () => {
    let lib
    asTest(() => {
      lib = fakeModule.nested({ api: { size: 1, users: { list() {} } }, Account })
      stub(lib.api.users, 'list').andReturn(1)
      stub(new lib.Account().cards, 'create').andReturn(1)
      lib.api.size = 2
    })
    asTest(() => {
      expect([lib.api.users.list(), new lib.Account().cards.create(), lib.api.size]).toEqual([
        undefined,
        undefined,
        1,
      ])
    })
  })
})

describe('fakeModule.spy', () => {
  test('records, and calls the real export unless a stub answers', () => {
    const lib = fakeModule.spy({ double: (n) => n * 2, fail: real }, 'lib')
    stub(lib, 'double').with(2).andReturn(0)
    stubNext(lib.double).with(3).andReturn(-1)
    expect([1, 2, 3, 3].map((n) => lib.double(n))).toEqual([2, 0, -1, 6])
    expect(() => lib.fail()).toThrow('Real code ran.')
    expect(callsTo(lib.double).map(({ outcome }) => outcome.value)).toEqual([2, 0, -1, 6])
  })

  test('constructs the real class, and runs its statics', () => {
    class Counter {
      static #made = 0
      static step = 1
      static next() {
        return (this.#made += this.step)
      }
    }
    const lib = fakeModule.spy({ Account, Counter, NotFound })
    class Savings extends lib.Account {}
    const [account, savings] = [new lib.Account('ann'), new Savings('bob')]
    lib.Counter.step = 5

    expect([isFake(account), account.deposit(2), account instanceof lib.Account]).toEqual([false, 2, true])
    expect([savings instanceof Savings, savings.owner, lib.Counter.next()]).toEqual([true, 'bob', 5])
    expect(lib.Account).toHaveReceived('new()').twice()
    expect(lib.Counter).toHaveReceived('next').once()
    expect(lib.NotFound).toBe(NotFound)
  })

  test('shows what the real code changes', () => {
    const actual = { count: 0, add: () => (actual.count += 1), day: makeDay() }
    const lib = fakeModule.spy(actual)
    lib.add()
    lib.day.extend((day) => (day.utc = (text) => `${text}Z`))
    expect([lib.count, lib.day.utc('12:00'), lib.day('today').format()]).toEqual([1, '12:00Z', 'today'])
    expect(lib.day).toHaveReceived('utc', '12:00')
  })

  test('runs the methods of a module that is one instance on that instance', () => {
    const account = fakeModule.spy(
      Object.assign(new Account(), {
        chain() {
          return this
        },
      }),
    )
    expect([account.chain().deposit(2), account.balance]).toEqual([2, 2])
    expect(account).toHaveReceived('deposit', 2)
  })

  test('leaves exported objects real', () => {
    const analytics = { track: () => 'tracked' }
    expect(fakeModule.spy({ analytics }).analytics).toBe(analytics)
  })
})

describe.each(FORMS)('%s', (name, form) => {
  test('keeps a function with a prototype of methods callable, and one stub answers with and without new', () => {
    const { day } = form({ day: makeDay() })
    expect(day('now')?.format()).toBe(form === fakeModule.spy ? 'now' : undefined)
    const noon = { format: () => 'noon' }
    stub(day).with('12:00').andReturn(noon).expected(2)
    expect([day('12:00') === noon, new day('12:00') === noon]).toEqual([true, true])
    expect(day).toHaveReceived('()', '12:00').once()
  })

  test('refuses a call of a class without new', () => {
    expect(() => form({ Account }).Account()).toThrow(/class constructor Account .*without .new./i)
  })

  test('keeps the length of functions, of their members and of static methods', () => {
    const onError = (_error, _request, _response, _next) => {}
    const lib = form({ onError, app: Object.assign(() => {}, { use: (_path, _handler) => {} }), Account })
    expect([lib.onError, lib.app.use, lib.Account, lib.Account.open].map(({ length }) => length)).toEqual([
      4, 2, 1, 1,
    ])
  })

  test('gives functions that pass for functions, and that equal only themselves', () => {
    const lib = form({ one() {}, two() {} })
    expect(Object.prototype.toString.call(lib.one)).toBe('[object Function]')
    expect(lib.one).not.toThrow()
    expect({ run: lib.one }).not.toEqual({ run: lib.two })
  })

  test("keeps the data on a function's members, hidden ones too", () => {
    const tag = Symbol('tag')
    const done = Object.assign(() => 'real', { type: 'load/done', [tag]: 1 })
    const load = Object.assign(() => {}, { type: 'load', done })
    Object.defineProperties(load, { version: { value: 2 }, cancel: { value: () => 'real' } })
    const faked = form({ load }).load
    stub(faked, 'done').andReturn('done')
    stub(faked, 'cancel').andReturn('cancelled')

    expect([faked.type, faked.version, faked.done.type, faked.done[tag]]).toEqual(['load', 2, 'load/done', 1])
    expect([faked.done(), faked.cancel()]).toEqual(['done', 'cancelled'])
    expect(faked).toHaveReceived('done').once()
    reset(faked)
    expect(Object.keys(faked)).toEqual(['type', 'done'])
  })

  test('keeps the form for promisify, as a call with a callback', async () => {
    const exec = Object.assign(function exec() {}, { [PROMISIFY]: async () => 'real' })
    const shell = form({ exec })
    stub(shell, 'exec').andYield(null, 'out', 'err')
    expect(await shell.exec[PROMISIFY]('ls')).toEqual({ stdout: 'out', stderr: 'err' })
    expect(shell).toHaveReceived('exec', 'ls', expect.any(Function)).once()
  })

  test('names a function by all its names, and a class by the exported one', () => {
    function load() {}
    const lib = form({ fetchOne: load, load, default: load, Client: class e {} }, 'lib')
    expect([
      failure(() => expect(lib.fetchOne).toHaveReceived('()')),
      failure(() => expect(lib.Client).toHaveReceived('new()')),
    ]).toEqual([
      lines(
        'Expected lib.load (alias lib.fetchOne) to have received a call.',
        'It received no calls at all.',
      ),
      lines('Expected Client to have received new().', 'It received no calls at all.'),
    ])
  })

  test('refuses what is no module', () => {
    expect(misuse(() => form('./db'))).toBe(
      `${name} takes the real module, but got "./db". Pass it await importOriginal() in vi.mock, or jest.requireActual('./module') in jest.mock.`,
    )
  })
})

describe('a method of a fake', () => {
  class Shell {
    static parse(_text, _options) {}
    onError(_error, _request, _response, _next) {}
    async load() {
      real()
    }
    exec() {}
  }
  Object.assign(Shell.prototype.load, {
    type: 'load',
    done: Object.assign(() => real(), { type: 'load/done' }),
  })
  Shell.prototype.exec[PROMISIFY] = real

  test('has the length of the given or the real method', () => {
    const { onError } = Shell.prototype
    const fakes = [fake('H', { onError }), fake.nested('H', { onError }), fake(Shell), fake.nested(Shell)]
    expect(fakes.map((each) => each.onError.length)).toEqual([4, 4, 4, 4])
    expect([fake(Shell, { onError() {} }).onError.length, fakeClass(Shell).parse.length]).toEqual([4, 2])
  })

  test("has the real method's data, and is still a method", async () => {
    const shell = fake(Shell)
    const { load } = shell
    expect([load.name, load.type, load.done.type, load.done()]).toEqual([
      'load',
      'load',
      'load/done',
      undefined,
    ])
    await expect(shell.load()).resolves.toBe(undefined)
    expect(shell).toHaveReceived('load').once()
  })

  test("has the real method's form for promisify", async () => {
    const shell = fake(Shell)
    stub(shell, 'exec').andYield(null, 'out', 'err')
    expect(await shell.exec[PROMISIFY]('ls')).toEqual({ stdout: 'out', stderr: 'err' })
  })
})
