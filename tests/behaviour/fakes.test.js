import { EventEmitter } from 'node:events'
import { inspect, isDeepStrictEqual } from 'node:util'
import {
  arg,
  callsTo,
  clearCalls,
  configure,
  describe,
  expect,
  fake,
  fakeFunction,
  isFake,
  reset,
  spy,
  stub,
  test,
} from './runner.js'
import { Account, failure, misuse } from './support.js'

describe('an interface fake', () => {
  test('records any method and returns undefined', () => {
    const mailer = fake('Mailer')
    expect(mailer.send('ann')).toBeUndefined()
    expect(mailer).toHaveReceived('send', 'ann').once()
  })

  test('carries no API of ours', () => {
    const collaborator = fake()
    collaborator.stub(1)
    collaborator.received(2)
    expect(callsTo(collaborator).map(({ member }) => member)).toEqual(['stub', 'received'])
  })

  test('gives its members back untouched', () => {
    const members = { zero: 0, no: false, nothing: undefined, map: new Map(), Account, other: fake() }
    const given = fake(members)
    for (const [name, value] of Object.entries(members)) expect(given[name]).toBe(value)
  })

  test('records a given function, runs its body, and lets a stub override it', () => {
    const counter = fake({
      step: 2,
      add(n) {
        return n + this.step
      },
    })
    stub(counter, 'add').with(0).andReturn('stubbed')
    expect([counter.add(1), counter.add(0)]).toEqual([3, 'stubbed'])
    expect(counter).toHaveReceived('add').twice()
  })

  test('keeps the members of a given function, and takes an old-style class as a value', () => {
    const client = fake({ http: Object.assign(() => 1, { get: () => 2 }), EventEmitter })
    expect([client.http(), client.http.get(), client.EventEmitter]).toEqual([1, 2, EventEmitter])
    expect(client).toHaveReceived('http').once()
  })

  test('runs given accessors at each use', () => {
    let held = 1
    const box = fake({
      get value() {
        return held
      },
      set value(value) {
        held = value * 2
      },
    })
    box.value = 2
    expect(box.value).toBe(4)
  })

  test('records a method named by a symbol', () => {
    const handle = Symbol('handle')
    const handler = fake('Handler')
    handler[handle](1)
    expect(failure(() => expect(handler).toHaveReceived(handle).twice())).toBe(
      'Expected Handler to have received [handle] twice.\nIt received [handle] once:\n\n  1. [handle](1)',
    )
  })

  test('is told apart by isFake', () => {
    expect([fake(), fake(Account), fakeFunction(), fake.deep().a].map(isFake)).toEqual([
      true,
      true,
      true,
      true,
    ])
    expect([{}, null, 1, fake().method, spy(new Account()), Object.create(fake())].some(isFake)).toBe(false)
  })

  test('refuses what is neither a name, a class nor members', () => {
    expect(misuse(() => fake(undefined))).toBe(
      'fake takes a name or a class first, but got undefined. If that is meant to be a class, check its import.',
    )
    expect(misuse(() => fake(() => 1))).toBe(
      'fake takes a class, but got [Function]. For a function, use fakeFunction().',
    )
    expect(misuse(() => fake(new Account('ann')))).toMatch(
      /^fake takes its members as a plain object, but got Account .* spy\(object\)/,
    )
  })
})

describe('properties', () => {
  test('an assigned value reads back, and both are recorded', () => {
    const server = fake()
    server.status = 'up'
    expect(server.status).toBe('up')
    expect(server).toHaveReceived('set status', 'up').once()
    expect(server).toHaveReceived('get status').once()
  })

  test('a stubbed getter beats an assigned value', () => {
    const server = fake()
    stub(server, 'get status').andReturn('down', 'gone')
    server.status = 'up'
    expect([server.status, server.status]).toEqual(['down', 'gone'])
  })

  test('a stubbed setter runs, and keeps the old value if it throws', () => {
    const server = fake({ port: 1 })
    stub(server, 'set port').with(0).andThrow(RangeError, 'no port')
    stub(server, 'set port').with(2).andReturn()
    server.port = 2
    expect(() => (server.port = 0)).toThrow('no port')
    expect(server.port).toBe(2)
  })

  test('a deleted member is gone', () => {
    const server = fake({ port: 1 })
    delete server.port
    expect([server.port, 'port' in server, Object.keys(server)]).toEqual([undefined, false, []])
  })

  test('reading a method is not recorded', () => {
    const server = fake()
    expect(typeof server.start).toBe('function')
    expect(callsTo(server)).toEqual([])
  })

  test('asserting on reads of an unknown property is misuse, under .not too', () => {
    expect(misuse(() => expect(fake('Server')).not.toHaveReceived('get status'))).toBe(
      "Reads of status on Server are not recorded, because it is not known to be a property. Give it a value in members, or stub it first: stub(fake, 'get status').andReturn(…).",
    )
  })

  test('naming a property as a method is misuse', () => {
    const socket = fake('Socket')
    socket.onmessage = () => {}
    socket.onmessage()
    expect(misuse(() => expect(socket).not.toHaveReceived('onmessage'))).toBe(
      "onmessage is a property of Socket, not a method. Name it 'get onmessage' or 'set onmessage'. To record the calls of a function that it holds, make that a fakeFunction().",
    )
  })

  test('a getter takes no arguments', () => {
    expect(misuse(() => expect(fake({ a: 1 })).not.toHaveReceived('get a', 1))).toBe(
      "'get a' takes no arguments, but got 1.",
    )
  })
})

