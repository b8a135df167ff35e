import { expect, test } from 'vitest'
import { createProject, run } from '../support/project.js'
import { errorOf, having, isEqual } from './support.js'
import { verify } from '@truefake/core'

const PROGRAM = `
import { fake, verify } from '@truefake/core'

class Tree {
  id = 1
  #children
  get children() { return (this.#children ??= [new Tree(), new Tree()]) }
}
const fork = () => ({ get left() { return fork() }, get right() { return fork() } })
const heavy = () => ({ rows: new Array(5000).fill(0.5), get left() { return heavy() }, get right() { return heavy() } })
const wide = () => Object.defineProperties({}, Object.fromEntries(
  Array.from({ length: 100 }, (_, key) => ['key' + key, { enumerable: true, get: () => wide() }])))
const maps = () => ({ get children() { return new Map([[1, maps()], [2, maps()]]) } })
const cycle = {}
cycle.left = cycle.right = cycle

for (const [actual, expected] of [
  [fork(), fork()], [fork(), cycle], [heavy(), heavy()], [wide(), wide()], [maps(), maps()], [new Tree(), new Tree()],
]) {
  const target = fake()
  target.take(actual)
  try {
    verify(target).neverReceived('take', expected)
  } catch (error) {
    console.log(error.name, error.message.slice(error.message.lastIndexOf(': ') + 2))
  }
}
`

test('values whose getters branch without end are refused within a small heap', async () => {
  const project = createProject(undefined, { 'main.js': PROGRAM })
  try {
    const { code, output } = await run(
      process.execPath,
      ['--max-old-space-size=256', 'main.js'],
      project.directory,
    )
    const refusal =
      'UsageError its getters or proxies give more than 250,000 values. ' +
      'Match it with arg.same(value), arg.any() or arg.where(predicate) instead.\n'
    expect([code, output]).toEqual([0, refusal.repeat(6)])
  } finally {
    project.remove()
  }
})

const behindGetter = (make) => Object.defineProperty({}, 'next', { enumerable: true, get: make })

test("a difference beside an endless value is reported, and the runner's diff is spared the value", () => {
  const endless = () => behindGetter(() => [endless(), endless()])
  const target = having({ id: 1, tree: endless() })
  const { actual, expected } = errorOf(() => verify(target).received('take', { id: 2, tree: endless() }))
  expect([actual, expected]).toEqual(['1', '2'])
})

test('a long list behind getters is compared', () => {
  const list = (last) => behindGetter(() => behindGetter(() => new Array(300_000).fill(0).fill(last, -1)))
  expect([isEqual(list(1), list(1)), isEqual(list(1), list(2))]).toEqual([true, false])
})
