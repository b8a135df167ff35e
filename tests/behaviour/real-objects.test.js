import { EventEmitter } from 'node:events'
import {
  anyInstance,
  arg,
  callsTo,
  clearCalls,
  describe,
  expect,
  fake,
  fakeClass,
  isFake,
  mocker,
  replace,
  reset,
  restoreAll,
  spy,
  stub,
  test,
} from './runner.js'
import { Account, asTest, lines, misuse, Savings } from './support.js'

describe('stub on a real object', () => {
  test('answers the calls that it matches, and lets the others through to private state', () => {
    const account = new Account()
    stub(account, 'deposit').with(1).andReturn('stubbed')
    expect([account.deposit(1), account.deposit(5), account.balance]).toEqual(['stubbed', 5, 5])
    expect(account).toHaveReceived('deposit').twice()
    expect([isFake(account), Object.keys(account), new Account().deposit(1)]).toEqual([false, ['owner'], 1])
  })

  test('andCallOriginal and andWrapOriginal reach the original', () => {
    const account = new Account()
    stub(account, 'deposit')
      .andReturn('down')
      .andCallOriginal()
      .andWrapOriginal((original, amount) => original(amount * 10) + 0.5)
    expect([account.deposit(1), account.deposit(2), account.deposit(3)]).toEqual(['down', 2, 32.5])
    expect(account).toHaveReceived('deposit').thrice()
  })

  test('keeps the name, the length and the construction of a function', () => {
    const library = { Account, parse: (text, _options) => text }
    spy(library, 'parse', 'Account')
    expect([
      library.parse.name,
      library.parse.length,
      new library.Account('ann') instanceof Account,
      library.Account.LIMIT,
    ]).toEqual(['parse', 2, true, 100])
    expect(library).toHaveReceived('Account', 'ann').once()
  })

  test('works on an inherited static, with the subclass as this', () => {
    stub(Savings, 'open').with('nobody').andReturn(null)
    expect([
      Savings.open('nobody'),
      Savings.open('ann') instanceof Savings,
      Account.open('nobody') === null,
    ]).toEqual([null, true, false])
  })

  test('works on getters and setters, together', () => {
    const account = new Account('ann')
    stub(account, 'get label').andReturn('stubbed').andCallOriginal()
    stub(account, 'set label').with('').andThrow(TypeError, 'empty')
    spy(account, 'get label')
    account.label = 'bob'
    expect(() => (account.label = '')).toThrow('empty')
    expect([account.label, account.label]).toEqual(['stubbed', 'bob'])
    expect(account).toHaveReceived('get label').twice()
    expect(account).toHaveReceived('set label').twice()
  })

  test('works on a plain field', () => {
    const config = spy({ retries: 3 }, 'get retries', 'set retries')
    config.retries += 1
    expect(config.retries).toBe(4)
    expect(config).toHaveReceived('set retries', 4).once()
  })

  test('works on a method behind a getter, a symbol, and a sealed object', () => {
    const key = Symbol('key')
    const lazy = {
      get load() {
        return () => 'real'
      },
      [key]: () => 'real',
    }
    const sealed = Object.seal({ load: () => 'real' })
    stub(lazy, 'load').andReturn(1)
    stub(lazy, key).andReturn(2)
    stub(sealed, 'load').andReturn(3)
    expect([lazy.load(), lazy[key](), sealed.load()]).toEqual([1, 2, 3])
  })

  test('reset and clearCalls keep it watched', () => {
    const account = new Account()
    stub(account, 'deposit').andReturn('stubbed')
    account.deposit(1)
    clearCalls(account)
    expect(account).not.toHaveReceived('deposit')
    reset(account)
    expect(account.deposit(2)).toBe(2)
    expect(account).toHaveReceived('deposit').once()
  })
})

