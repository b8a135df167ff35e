// What one test file hands to the reporter.
import { fake, fakeFunction, fakeModule, stub, stubNext, witness } from '@truefake/core'
import { collectContracts } from '@truefake/core/recording'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { mock, mockDeep } from 'vitest-mock-extended'
import { check, endFile, fileWith, runAttempt, Tally } from './support.js'
import { data, make } from './values.js'

/** Runs each body as a test. Those that return false have failed. */
function recordsOf(...bodies) {
  const file = fileWith()
  const close = collectContracts()
  const statuses = bodies.map((body) => {
    let status
    const attempt = () => (status = body() === false ? 'failed' : 'passed')
    runAttempt(file, attempt)
    return [attempt, status]
  })
  const { passed } = endFile(file, statuses)
  return close(passed)
}

const textsOf = (entries) => entries.map(({ text }) => text)
const shapeOf = (value) => recordsOf(() => fake('S').m(value, 1)).assumptions[0].text.slice(4, -9)

class Store {
  echo(value) {
    return value
  }
}

test('a value has one shape, wherever it lies', () => {
  const key = fc.constantFrom('a', 'B', '$c', 'größe', 'two words', '1', '10', '9', '__proto__', '')
  const { plain } = fc.letrec((tie) => ({
    plain: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(1, 'a', null, undefined, true, 1n, Symbol(), Math.abs, fake('T'), {
        get a() {
          return 1
        },
      }),
      fc.array(fc.tuple(key, tie('plain')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }))
  const tally = new Tally()
  check(
    fc.property(fc.oneof(plain, data.map(make)), (value) => {
      const shape = shapeOf(value)
      tally.add(/^{.*{/.test(shape) ? 'nested' : /^{/.test(shape) ? 'flat' : 'other')
      expect(shapeOf(new Map([[1, value]]))).toBe(`Map<number, ${shape}>`)
    }),
  )
  expect(tally.rare(['nested', 'flat', 'other'], 20)).toEqual([])
})

test('a revoked proxy and a namespace are no plain data', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect([{ proxy }, { [Symbol.toStringTag]: 'Module', a: 1 }].map(shapeOf)).toEqual([
    '{ proxy: unknown }',
    '{ a: number }',
  ])
})

test('a long loop keeps each claim once, and loses none', () => {
  const { assumptions } = recordsOf(
    () => {
      const store = fake(Store)
      stub(store, 'echo').andReturn(1)
      store.echo('first')
      for (let index = 0; index < 5000; index++) store.echo(index)
      store.echo(null)
    },
    () => (fake(Store).echo(true), false),
  )
  expect(textsOf(assumptions)).toEqual(
    ['string', 'number', 'null'].map((type) => `Store#echo(${type})=>number`),
  )
})

test('one witness in one test gives a thousand samples, and past those only one of each shape', () => {
  const { evidence } = recordsOf(() => {
    const store = witness(new Store())
    for (let index = 0; index < 2500; index++) store.echo(index)
    store.echo('last')
  })
  expect(textsOf(evidence)).toEqual(['Store#echo(number)=>number', 'Store#echo(string)=>string'])
  expect(evidence.map(({ samples }) => samples.length)).toEqual([1001, 1])
})

test('what a failed test showed first is still evidence where a passing test shows it too', () => {
  const loop = (verdict) => () => {
    const store = witness(new Store())
    for (let index = 0; index < 1500; index++) store.echo(verdict ? 1 : [1, 'a'][index % 2])
    return verdict
  }
  expect(textsOf(recordsOf(loop(false), loop(true)).evidence)).toEqual(['Store#echo(number)=>number'])
})

test('two exact claims of one stub stay apart where only the ends of long values differ', () => {
  const { assumptions } = recordsOf(() => {
    const store = fake(Store)
    stub(store, 'echo').andReturn(1).exact()
    for (const end of ['a', 'b', 'a']) store.echo('x'.repeat(200) + end)
  })
  expect(assumptions.map(({ exact }) => exact.call === assumptions[0].exact.call)).toEqual([true, true])
})

const claimsOf = (body) =>
  recordsOf(body).assumptions.map(({ text, ifWitnessed }) => text + (ifWitnessed ? ', if witnessed' : ''))

test('each kind of fake claims what was stubbed or given, and only the arguments of the rest', () => {
  expect(
    claimsOf(() => {
      const partial = fake.partial('Partial', { id: 1, send: () => true })
      void [partial.id, partial.send('a'), partial.absent]
      fake.fluent('Query').where('a').limit(1)
      const db = fake.nested('db', { config: { port: 1 } })
      stub(db.user, 'find').andReturn(null)
      void [db.user.find(1), db.user.count(), fake('Server').start(db.config, db.user)]
    }),
  ).toEqual([
    'Partial#get id=>number',
    'Partial#send(string)=>boolean',
    'Query#where(string)',
    'Query#limit(number)',
    'db.user#find(number)=>null',
    'db.user#count()',
    'Server#start({ port: number }, unknown)',
  ])
})

test('a one-shot answer and a callback claim as a stub does, and awaiting a fake claims nothing', () => {
  expect(
    claimsOf(() => {
      const store = fake('Store')
      stubNext(store, 'get').andReturn(1)
      stub(store, 'each').andYieldEach([1], [2])
      stub(store, 'then').andResolve([])
      void [store.get(), store.get(), store.each(() => 1), store.then(() => {})]
    }),
  ).toEqual(['Store#get()=>number', 'Store#get()', 'Store#each(function)'])
})

test('a named function fake claims only if its name is witnessed', () => {
  expect(
    claimsOf(() => {
      fakeFunction('load', () => 1)('a')
      fakeFunction('save', vi.fn().mockReturnValue(true))()
      fakeFunction.nested('http').get('/')
      fakeFunction()()
    }),
  ).toEqual([
    'load#(string)=>number, if witnessed',
    'save#()=>boolean, if witnessed',
    'http#get(string), if witnessed',
  ])
})

test("a fake module claims under its name what the real one's witness shows", () => {
  const load = (id) => ({ id })
  const exports = () => ({ __esModule: true, default: () => 1, load, alias: load, Store })
  const use = (db) => void [db.default(), db.alias(1), new db.Store().echo(1)]
  const { assumptions, evidence } = recordsOf(
    () => use(fakeModule(exports(), 'db')),
    () => use(witness(exports(), 'db')),
  )
  const called = ['db#()', 'db#load(number)', 'Store.new()', 'Store#echo(number)']
  expect(textsOf(assumptions)).toEqual(called)
  expect(textsOf(evidence).map((text) => text.split('=>')[0])).toEqual(called)
  expect(claimsOf(() => fakeModule({ load }).load(1))).toEqual(['load#(number), if witnessed'])
})

test('a mock behind a fake claims the answers that it was told to give', () => {
  expect(
    claimsOf(() => {
      const gateway = fake('Gateway', mock())
      gateway.charge.mockReturnValue('id')
      gateway.find.mockReturnValue(undefined)
      gateway.refund.mockReturnValueOnce(null)
      void [gateway.charge(1), gateway.find(), gateway.refund(), gateway.close()]
      const db = mockDeep()
      db.user.count.mockReturnValue(1)
      const nested = fake.nested('db', db)
      void [nested.user.count(), nested.user.clear()]
    }),
  ).toEqual([
    'Gateway#charge(number)=>string',
    'Gateway#find()=>undefined',
    'Gateway#refund()=>null',
    'Gateway#close()',
    'db.user#count()=>number',
    'db.user#clear()',
  ])
})

test('a witness whose proxy nobody called is named', () => {
  const { unusedWitnesses } = recordsOf(() => {
    const load = () => 1
    witness(load)
    witness(Object.freeze({ __esModule: true, load }), 'db').load()
    witness(Object.freeze({ __esModule: true, load }), 'cache')
    load()
  })
  expect(unusedWitnesses).toEqual(
    ['load', 'cache'].map((text) => ({ text, at: expect.stringContaining('contract-records.test.js') })),
  )
})

test("a class's witness names the subclass that inherits the member, but not one that only calls it through super", () => {
  class Heir extends Store {}
  class Wrapping extends Store {
    echo(value) {
      return [super.echo(value)]
    }
  }
  const { evidence } = recordsOf(() => {
    witness(Store)
    void [new Heir().echo(1), new Wrapping().echo('a')]
  })
  expect(evidence.map(({ text, by }) => [text, by])).toEqual([
    ['Store#echo(number)=>number', 'Heir'],
    ['Store#echo(string)=>string', undefined],
  ])
})

test("places go through the runner's formatter of stacks, also where that leaves frames out", () => {
  const original = Error.prepareStackTrace
  const lineOf = (name) => (name === 'hidden' ? [] : [`    at /source/${name}.ts:1:2`])
  const format = (_, frames) =>
    ['Error', ...frames.flatMap((frame) => lineOf(frame.getFunctionName()))].join('\n')
  const [first, hidden, last] = Object.values({
    first: () => fake('A'),
    hidden: () => fake('B'),
    last: () => fake('C'),
  })
  const placesOf = (...makers) =>
    recordsOf(() => makers.forEach((make) => make().m())).assumptions.map(({ at }) => at)
  Error.prepareStackTrace = format
  try {
    expect(placesOf(first, last)).toEqual(['/source/first.ts:1:2', '/source/last.ts:1:2'])
    expect(placesOf(first, hidden, last)).toEqual(['/source/first.ts:1:2', '', '/source/last.ts:1:2'])
    expect(Error.prepareStackTrace).toBe(format)
  } finally {
    Error.prepareStackTrace = original
  }
})

test('mocks that are spread from a named fake into a plain object still claim under that name', () => {
  expect(
    claimsOf(() => {
      const config = { debug: false, ...fake.partial('Config', { load: vi.fn() }) }
      config.load.mockReturnValue(true)
      config.load('app.json')
    }),
  ).toEqual(['Config#load(string)=>boolean'])
})

test("a fake that a symbol names claims under the symbol's description, if it has one", () => {
  expect(claimsOf(() => [Symbol('Mailer'), Symbol()].forEach((token) => fake(token).send('ann')))).toEqual([
    'Mailer#send(string)',
  ])
})
