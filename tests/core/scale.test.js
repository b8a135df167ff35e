// Sizes at which a recursion would overflow, a square would hang, or a list would flood the terminal.
import {
  arg,
  call,
  callsTo,
  explain,
  fake,
  stub,
  times,
  UsageError,
  verify,
  verifyOrder,
} from '@truefake/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { nest } from './awkward.js'
import { errorOf, having, isEqual } from './support.js'

const MILLION = 1_000_000
const REMEDY = 'Match it with arg.same(value), arg.any() or arg.where(predicate) instead.'

const linesOf = (work) => errorOf(work).message.split('\n')
const failureFor = (actual, expected) => errorOf(() => verify(having(actual)).received('take', expected))
const closest = (actual, expected) => /closest: (.*)/.exec(failureFor(actual, expected).message)[1]
const range = (length, make) => Array.from({ length }, (_, index) => make(index))

class Box {
  constructor(content) {
    this.content = content
  }
}

describe('a million calls', () => {
  const log = fake('Log')
  beforeAll(() => {
    for (let line = 0; line < MILLION; line++) log.write(line < MILLION / 2 ? 'same' : line)
  })

  test('are counted', () => {
    verify(log).receivedTimes(times.exactly(MILLION / 2), 'write', 'same')
    expect(callsTo(log)).toHaveLength(MILLION)
  })

  test('give a short failure', () => {
    expect(linesOf(() => verify(log).received('write', 'other'))).toEqual([
      'Expected Log to have received write("other").',
      'It received write 1000000 times, never with those arguments:',
      '',
      '   1. write("same")  (500000 times)     closest: argument 1 is "same", expected "other"',
      ...range(9, (index) => `${String(index + 2).padStart(4)}. write(${500_000 + index})`),
      '  … and 499991 more calls',
    ])
  })

  test.each([
    ['a count', () => verify(log).receivedTimes(1, 'write'), 14],
    ['a member never called', () => verify(log).received('close'), 14],
    ['an order', () => verifyOrder(call(log, 'write', MILLION - 1), call(log, 'write')), 18],
  ])('give a short failure of %s', (_, assertion, lines) => {
    expect(linesOf(assertion).length).toBeLessThanOrEqual(lines)
  })

  test('give a short explanation', () => {
    expect(explain(log).split('\n').slice(102)).toEqual([
      '  100. write("same") returned undefined     no stub answered',
      '  … and 999900 more calls',
    ])
  })
})

describe('depth', () => {
  const NESTINGS = {
    objects: (next) => ({ next }),
    arrays: (next) => [next],
    'values of maps': (next) => new Map([['next', next]]),
    sets: (next) => new Set([next]),
  }

  test.each(Object.keys(NESTINGS))('%s compare at 100,000 levels, and are refused at one more', (name) => {
    const deep = (depth, innermost) => nest(depth, NESTINGS[name], innermost)
    verify(having(deep(100_000, 1))).received('take', deep(100_000, 1))
    const refusal = errorOf(() => verify(having(deep(100_001, 1))).neverReceived('take', deep(100_001, 1)))
    expect(refusal).toBeInstanceOf(UsageError)
    expect(refusal.message).toMatch(
      /^Can't compare .{1,150}: it is nested more than 100,000 levels deep\. Match/,
    )
  })

  test('a difference at the bottom is reported with both ends of its path', () => {
    expect(closest(nest(50_000, NESTINGS.objects, 1), nest(50_000, NESTINGS.objects, 2))).toBe(
      'argument 1, next.next.next.next…(49992 more)….next.next.next.next is 1, expected 2',
    )
  })

  test('a value that getters make endlessly deep is refused', () => {
    const endless = () => ({
      get next() {
        return endless()
      },
    })
    expect(failureFor(endless(), endless()).message).toBe(
      `Can't compare { next: [Getter] }: it is nested more than 100,000 levels deep. ${REMEDY}`,
    )
  })

  test('a value that a proxy makes endlessly wide is refused', () => {
    const row = range(1000, () => 0)
    const endless = () => new Proxy(row, { get: (_, key) => (key === 'length' ? row.length : endless()) })
    // A copy would hold the zeros of the proxy's descriptors. Behind a getter, the proxy itself is compared.
    const holder = () => ({
      get rows() {
        return endless()
      },
    })
    expect(failureFor(holder(), holder()).message).toBe(
      `Can't compare { rows: [Getter] }: its getters or proxies give more than 250,000 values. ${REMEDY}`,
    )
  })

  test('an expected value whose descriptors are endless gets a verdict', () => {
    const row = Object.fromEntries(range(1000, (index) => [index, 0]))
    const traps = {
      getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }),
    }
    const endless = () => new Proxy(row, traps)
    expect(isEqual(1, endless())).toBe(false)
  })
})