describe('reset and clearCalls', () => {
  test('clearCalls keeps the stubs', () => {
    const clock = fake()
    stub(clock, 'now').andReturn(1)
    clock.now()
    clearCalls(clock)
    expect(clock).not.toHaveReceived('now')
    expect(clock.now()).toBe(1)
  })

  test('reset leaves only the given members', () => {
    const clock = fake({ zone: 'UTC' })
    stub(clock, 'now').andReturn(1)
    clock.now()
    clock.zone = 'CET'
    reset(clock)
    expect(callsTo(clock)).toEqual([])
    expect([clock.now(), clock.zone]).toEqual([undefined, 'UTC'])
  })

  test('both refuse what is no fake', () => {
    for (const forget of [reset, clearCalls]) {
      expect(misuse(() => forget({}))).toBe(
        'Expected a fake or a watched object, but got {}. Make one with fake(), or call spy(object) before the code runs.',
      )
    }
  })
})

class Emitter extends EventEmitter {
  get state() {
    return 'real'
  }
  toJSON() {
    throw new Error('a real method ran')
  }
}

const KINDS = {
  plain: () => fake('Mailer', { port: 25 }),
  strict: () => fake.strict('Mailer', { port: 25 }),
  deep: () => fake.deep('Mailer'),
  'strict error': () => fake.strict({ Mailer: class extends Error {} }.Mailer),
  'strict class': () => fake.strict({ Mailer: class extends Emitter {} }.Mailer),
}

describe.each(Object.keys(KINDS))('a %s fake meets other code', (kind) => {
  const make = KINDS[kind]

  test('it comes back from await', async () => {
    const mailer = make()
    expect(await mailer).toBe(mailer)
    expect(await Promise.resolve().then(() => mailer)).toBe(mailer)
  })

  test('it passes for no matcher', () => {
    const [target, mailer] = [fake(), make()]
    target.take(mailer)
    target.give('text')
    expect(target).toHaveReceivedTimes(0, 'take', 'text')
    expect(target).toHaveReceivedTimes(0, 'take', {})
    expect(target).toHaveReceivedTimes(0, 'give', mailer)
    expect('text').not.toEqual(mailer)
  })

  test('it equals itself and no other', () => {
    const [a, b] = [make(), make()]
    expect({ a }).toEqual({ a })
    expect(a).not.toEqual(b)
    expect(a).not.toEqual({})
    expect({ a }).not.toMatchObject({ a: b })
    expect({ a }).toEqual({ a: expect.anything() })
    expect(isDeepStrictEqual(a, b)).toBe(false)
  })

  test('it prints as one line, and printing records nothing', () => {
    const [mailer, other] = [make(), make()]
    expect([String(mailer), `${mailer}`, mailer + '', inspect(mailer), JSON.stringify({ mailer })]).toEqual([
      '[Fake Mailer]',
      '[Fake Mailer]',
      '[Fake Mailer]',
      '[Fake Mailer]',
      '{"mailer":"[Fake Mailer]"}',
    ])
    expect(() => expect({ mailer, n: 1 }).toEqual({ mailer: other, n: 2 })).toThrow(/Fake Mailer/)
    expect(() => expect(mailer).toBe(1)).toThrow(/Fake Mailer/)
    expect([...callsTo(mailer), ...callsTo(other)]).toEqual([])
  })

  test('it has none of the protocols that libraries probe for', () => {
    const mailer = make()
    const probed = [
      ...[
        Symbol.iterator,
        Symbol.asyncIterator,
        Symbol.toPrimitive,
        Symbol.for('observable'),
        Symbol('observable'),
      ],
      ...[
        'then',
        '$$typeof',
        'nodeType',
        'tagName',
        '@@__IMMUTABLE_ITERABLE__@@',
        '@@observable',
        'lift',
        '__esModule',
      ],
      ...[
        'asymmetricMatch',
        '_isMockFunction',
        'onModuleInit',
        'onApplicationShutdown',
        'ngOnInit',
        'ngOnDestroy',
      ],
    ]
    expect(probed.filter((key) => mailer[key] !== undefined || key in mailer)).toEqual([])
  })

  test('it is an object, and not a plain one', () => {
    const mailer = make()
    expect(typeof mailer).toBe('object')
    expect(Object.getPrototypeOf(mailer)).not.toBe(Object.prototype)
    expect(mailer.constructor).not.toBe(Object)
    expect(Object.prototype.toString.call(mailer)).not.toBe('[object Object]')
  })
})