describe('spy', () => {
  test('watches all methods, inherited ones too, and records calls among them', () => {
    const savings = new Savings()
    expect(spy(savings)).toBe(savings)
    savings.accrue()
    expect(callsTo(savings).map(({ member, outcome }) => [member, outcome.value])).toEqual([
      ['accrue', 1],
      ['deposit', 1],
    ])
  })

  test('works on subclasses of Map and EventEmitter', () => {
    const [map, emitter, heard] = [
      spy(new (class extends Map {})()),
      spy(new (class extends EventEmitter {})()),
      [],
    ]
    map.set('a', 1)
    emitter.on('ready', (value) => heard.push(value)).emit('ready', map.get('a'))
    expect([heard, map.size]).toEqual([[1], 1])
    expect(map).toHaveReceived('set', 'a', 1).once()
    expect(emitter).toHaveReceived('emit', 'ready', 1).once()
  })

  test('twice records once', () => {
    const account = spy(spy(new Account()), 'deposit')
    account.deposit(1)
    expect(account).toHaveReceived('deposit').once()
  })

  test('an argument is compared through its stubbed getter', () => {
    const [target, config] = [fake(), { retries: 1 }]
    stub(config, 'get retries').andReturn(7)
    target.take(config)
    expect(target).toHaveReceived('take', { retries: 7 })
  })

  test('a watched object still equals itself as an argument', () => {
    const [target, logger] = [fake(), spy({ level: 1, log() {} }, 'log', 'get level')]
    target.take(logger)
    expect(target).toHaveReceived('take', logger)
    expect(callsTo(logger)).toEqual([])
  })
})

describe('built-ins', () => {
  test('can be stubbed', () => {
    stub(Date, 'now').andReturn(5)
    stub(Math, 'random').andReturn(0.5)
    stub(anyInstance(Date), 'getFullYear').andReturn(1999)
    expect([Date.now(), Math.random(), new Date().getFullYear()]).toEqual([5, 0.5, 1999])
  })

  test('that truefake uses itself record only the calls of the test', () => {
    const owners = [
      Array.prototype,
      Map.prototype,
      Set.prototype,
      WeakMap.prototype,
      Object,
      Reflect,
      JSON,
      Promise,
    ]
    const [target, real] = [fake({ port: 1 }), { run: (value) => value }]
    let counts
    asTest(() => {
      for (let index = 0; index < owners.length; index++) spy(owners[index])
      stub(target, 'take')
        .with(arg.including({ a: [1] }))
        .andResolve(1)
      stub(real, 'run').andWrapOriginal((original, value) => original(value))
      target.take({ a: [real.run(1)] }, target.port)
      target.port = 2
      ;[].push(1)
      counts = { length: owners.length }
      for (let index = 0; index < owners.length; index++) counts[index] = callsTo(owners[index]).length
    })
    expect(Array.from(counts)).toEqual([1, 0, 0, 0, 0, 0, 0, 0])
  })
})

describe('anyInstance', () => {
  test('covers every instance, of subclasses too, and records which', () => {
    const [early, savings] = [new Account(), new Savings()]
    stub(anyInstance(Account), 'deposit').with(1).andReturn('stubbed')
    stub(anyInstance(Account), 'get balance').andWrapOriginal((original) => original() + 100)
    expect([early.deposit(1), savings.deposit(2), savings.balance]).toEqual(['stubbed', 2, 102])
    expect(anyInstance(Account)).toHaveReceived('deposit').twice()
    expect(callsTo(anyInstance(Account))[1].this).toBe(savings)
  })

  test('of a subclass leaves the base class alone', () => {
    stub(anyInstance(Savings), 'deposit').andReturn('stubbed')
    expect([new Savings().deposit(1), new Account().deposit(1)]).toEqual(['stubbed', 1])
  })

  test('lies under the stubs of one instance, whichever came first', () => {
    const account = new Account()
    stub(account, 'deposit').with(1).andReturn('own')
    stub(anyInstance(Account), 'deposit').andReturn('any')
    expect([account.deposit(1), account.deposit(2)]).toEqual(['own', 'any'])
  })

  test('must be watched before it is asserted on', () => {
    expect(misuse(() => expect(anyInstance(Account)).not.toHaveReceived('deposit'))).toBe(
      'No member of any Account is watched, so no call was recorded. Call stub or spy on anyInstance(…) before the code runs.',
    )
    spy(anyInstance(Account))
    expect(misuse(() => expect(new Account('ann')).not.toHaveReceived('deposit'))).toContain(
      'assert on anyInstance(Account), or spy on this instance too.',
    )
  })
})