describe('size', () => {
  test('more than 2,000,000 objects are refused', () => {
    const rows = () => new Box(new Array(2_000_001).fill({}))
    expect(failureFor(rows(), rows()).message).toMatch(
      /^Can't compare Box .{1,150}: it holds more than 2,000,000 objects\. Match/,
    )
  })

  const MEGABYTES_100 = 100 * 2 ** 20

  test('buffers of 100 MB are compared, and reported in a line', () => {
    const [zeros, ones] = [Buffer.alloc(MEGABYTES_100), Buffer.alloc(MEGABYTES_100, 1)]
    const lastDiffers = Buffer.alloc(MEGABYTES_100).fill(1, MEGABYTES_100 - 1)
    verify(having(zeros)).received('take', Buffer.alloc(MEGABYTES_100))
    expect([
      closest(zeros, ones),
      closest(zeros.buffer, lastDiffers.buffer),
      closest(zeros, zeros.subarray(1)),
    ]).toEqual([
      'argument 1, [0] is 0, expected 1',
      'argument 1, [104857599] is 0, expected 1',
      'argument 1 has 104857600 items, expected 104857599',
    ])
    expect(failureFor(zeros, ones).message.length).toBeLessThan(600)
  })

  test('sets of 20,000 objects are paired up in any order', () => {
    const rows = (odd) => range(20_000, (id) => ({ id, tag: id === 19_999 ? odd : 'even' }))
    expect(isEqual(new Set(rows('a').reverse()), new Set(rows('a')))).toBe(true)
    expect(closest(new Set(rows('a').reverse()), new Set(rows('b')))).toBe(
      'argument 1 lacks { id: 19999, tag: "b" }',
    )
  })

  test('a set of 20,000 equal objects that lacks one more is told from another', () => {
    const rows = (odd) => new Set(range(20_000, (id) => ({ id: id === 0 ? odd : 0 })))
    expect(closest(rows(1), rows(0))).toBe('argument 1 lacks { id: 0 }')
  })

  test('a graph whose nodes all know each other through sets is compared', () => {
    const graph = (last) => {
      const nodes = range(40, (id) => ({ id: id === 39 ? last : id }))
      for (const node of nodes) node.peers = new Set(nodes)
      return nodes[0]
    }
    expect([isEqual(graph('a'), graph('a')), isEqual(graph('a'), graph('b'))]).toEqual([true, false])
  })

  test('a call with 20,000 arguments is reported in a line', () => {
    const args = (last) => [...range(19_999, (id) => [id]), last]
    expect(linesOf(() => verify(having(...args('a'))).received('take', ...args('b')))[3]).toBe(
      '  1. take([0], [1], [2], [3], [4], [5], [6], [7], [8], [9], … 19990 more)     closest: argument 20000 is "a", expected "b"',
    )
  })

  test('10,000 stubs give a short explanation', () => {
    const table = fake('Table')
    for (let key = 0; key < 10_000; key++) stub(table, 'find').with(key).andReturn(key)
    expect(explain(table).split('\n').slice(102)).toEqual([
      '  100. find(99) returns 99     never used',
      '  … and 9900 more stubs',
    ])
  })

  test('an order of 10,000 patterns gives a short failure, with the pattern that did not follow', () => {
    const log = fake('Log')
    for (let line = 0; line < 10_000; line++) log[`m${line % 100}`](line === 5001 ? 'other' : line)
    const lines = linesOf(() => verifyOrder(...range(10_000, (line) => call(log, `m${line % 100}`, line))))
    expect(lines).toContain('  5002. Log.m1(5001)     never happened')
    expect(lines.length).toBeLessThan(50)
  })

  test('a captor takes 200,000 values from one call', () => {
    const captor = arg.captor()
    verify(having(range(200_000, (id) => id))).received('take', new Array(200_000).fill(captor))
    expect(captor.values).toHaveLength(200_000)
  })
})
