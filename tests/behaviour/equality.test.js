import { readFileSync } from 'node:fs'
import { parse } from 'node:querystring'
import { runInNewContext } from 'node:vm'
import {
  arg,
  callsTo,
  configure,
  describe,
  expect,
  fake,
  mocker,
  neverReceived,
  stub,
  test,
} from './runner.js'
import { failure, lines } from './support.js'

class Money {
  constructor(amount) {
    this.amount = amount
  }
}
class Weight {
  constructor(amount) {
    this.amount = amount
  }
}
class Secret {
  #value
  constructor(value) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}
class Volume {
  constructor(amount, unit) {
    this.amount = amount
    this.unit = unit
  }
}
class NotFound extends Error {}

const millilitres = ({ amount, unit }) => (unit === 'l' ? amount * 1000 : amount)
expect.addEqualityTesters([
  function (a, b) {
    return a instanceof Volume && b instanceof Volume
      ? this.equals(millilitres(a), millilitres(b))
      : undefined
  },
])

/** Both the verdict of a stub and that of an assertion, which must agree. */
function verdicts(actual, expected) {
  const target = fake()
  stub(target, 'take').with(expected).andReturn(true)
  return [target.take(actual) === true, !neverReceived(target, 'take', expected)]
}

function ring(value) {
  const node = { value, peers: new Set(), byName: new Map() }
  node.self = node
  node.peers.add(node)
  node.byName.set(node, node)
  return node
}

const same = () => {}
const promise = Promise.resolve()
const failed = (fields, options) => Object.assign(new Error('failed', options), fields)

const EQUAL = {
  'maps with a field of their own': [Object.assign(new Map(), { a: 1 }), Object.assign(new Map(), { a: 1 })],
  "instances inside the runner's matcher": [
    { v: new Volume(1, 'l') },
    expect.objectContaining({ v: new Volume(1000, 'ml') }),
  ],
  NaN: [NaN, NaN],
  'nested literals': [{ a: [1, { b: 2n }] }, { a: [1, { b: 2n }] }],
  'an undefined field and a missing one': [{ a: undefined }, { b: undefined }],
  'one function': [same, same],
  'one promise': [promise, promise],
  'instances of one class': [new Money(1), new Money(1)],
  'an instance and the plain object that describes it': [new Money(1), { amount: 1 }],
  'a dictionary without a prototype': [parse('a=1'), { a: '1' }],
  errors: [failed({ code: 1 }, { cause: { a: 1 } }), failed({ code: 1 }, { cause: { a: 1 } })],
  'maps in another order': [
    new Map([
      ['a', 1],
      [{ k: 1 }, [2]],
    ]),
    new Map([
      [{ k: 1 }, [2]],
      ['a', 1],
    ]),
  ],
  'sets in another order': [new Set([1, { a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }, 1])],
  'a set where a matcher could take the partner of a literal': [
    new Set([{ a: 1 }, { a: 2 }]),
    new Set([arg.any(), { a: 1 }]),
  ],
  dates: [new Date(5), new Date(5)],
  'invalid dates': [new Date(NaN), new Date(NaN)],
  patterns: [/a/g, /a/g],
  URLs: [new URL('https://a.test/b'), new URL('https://a.test/b')],
  'search parameters': [new URLSearchParams('a=1'), new URLSearchParams({ a: '1' })],
  headers: [new Headers({ A: '1' }), new Headers({ a: '1' })],
  'typed arrays': [new Float64Array([1.5]), new Float64Array([1.5])],
  buffers: [Buffer.from('a'), Buffer.from('a')],
  'array buffers': [new Uint8Array([1]).buffer, new Uint8Array([1]).buffer],
  cycles: [ring(1), ring(1)],
  'a structured clone': [
    structuredClone({ a: [new Map([[1, new Date(1)]])] }),
    { a: [new Map([[1, new Date(1)]])] },
  ],
  'values of another realm': [
    runInNewContext('[{ a: /x/ }, new Set([1]), new TypeError("t"), new Uint8Array([1])]'),
    [{ a: /x/ }, new Set([1]), new TypeError('t'), new Uint8Array([1])],
  ],
  'what an equality tester accepts': [{ v: new Volume(1, 'l') }, { v: new Volume(1000, 'ml') }],
  "the runner's matchers, nested": [
    { a: [{ b: 1, c: 2 }] },
    { a: [expect.objectContaining({ b: expect.any(Number) })] },
  ],
  "our matchers inside the runner's": [{ a: 5, b: 1 }, expect.objectContaining({ a: arg.greaterThan(4) })],
}

