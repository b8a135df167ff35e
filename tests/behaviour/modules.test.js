// `fakeModule`, `define` and `hide`. process/modules.test.js has them in the runners' own module mocks.
import {
  anyInstance,
  define,
  describe,
  expect,
  fake,
  fakeFunction,
  fakeModule,
  hide,
  isFake,
  replace,
  reset,
  restoreAll,
  spy,
  stub,
  test,
} from './runner.js'
import { Account, asTest, failure, lines, misuse } from './support.js'

const load = (id) => `real ${id}`
const save = () => 'saved'
const settings = { retries: 3 }
const actual = { load, save, fetchOne: load, Account, settings, LIMIT: 5 }

describe('fakeModule', () => {
  test('has function fakes, stand-ins and the other values, and nothing else', () => {
    const db = fakeModule(actual, 'db')
    expect(Object.keys(db)).toEqual(Object.keys(actual))
    expect([db.load(1), db.missing, db.LIMIT]).toEqual([undefined, undefined, 5])
    expect([db.settings === settings, db.fetchOne === db.load, isFake(new db.Account())]).toEqual([
      true,
      true,
      true,
    ])
    expect(db).toHaveReceived('Account').once()
  })

  test('shares stubs and calls between the module, a copy of it and a named import', () => {
    const db = fakeModule(actual, 'db')
    const { load } = db
    stub({ ...db }, 'load')
      .with(1)
      .andReturn('one')
    stub(load).with(2).andReturn('two')
    expect([load(1), spy(db).load(2)]).toEqual(['one', 'two'])
    expect(db.load).toBe(load)
    expect(db).toHaveReceived('load').twice()
    expect(load).toHaveReceived('()').twice()
    expect(db).toHaveReceivedNothingElse()
    reset(db)
    expect(load(1)).toBe(undefined)
  })

  test('is named in a failure', () => {
    const db = fakeModule(actual, 'db')
    db.save(1)
    expect(failure(() => expect(db).toHaveReceived('load'))).toBe(
      lines('Expected db to have received load.', 'It never received load. It received:', '', '  1. save(1)'),
    )
    expect(misuse(() => stub(db, 'laod'))).toBe("There is no member 'laod' on db. Did you mean 'load'?")
  })

  test('stubs the construction of a class, and refuses anyInstance', () => {
    const [db, account] = [fakeModule(actual), fake(Account)]
    stub(db, 'Account').andReturn(account)
    expect(new db.Account()).toBe(account)
    expect(misuse(() => anyInstance(fakeModule(actual).Account))).toMatch(/^Account is a stand-in whose/)
  })

  test('fakes a default export that repeats the others, and leaves any other alone', () => {
    const fs = fakeModule({ default: { load, save, LIMIT: 5 }, load })
    expect([fs.default.load === fs.load, fs.default.save(), fs.default.LIMIT]).toEqual([true, undefined, 5])
    expect(fakeModule({ default: settings, load }).default).toBe(settings)
  })

  test('fakes a module that is one function, with its members, or one instance', () => {
    const http = fakeModule(
      Object.assign(() => 'real', { get: load, defaults: settings }),
      'http',
    )
    stub(http, 'get').with('/a').andReturn('a')
    expect([http(), http.get('/a'), http.get('/b'), http.defaults]).toEqual([
      undefined,
      'a',
      undefined,
      settings,
    ])
    expect(fakeModule(new Account('ann')).deposit(1)).toBe(undefined)
  })

  test('starts each test clean, also where a test loaded it', () => {
    let db
    asTest(() => {
      db = fakeModule(actual)
      stub(db, 'load').andReturn(1)
      db.load()
    })
    asTest(() => {
      expect(db).not.toHaveReceived('load')
      expect(db.load()).toBe(undefined)
    })
  })

  test('refuses what is no module, and what is no name', () => {
    const remedy =
      "Pass it await importOriginal() in vi.mock, or jest.requireActual('./module') in jest.mock."
    expect(
      [() => fakeModule(Promise.resolve(actual)), () => fakeModule('./db'), () => fakeModule(actual, {})].map(
        misuse,
      ),
    ).toEqual([
      `fakeModule takes the real module, but got a promise. ${remedy}`,
      `fakeModule takes the real module, but got "./db". ${remedy}`,
      'fakeModule takes a name second, but got {}. To keep or give an export, spread the result: { ...fakeModule(actual), parse: actual.parse }.',
    ])
  })
})