describe('replace', () => {
  test('swaps a constant, a global and a class, and returns the value', () => {
    const config = { retries: 3 }
    expect([replace(config, 'retries', 0), config.retries]).toEqual([0, 0])
    const StandIn = replace(globalThis, 'URL', fakeClass(URL))
    expect(isFake(new URL('not a URL'))).toBe(true)
    expect(StandIn).toHaveReceived('new()', 'not a URL').once()
    restoreAll()
  })

  test('sets and unsets environment variables', () => {
    const before = { ...process.env }
    asTest(() => {
      replace(process.env, 'PATH', undefined)
      replace(process.env, 'NOT_SET_BEFORE', 'set')
      expect(['PATH' in process.env, process.env.NOT_SET_BEFORE]).toEqual([false, 'set'])
    })
    expect({ ...process.env }).toEqual(before)
  })
})

describe('restoring', () => {
  const hidden = () => Object.defineProperty({}, 'run', { value: () => 1, configurable: true })
  const PATCHES = {
    'an own method': [() => ({ run() {}, after: 1 }), (object) => spy(object)],
    'an inherited method': [() => new Savings(), (object) => stub(object, 'deposit').andReturn(1)],
    'a read-only, non-enumerable method': [hidden, (object) => stub(object, 'run').andReturn(2)],
    'a static': [() => Account, (object) => spy(object, 'open')],
    'a prototype': [
      () => Account.prototype,
      () => spy(anyInstance(Account), 'deposit', 'get label', 'set label'),
    ],
    'an inherited accessor': [() => new Account(), (object) => spy(object, 'get label', 'set label')],
    'a field assigned meanwhile': [() => ({ a: 1 }), (object) => (spy(object, 'set a').a = 2)],
    'a replaced accessor': [
      () => ({
        get a() {
          return 1
        },
      }),
      (object) => replace(object, 'a', 2),
    ],
    'a method overwritten meanwhile': [() => ({ run() {} }), (object) => (spy(object).run = () => {})],
    'stacked patches': [
      () => ({ run() {} }),
      (object) => {
        spy(object)
        replace(object, 'run', () => 1)
        stub(object, 'run').andReturn(2)
        stub(object, 'get run').andReturn(3)
        replace(object, 'run', 4)
      },
    ],
  }

  describe.each([
    ['restoreAll', (patch) => (patch(), restoreAll())],
    ['the end of a test', asTest],
  ])('by %s', (_, undoAfter) => {
    test.each(Object.keys(PATCHES))('puts back %s exactly', (name) => {
      const [make, patch] = PATCHES[name]
      const object = make()
      const describeAll = () =>
        Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)])
      const before = describeAll()
      undoAfter(() => {
        patch(object)
        expect(describeAll()).not.toEqual(before)
      })
      expect(describeAll()).toEqual(before)
    })
  })

  test('leaves the calls assertable, and a wrapper that was kept lets calls through unrecorded', () => {
    const tool = { run: () => 'real' }
    stub(tool, 'run').andReturn('stubbed')
    const kept = tool.run
    kept()
    restoreAll()
    expect(kept()).toBe('real')
    expect(tool).toHaveReceived('run').once()
    expect(spy(tool).run()).toBe('real')
    expect(tool).toHaveReceived('run').twice()
  })

  test("does not bring back another library's mock that was restored first", () => {
    const run = () => 'real'
    const tool = { run }
    asTest(() => {
      const mock = mocker.spyOn(tool, 'run')
      spy(tool)
      mock.mockRestore()
    })
    expect(tool.run).toBe(run)
  })

  test('goes on past an object that was frozen meanwhile, and reports it', () => {
    const run = () => 'real'
    const [other, frozen] = [spy({ run }), { run }]
    stub(frozen, 'run').andReturn('stubbed')
    Object.freeze(frozen)
    expect(misuse(restoreAll)).toBe(
      "Could not restore 'run': its object was frozen or sealed while it was patched. Freeze a copy instead, or call restoreAll() before the object is frozen.",
    )
    expect([other.run, frozen.run()]).toEqual([run, 'real'])
  })
})