const UNEQUAL = {
  "opaque instances inside the runner's matcher": [
    { id: new Secret(1) },
    expect.objectContaining({ id: new Secret(2) }),
  ],
  'an error that has only the fields of a part': [
    failed({ code: 1 }),
    arg.including(Object.assign(new Error('other'), { code: 1 })),
  ],
  'a number and its text': [1, '1'],
  'null and undefined': [null, undefined],
  'the two zeros': [0, -0],
  'an extra field': [{ a: 1, b: 2 }, { a: 1 }],
  'an extra symbol field': [{ [Symbol.for('a')]: 1 }, {}],
  'an array and an object': [[], {}],
  'a longer array': [[1, undefined], [1]],
  'two fakes': [fake('Same'), fake('Same')],
  'two functions': [() => {}, () => {}],
  'two promises': [Promise.resolve(), Promise.resolve()],
  'two weak maps': [new WeakMap(), new WeakMap()],
  'instances with only private fields': [new Secret(1), new Secret(1)],
  'such an instance and an empty object': [new Secret(1), {}],
  'a promise and an empty object': [promise, {}],
  'instances of different classes': [new Money(1), new Weight(1)],
  'a plain object where an instance is expected': [{ amount: 1 }, new Money(1)],
  'errors by message': [new Error('a'), new Error('b')],
  'errors by class': [new NotFound('a'), new Error('a')],
  'errors by name': [failed({ name: 'A' }), failed({ name: 'B' })],
  'errors by cause': [failed({}, { cause: 1 }), failed({})],
  'errors by field': [failed({ code: 1 }), failed({ code: 2 })],
  'an error and an empty object': [new Error('a'), {}],
  'maps by value': [new Map([['a', 1]]), new Map([['a', 2]])],
  'maps by key': [new Map([['a', undefined]]), new Map([['b', undefined]])],
  'sets where two items want one partner': [new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 1 }, { a: 1 }])],
  dates: [new Date(5), new Date(6)],
  'patterns by flag': [/a/g, /a/i],
  URLs: [new URL('https://a.test/b'), new URL('https://a.test/c')],
  'search parameters': [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
  headers: [new Headers({ a: '1' }), new Headers({ a: '2' })],
  'typed arrays by item': [new Uint8Array([1]), new Uint8Array([2])],
  'typed arrays by class': [new Uint8Array([1]), new Int8Array([1])],
  'array buffers': [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  'boxed values': [Object(1), Object(2)],
  cycles: [ring(1), ring(2)],
  'what an equality tester refuses': [new Volume(1, 'l'), new Volume(1, 'ml')],
  'a matcher that was passed as a value': [expect.anything(), 1],
}

describe('equality', () => {
  test.each(Object.keys(EQUAL))('equal: %s', (name) => {
    expect(verdicts(...EQUAL[name])).toEqual([true, true])
  })

  test.each(Object.keys(UNEQUAL))('unequal, with a report that says where: %s', (name) => {
    const [actual, expected] = UNEQUAL[name]
    expect(verdicts(actual, expected)).toEqual([false, false])
    const target = fake()
    target.take(actual)
    expect(failure(() => expect(target).toHaveReceived('take', expected))).toContain('closest: argument 1')
  })

  test('the number of arguments matters, but for a trailing undefined', () => {
    const target = fake()
    target.take(1, undefined)
    target.take(1, 2)
    expect(target).toHaveReceived('take', 1).once()
    expect(target).toHaveReceived('take', 1, 2, undefined).once()
    expect(target).not.toHaveReceived('take', undefined)
  })

  test("an error from one of Node's modules is an Error", () => {
    const target = fake()
    try {
      readFileSync('no such file')
    } catch (error) {
      target.take(error)
    }
    expect(target).toHaveReceived('take', arg.allOf(arg.ofType(Error), arg.including({ code: 'ENOENT' })))
  })

  test('a date made under fake timers equals a real one, and is remembered', () => {
    const [target, real] = [fake(), new Date(5)]
    mocker.useFakeTimers()
    try {
      const date = new Date(5)
      target.take(date)
      date.setTime(6)
      expect(target).toHaveReceived('take', real)
    } finally {
      mocker.useRealTimers()
    }
  })
})

describe('arguments are remembered as they were', () => {
  test('plain data is copied, at any depth', () => {
    const make = () => ({
      list: [1],
      map: new Map([[1, {}]]),
      set: new Set([1]),
      date: new Date(1),
      bytes: Buffer.from([1]),
    })
    const [target, data] = [fake(), make()]
    target.take(data)
    data.list.length = 0
    data.map.get(1).added = true
    data.set.clear()
    data.date.setTime(2)
    data.bytes[0] = 2
    expect(target).toHaveReceived('take', make())
  })

  test('a predicate sees hidden fields, which equality ignores', () => {
    const target = fake()
    target.take(Object.defineProperty({}, 'id', { value: 1 }))
    expect(target).toHaveReceived(
      'take',
      arg.allOf(
        {},
        arg.where(({ id }) => id === 1),
      ),
    )
  })

  test('a query gives the very instances, functions and fakes', () => {
    const [target, kept] = [fake(), [new Money(1), same, fake(), new (class extends Map {})()]]
    target.take(kept)
    callsTo(target)[0].args[0].forEach((value, index) => expect(value).toBe(kept[index]))
  })

  test('changing what a query or a captor gave changes no later verdict', () => {
    const [target, captor] = [fake(), arg.captor()]
    target.take([2, 1])
    expect(target).toHaveReceived('take', captor)
    captor.value.sort()
    callsTo(target)[0].args[0].sort()
    expect(target).toHaveReceivedTimes(0, 'take', [1, 2])
    expect(target).toHaveReceived('take', [2, 1])
  })

  test('arg.same sees the original, nested too', () => {
    const [target, list] = [fake(), [1]]
    target.take({ list })
    list.length = 0
    expect(target).toHaveReceived('take', { list: arg.same(list) })
    expect(target).toHaveReceived('take', expect.objectContaining({ list: arg.same(list) }))
    expect(target).not.toHaveReceived('take', { list: arg.same([1]) })
  })

  test('the failure says so when the expected object is the one passed, changed since', () => {
    const [queue, batch] = [fake('Queue'), ['a']]
    queue.flush(batch)
    batch.length = 0
    expect(failure(() => expect(queue).toHaveReceived('flush', batch))).toBe(
      lines(
        'Expected Queue to have received flush([]).',
        'It received flush once, never with those arguments:',
        '',
        '  1. flush(["a"])     closest: argument 1 has 1 item, expected 0: "a" is extra',
        '',
        'Argument 1 holds the very object that was passed, but it has changed since the call. Arguments are remembered as they were then. To compare by identity, use arg.same(object).',
      ),
    )
  })

  test('recording runs no getter and never throws', () => {
    let reads = 0
    const getter = { enumerable: true, get: () => ++reads }
    const { proxy: revoked, revoke } = Proxy.revocable({}, {})
    revoke()
    const hostile = new Proxy(
      {},
      {
        ownKeys() {
          throw new Error('no')
        },
      },
    )
    const target = fake()
    target.take(
      Object.defineProperties({}, { a: getter, [Symbol.toStringTag]: getter }),
      Object.defineProperty([], 0, getter),
    )
    target.take(Object.defineProperty({}, 'asymmetricMatch', getter), [
      revoked,
      hostile,
      Object.create(Map.prototype),
    ])
    expect(target).toHaveReceived('take').twice()
    expect(failure(() => expect(target).toHaveReceived('take').once())).toContain('[Getter]')
    expect(reads).toBe(0)
  })

  test('configure turns copying off', () => {
    const [target, list] = [fake(), []]
    configure({ snapshotArguments: false })
    try {
      target.take(list)
    } finally {
      configure({ snapshotArguments: true })
    }
    expect(callsTo(target)[0].args[0]).toBe(list)
  })
})
