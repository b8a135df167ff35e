// What one test file hands to the reporter.
import { fake, stub, witness } from '@truefake/core'
import { collectContracts } from '@truefake/core/adapter'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check, fileWith, Tally } from './support.js'
import { data, make } from './values.js'

/** Runs each body as a test. Those that return false have failed. */
function recordsOf(...bodies) {
  const file = fileWith()
  const close = collectContracts()
  const passed = bodies.flatMap((body) => {
    const running = file.beginTest()
    const hasPassed = body() !== false
    file.endTest(running, {})
    return hasPassed ? [running] : []
  })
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