describe('define and hide', () => {
  const stateOf = (object) => [Object.getOwnPropertyDescriptors(object), Object.getPrototypeOf(object)]

  test('define adds a global for the test, which can be stubbed and asserted on', () => {
    asTest(() => {
      const made = fakeFunction('matchScreen')
      expect(define(globalThis, 'matchScreen', made)).toBe(made)
      stub(globalThis, 'matchScreen').andReturn({ matches: true })
      expect(globalThis.matchScreen('print').matches).toBe(true)
      expect(globalThis).toHaveReceived('matchScreen', 'print').once()
      expect(made).toHaveReceived('()', 'print').once()
    })
    expect('matchScreen' in globalThis).toBe(false)
  })

  test.each(['fetch', 'URL', 'Intl'])('hide takes the global %s away for the test', (name) => {
    const before = globalThis[name]
    asTest(() => {
      hide(globalThis, name)
      expect([name in globalThis, globalThis[name]]).toEqual([false, undefined])
    })
    expect(globalThis[name]).toBe(before)
  })

  test('hide takes an inherited member from that object alone', () => {
    const account = new Account()
    hide(account, 'deposit')
    hide(account, 'balance')
    expect(['deposit' in account, account.deposit, account.balance]).toEqual([false, undefined, undefined])
    expect([account instanceof Account, new Account().deposit(1)]).toEqual([true, 1])
    account.label = 'ann'
    expect(account.label).toBe('ann')
  })

  test.each([
    ['restoreAll', (work) => (work(), restoreAll())],
    ['the end of a test', asTest],
  ])('%s undoes them, in any mix', (_, undoAfter) => {
    for (const key of ['owner', 'deposit', 'balance', 'missing']) {
      const account = new Account('ann')
      const before = stateOf(account)
      undoAfter(() => {
        hide(account, key)
        define(account, key, 1)
        expect(account[key]).toBe(1)
        hide(account, key)
        expect(key in account).toBe(false)
        account[key] = 'a polyfill'
      })
      expect(stateOf(account)).toEqual(before)
      expect(Object.getPrototypeOf(account)).toBe(Account.prototype)
    }
  })

  test('bad input changes nothing, and replace points to define', () => {
    const frozen = Object.freeze({ a: 1 })
    for (const change of [() => define(frozen, 'b', 1), () => hide(frozen, 'a')])
      expect(misuse(change)).toMatch(/^Can't replace '.' of the object: it is frozen\./)
    expect(
      [
        () => replace(globalThis, 'PlatformObserver', class {}),
        () => define(undefined, 'a', 1),
        () => define(fake('Db'), 'size', 1),
        () => hide(fake('Db'), 'size'),
        () => stub(Account, 'make'),
      ].map(misuse),
    ).toEqual([
      "There is no member 'PlatformObserver' on globalThis. Check the name. To add a member that is missing here, use define(owner, key, value).",
      'define takes a fake or a real object, but got undefined.',
      "define is for real objects, but Db is a fake. Assign the value, or use stub(fake, 'get size').",
      'hide is for real objects, but Db is a fake. Delete the member, or use fake.partial, which has only what it is given.',
      "There is no member 'make' on Account. Check the name. To add a member that is missing here, use define(owner, key, value).",
    ])
  })
})

test('the data that a deep fake was given gains a method for a test that stubs it', () => {
  const app = fake.deep('app', { config: { port: 1 } })
  asTest(() => {
    stub(app.config, 'get').with('host').andReturn('local')
    expect([app.config.get('host'), app.config.get('other')]).toEqual(['local', undefined])
  })
  expect('get' in app.config).toBe(false)
})