describe('a fake meets other code', () => {
  test('a snapshot is one line, and records nothing', () => {
    const mailer = fake.strict('Mailer', { port: 25 })
    expect(mailer).toMatchInlineSnapshot(`"[Fake Mailer]"`)
    expect(callsTo(mailer)).toEqual([])
  })

  test('a fake of an error class snapshots by its name, and takes a name and a message', () => {
    class NotFound extends Error {}
    const [bare, filled] = [fake(NotFound), fake(NotFound, { name: 'NotFound' })]
    stub(filled, 'get message').andReturn('gone')
    expect(bare).toMatchInlineSnapshot(`[Fake NotFound]`)
    expect([callsTo(bare), filled.name, filled.message]).toEqual([[], 'NotFound', 'gone'])
  })

  test('a protocol works once it is stubbed or given', async () => {
    const list = fake({
      *[Symbol.iterator]() {
        yield 1
      },
    })
    const thenable = fake()
    stub(thenable, 'then').andCall((resolve) => resolve(2))
    stub(thenable, 'ngOnDestroy').andReturn()
    thenable.ngOnDestroy()
    expect([...list, await thenable]).toEqual([1, 2])
    expect(thenable).toHaveReceived('ngOnDestroy').once()
  })

  test('the failure says why a probed member was never received', () => {
    expect(failure(() => expect(fake('Service')).toHaveReceived('ngOnInit'))).toBe(
      "Expected Service to have received ngOnInit.\nIt received no calls at all.\n\nLibraries or the runtime check whether an object has ngOnInit, so a fake records it only once it is stubbed or given: stub(fake, 'ngOnInit').andReturn(…).",
    )
  })

  test('configure adds absent members', () => {
    const source = fake()
    configure({ absent: ['schedule'] })
    try {
      expect([source.schedule, 'schedule' in source]).toEqual([undefined, false])
    } finally {
      configure({ absent: [] })
    }
    expect(typeof source.schedule).toBe('function')
  })

  test('a spread keeps what was given and stubbed', () => {
    const mailer = fake({ port: 25 })
    stub(mailer, 'send').andReturn(true)
    stub(mailer, 'get host').andReturn('here')
    const copy = { ...mailer }
    expect([Object.keys(copy), copy.port, copy.host, copy.send()]).toEqual([
      ['port', 'send', 'host'],
      25,
      'here',
      true,
    ])
    expect(mailer).toHaveReceived('send').once()
  })

  test.each([
    ['object', () => fake({ port: 25 })],
    ['deep member', () => Object.assign(fake.deep().member, { port: 25 })],
  ])('a frozen %s goes on working', (_, make) => {
    const mailer = make()
    stub(mailer, 'send').andReturn(true)
    Object.freeze(mailer)
    stub(mailer, 'later').andReturn(2)
    expect([Object.isFrozen(mailer), mailer.port, mailer.send(), mailer.later()]).toEqual([true, 25, true, 2])
    expect(Object.keys(mailer).sort()).toEqual(['port', 'send'])
    expect(mailer).toHaveReceived('send').once()
  })

  test('a method is the same each time, and records when destructured', () => {
    const mailer = fake()
    const { send } = mailer
    send('ann')
    expect(mailer.send).toBe(send)
    expect(mailer).toHaveReceived('send', 'ann').once()
  })

  test('in agrees with a read', () => {
    const [mailer, account] = [fake({ nothing: undefined }), fake(Account)]
    expect(['send' in mailer, 'nothing' in mailer, 'deposit' in account, 'withdraw' in account]).toEqual([
      true,
      true,
      true,
      false,
    ])
  })

  test('a property can be defined on it', () => {
    const mailer = Object.defineProperty(fake(), 'port', { value: 25 })
    expect([mailer.port, Object.getOwnPropertyNames(mailer)]).toEqual([25, ['port']])
  })

  test.each(['constructor', 'toString', '__proto__', 'name', 'length', 'hasOwnProperty'])(
    'a member may be named %s',
    (name) => {
      const [stubbed, given, assigned] = [fake('Odd'), fake({ [name]: 5 }), fake()]
      stub(stubbed, name).with(arg.any()).andReturn('answer')
      assigned[name] = { polluted: true }
      expect([stubbed[name]({ [name]: 1 }), given[name], assigned[name]]).toEqual([
        'answer',
        5,
        { polluted: true },
      ])
      expect(stubbed)
        .toHaveReceived(name, { [name]: 1 })
        .once()
      expect(failure(() => expect(stubbed).toHaveReceived(name, 2))).toContain(
        `Expected Odd to have received ${name}(2).`,
      )
      expect([{}.polluted, Object.getPrototypeOf(assigned).polluted]).toEqual([undefined, undefined])
    },
  )
})
