import { arg, verify } from '@truefake/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { canPairUp, check, having, isEqual, Tally } from './support.js'

test('matchers in a set find partners whenever there is a way, and captors see only those', () => {
  const tally = new Tally()
  const choices = fc.integer({ min: 1, max: 5 }).chain((size) => {
    const ids = Array.from({ length: size }, (_, id) => id)
    return fc.array(fc.subarray(ids, { minLength: 1, maxLength: Math.min(size, 3) }), {
      minLength: size,
      maxLength: size,
    })
  })
  check(
    fc.property(choices, (wanted) => {
      const ids = wanted.map((_, id) => id)
      const captors = wanted.map(() => arg.captor())
      const matchers = wanted.map((allowed, at) => arg.allOf(captors[at], arg.oneOf(...allowed)))
      const isPossible = canPairUp(wanted, ids, (id, allowed) => allowed.includes(id))
      tally.add(isPossible)
      expect(isEqual([...ids, 'extra'], arg.including(matchers))).toBe(isPossible)
      expect(isEqual(new Set(ids), new Set(matchers))).toBe(isPossible)
      const taken = captors.flatMap((captor) => captor.values.slice(-1))
      expect(taken.toSorted()).toEqual(isPossible ? ids : [])
      expect(taken.filter((id, at) => !wanted[at].includes(id))).toEqual([])
    }),
  )
  expect(tally.rare([true, false], 50)).toEqual([])
})

function graphOf(nodes) {
  const made = nodes.map(({ colour }) => ({ peers: new Set(), mark: new Set([[colour]]) }))
  nodes.forEach(({ peers }, at) => peers.forEach((peer) => made[at].peers.add(made[peer])))
  return made
}

/** Starts with all pairs of nodes, and strikes out those that can't be equal until none is left to strike. */
function equalNodes(nodes) {
  const equal = nodes.map((a) => nodes.map((b) => a.colour === b.colour && a.peers.length === b.peers.length))
  const boxed = (node) => node.peers.map((peer) => ({ peer }))
  for (let round = 0; round < nodes.length ** 2; round++) {
    nodes.forEach((a, i) =>
      nodes.forEach((b, j) => {
        equal[i][j] &&= canPairUp(boxed(b), boxed(a), (x, y) => equal[x.peer][y.peer])
      }),
    )
  }
  return equal
}

test('nodes that reach each other through sets are equal unless some way through them shows a difference', () => {
  const tally = new Tally()
  const node = fc.record({
    colour: fc.constantFrom('red', 'red', 'red', 'red', 'red', 'blue'),
    peers: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 2, maxLength: 2 }),
  })
  check(
    fc.property(fc.array(node, { minLength: 5, maxLength: 5 }), (nodes) => {
      const [actual, expected, equal] = [graphOf(nodes), graphOf(nodes), equalNodes(nodes)]
      expect(actual.map((a) => isEqual(a, expected[0]))).toEqual(equal.map((row) => row[0]))
      expect(isEqual(new Set(actual.toReversed()), new Set(expected))).toBe(true)
      for (const row of equal.slice(1)) tally.add(row[0])
    }),
    200,
  )
  expect(tally.rare([true, false], 50)).toEqual([])
})

test('what was taken for equal within a cycle is judged anew once that cycle proves unequal', () => {
  const pairOf = (colour) => {
    const [outer, inner] = [new Set(), new Set()]
    inner.add([outer])
    outer.add([inner]).add({ colour })
    return { outer, inner }
  }
  const [[red, blue], [wantedRed, wantedBlue]] = [0, 1].map(() => ['red', 'blue'].map(pairOf))
  const actual = [new Set([red.outer, blue.outer]), red.inner]
  expect(isEqual(actual, [new Set([wantedBlue.outer, wantedRed.outer]), wantedBlue.inner])).toBe(false)
  expect(isEqual(actual, [new Set([wantedBlue.outer, wantedRed.outer]), wantedRed.inner])).toBe(true)
})

test('a captor in a set captures although a candidate that failed met that set first', () => {
  const captor = arg.captor()
  const [shared, wanted] = [new Set([1]), new Set([captor])]
  const row = (set, tag) => [set, new Set([[tag]])]
  verify(having(new Set([row(shared, 'a'), row(shared, 'b')]))).received(
    'take',
    new Set([row(wanted, 'b'), arg.any()]),
  )
  expect(captor.values).toEqual([1])
})

test('items of a set that come in another order are found with few comparisons', () => {
  let comparisons = 0
  const counted = (fields) =>
    Object.defineProperty(fields, 'seen', { enumerable: true, get: () => void comparisons++ })
  const actual = Array.from({ length: 100 }, (_, id) =>
    counted({ skipped: undefined, key: { id }, tag: 'a' }),
  )
  const expected = Array.from({ length: 100 }, (_, id) => ({ tag: 'a', key: { id } }))
  verify(having(new Set(actual.reverse()))).received('take', new Set(expected))
  expect(comparisons).toBeLessThanOrEqual(200)
})

test('an item of a set that has a partner is not given to another that looks alike', () => {
  expect(isEqual(new Set([[2], [3], [1]]), new Set([[1], [1], [2]]))).toBe(false)
})

test("a matcher under a map's primitive key is asked once, though other keys need partners", () => {
  const captor = arg.captor()
  const map = (value) => new Map().set('a', value).set({}, 1)
  verify(having(map(7))).received('take', map(captor))
  expect(captor.values).toEqual([7])
})

test('a captor in a set captures although a candidate that a matcher refused met that set first', () => {
  const [captor, shared] = [arg.captor(), new Set([1])]
  const actual = new Set(['a', 'b'].map((tag) => [shared, tag]))
  verify(having(actual)).received('take', new Set([[new Set([captor]), arg.oneOf('b')], arg.any()]))
  expect(captor.values).toEqual([1])
})