describe('bad input patches nothing', () => {
  const FORMS = [
    "  vi.mock('./module', async (original) => (await import('@truefake/vitest')).fakeModule(await original()))",
    "  jest.mock('./module', () => require('@truefake/jest').fakeModule(jest.requireActual('./module')))",
  ]
  const WAYS = [
    (object, name) => stub(object, name),
    (object, name) => spy(object, name),
    (object, name) => replace(object, name, 1),
  ]

  test('a frozen object', () => {
    for (const patch of [...WAYS, (object) => spy(object)]) {
      expect(misuse(() => patch(Object.freeze({ run() {} }), 'run'))).toBe(
        lines(
          "Can't replace 'run' of the object: it is frozen. Pass the code a fake instead, or mock the module that exports it:",
          ...FORMS,
        ),
      )
    }
  })

  test('a module namespace', () => {
    const namespace = Object.create(null, {
      [Symbol.toStringTag]: { value: 'Module' },
      run: { value() {}, writable: true },
    })
    for (const patch of WAYS) {
      expect(misuse(() => patch(namespace, 'run'))).toBe(
        lines("The exports of an ES module can't be replaced in place. Mock the module instead:", ...FORMS),
      )
    }
  })

  test('a member that does not exist, also beside one that does', () => {
    const account = new Account()
    for (const patch of [...WAYS, (object, name) => spy(object, 'sync', name)]) {
      expect(misuse(() => patch(account, 'depsit'))).toBe(
        "There is no member 'depsit' on Account. Did you mean 'deposit'?",
      )
    }
    expect(Reflect.ownKeys(account)).toEqual(['owner'])
  })

  test('a member of the other side, or of another form', () => {
    const account = new Account()
    expect(
      [
        () => stub(account, 'open'),
        () => stub(Account, 'deposit'),
        () => stub(anyInstance(Account), 'owner'),
        () => stub(account, 'balance'),
        () => stub(account, 'set balance'),
        () => stub(Account, 'new()'),
        () => spy({ a: 1 }),
        () => replace(fake('Db'), 'size', 1),
      ].map(misuse),
    ).toEqual([
      "There is no member 'open' on Account. It is a static member: use the class Account itself.",
      "There is no member 'deposit' on Account. Its instances have one: use an instance, or anyInstance(Account).",
      "There is no member 'owner' on any Account. Instance fields and arrow methods are not on the prototype: stub them on the instance.",
      "balance is a property of Account, not a method. Name it 'get balance' or 'set balance', or swap its value with replace().",
      "balance of Account can't be assigned, so there is no 'set balance'. Use 'get balance'.",
      "'new()' of the real Account can't be watched in place, because its callers hold it directly. Swap it where they find it: replace(owner, 'Account', fakeClass(Account)).",
      "spy found no methods on the object. To watch a property, name it: spy(object, 'get status').",
      "replace is for real objects, but Db is a fake. Assign the value, or use stub(fake, 'get size').",
    ])
  })

  test('asserting on a member that was overwritten since is misuse', () => {
    const tool = spy({ run() {} })
    replace(tool, 'run', () => {})
    tool.run()
    expect(misuse(() => expect(tool).not.toHaveReceived('run'))).toBe(
      "'run' of the object was overwritten after it was watched, so its calls were not recorded. Watch it after whatever replaces it, such as replace() or fake timers.",
    )
  })

  test('an object that ignores the definition', () => {
    const storage = new Proxy(new Account(), { defineProperty: () => true })
    expect(misuse(() => spy(storage, 'deposit'))).toMatch(
      /^Can't replace 'deposit' of Account: it does not allow that property to be redefined\./,
    )
    expect(misuse(() => expect(storage).not.toHaveReceived('deposit'))).toMatch(
      /^Expected a fake or a watched object/,
    )
  })

  test('asserting on a member that was never watched is misuse, not "never received"', () => {
    const account = spy(new Account(), 'deposit')
    expect(misuse(() => expect(account).not.toHaveReceived('sync'))).toBe(
      "'sync' of Account is not watched, so its calls were not recorded. Call spy(object, 'sync') or stub it before the code runs.",
    )
  })
})

test('spy watches a method named bind, but none that all functions have', () => {
  class Socket {
    static bind() {}
  }
  const orphan = Object.setPrototypeOf(
    Object.assign(() => {}, { open() {} }),
    {},
  )
  const owners = [spy(Socket), spy({ bind() {} }), spy(orphan)]
  for (const owner of owners) (owner.bind ?? owner.open)()
  expect(owners.map((owner) => callsTo(owner).map(({ member }) => member))).toEqual([
    ['bind'],
    ['bind'],
    ['open'],
  ])
  expect(Object.hasOwn(Socket, 'call')).toBe(false)
})
