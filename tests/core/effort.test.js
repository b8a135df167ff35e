// How much work a verdict takes, counted and not timed. A short cut that stops being taken changes no verdict, so
// no other test would notice.
import { arg, beginTest, endTest, fake, neverReceived, stub, stubNext, verify } from '@truefake/core'
import { describe, expect, test } from 'vitest'
import { nest } from './awkward.js'
import { having } from './support.js'

/** Counts each look at an object's keys. Past a thousand it throws, so that an endless walk fails and doesn't hang. */
function watcher() {
  const watch = (target) =>
    new Proxy(target, {
      ownKeys() {
        if (++watch.looks > 1000) throw new Error('Too many looks.')
        return Reflect.ownKeys(target)
      },
    })
  watch.looks = 0
  return watch
}

class Node {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

describe('the work stays in step with the size of', () => {
  test('a cycle', () => {
    const watch = watcher()
    const cycle = () => {
      const node = watch(new Node())
      return (node.self = node)
    }
    verify(having(cycle())).received('take', cycle())
    expect(watch.looks).toBeLessThan(500)
  })

  test('a cycle within a set that is in another order', () => {
    const watch = watcher()
    const node = watch(new Node({ a: 1, b: 2 }))
    node.self = node
    verify(having(new Set([node, [1]]))).received('take', new Set([[1], node]))
    expect(watch.looks).toBeLessThan(30)
  })

  test.each([
    ['equal', 1, true],
    ['unequal', 2, false],
  ])('%s sets that share their parts', (_, innermost, verdict) => {
    let reads = 0
    const shared = (leaf) => nest(8, (part) => new Set([[part], [part]]), new Set([leaf]))
    const actual = shared(
      Object.defineProperty(new Node(), 'a', { enumerable: true, get: () => (reads++, 1) }),
    )
    expect(neverReceived(having(actual), 'take', shared(new Node({ a: innermost })))).toBe(!verdict)
    expect(reads).toBe(1)
  })

  test('a set in another order, whatever the order of its keys', () => {
    const watch = watcher()
    const ids = Array.from({ length: 40 }, (_, id) => id)
    const actual = ids.map((id) => watch(new Node({ id, tag: 'a' })))
    verify(having(new Set(actual.reverse()))).received('take', new Set(ids.map((id) => ({ tag: 'a', id }))))
    expect(watch.looks).toBeLessThan(10 * ids.length)
  })
})

test('a comparison stops at the first difference', () => {
  const [watch, asked] = [watcher(), []]
  const actual = new Node({ first: 1, later: watch(new Node({ a: 1 })), last: 1 })
  const expected = { first: 2, later: { a: 1 }, last: arg.where((value) => asked.push(value)) }
  const target = having(actual)
  const looksToCopy = watch.looks
  expect([neverReceived(target, 'take', expected), watch.looks - looksToCopy, asked]).toEqual([true, 0, []])
})

test('a matcher in a set is asked about each item once', () => {
  const asked = []
  const refusing = arg.where((item) => void asked.push(item.id))
  const items = ['a', 'b', 'c'].map((id) => Object.defineProperty({}, 'id', { value: id }))
  expect(neverReceived(having(items), 'take', arg.including([refusing]))).toBe(true)
  expect(asked).toEqual(['a', 'b', 'c'])
})

test('a call tries no stub that ranks below the one that answers, and none that is spent', () => {
  const [repo, asked] = [fake(), []]
  const asking = (name) => arg.where(() => asked.push(name))
  stub(repo, 'find').with(asking('lasting')).andReturn(0)
  for (let turn = 0; turn < 100; turn++) stubNext(repo, 'find').with(asking(turn)).andReturn(turn)
  for (let turn = 0; turn <= 100; turn++) repo.find('a')
  expect(asked).toEqual([...Array(100).keys(), 'lasting'])
})

test('a test that passes formats no stack for its notes', () => {
  const { prepareStackTrace } = Error
  const formatsIn = (failure) => {
    let formats = 0
    const [handle, repo] = [beginTest(), fake()]
    Error.prepareStackTrace = () => void formats++
    try {
      stub(repo, 'find')
        .with('a')
        .andCall(() => 1)
      repo.save(repo.find('a'), repo.find('b'), repo.user)
      endTest(handle, failure)
    } finally {
      Error.prepareStackTrace = prepareStackTrace
    }
    return formats
  }
  expect(formatsIn(undefined)).toBe(0)
  expect(formatsIn({ message: 'wrong' })).toBeGreaterThan(0)
})

test('ten times the stubs by object argument take ten times the comparisons', () => {
  const looksFor = (count) => {
    let looks = 0
    const repo = fake()
    const counting = { ownKeys: (target) => (looks++, Reflect.ownKeys(target)) }
    for (let id = 0; id < count; id++)
      stub(repo, 'find')
        .with(new Proxy({ where: { id } }, counting))
        .andReturn(id)
    for (let id = 0; id < count; id++) expect(repo.find({ where: { id } })).toBe(id)
    return looks
  }
  expect(looksFor(300) / looksFor(30)).toBeLessThan(11)
})
