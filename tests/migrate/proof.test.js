// What the proof catches, in every runner: each of these tests would change its meaning, and most would stay green.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { entryAt, inFamily, migratedProject } from './support.js'

const START = `import { beforeEach, expect, test, vi } from 'vitest'
import * as code from './code.js'
`

const CODE = `import { existsSync, writeFileSync } from 'node:fs'
export function label(find: () => string | undefined): string {
  if (find()) return 'known'
  return 'unknown'
}
export class Stock {
  count(): number {
    return 1
  }
}
export function save(store: (order: { state: string }) => void): void {
  const order = { state: 'new' }
  store(order)
  order.state = 'paid'
}
export function warmUp(): void {
  if (!existsSync('node_modules/warm')) writeFileSync('node_modules/warm', '')
}
export const isSlow = (answer: unknown) => (answer ? 'slow' : 'fast')`

const LEFT_WHOLE = {
  'leaked-stub.test.ts': `${START}const find = vi.fn()
test('knows', () => {
  find.mockReturnValue('ann')
  expect(code.label(find)).toBe('known')
})
test('has a label', () => expect(code.label(find)).toMatch('known'))`,

  'left-over.test.ts': `${START}const find = vi.fn()
test('queues', () => void find.mockReturnValueOnce('ann'))
test('knows', () => expect(code.label(find)).toBe('known'))`,

  'leaked-spy.test.ts': `${START}const stock = new code.Stock()
test('counts five', () => {
  vi.spyOn(stock, 'count').mockReturnValue(5)
  expect(stock.count()).toBe(5)
})
test('has stock', () => expect(stock.count()).toBeGreaterThan(0))`,

  'cleared-call.test.ts': `${START}const find = vi.fn()
code.label(find)
beforeEach(() => void vi.clearAllMocks())
test('looks up', () => {
  code.label(find)
  expect(find).toHaveBeenCalled()
})`,

  'failing.test.ts': `${START}test('is wrong', () => {
  expect(code.label(vi.fn())).toBe('known')
})`,
}

const FILES = {
  ...LEFT_WHOLE,
  'code.ts': CODE,
  'words.json': '{ "known": 1 }',
  'remote.ts': 'export async function load() {}',

  'other-branch.test.ts': `${START}import { load } from './remote.js'
vi.mock('./remote.js')
test('has a speed', () => expect(code.isSlow(load())).toHaveLength(4))
test('has no label', () => expect(code.label(vi.fn())).toBe('unknown'))`,

  'changed-argument.test.ts': `${START}test('saves', () => {
  const store = vi.fn(), find = vi.fn()
  code.save(store)
  code.label(find)
  expect(store).toHaveBeenCalledWith({ state: 'paid' })
})`,

  'sound.test.ts': `${START}import './words.json'
test('has a new snapshot', () => expect(code.label(vi.fn())).toMatchSnapshot())
test('warms a cache that the first run lacks', () => code.warmUp())
test.concurrent.each([1, 2])('overlaps', async () => expect(code.label(vi.fn())).toBe('unknown'))`,
}

describe.each(runners)('in $name', (runner) => {
  let project, result
  const entry = (place) => entryAt(result.output, place)?.split('\n').slice(0, 3)

  beforeAll(async () => {
    project = await migratedProject(runner, FILES)
    result = await project.migrate()
  })
  afterAll(() => project.remove())

  test('a stub that an earlier test left is a find, though the later test stays green', () => {
    expect(entry('leaked-stub.test.ts')).toEqual([
      'leaked-stub.test.ts:5  leaked stub',
      'The test "has a label" relies on this stub, which an earlier test left. Stub it in that test, or in a beforeEach.',
      'Left:  find (line 3)',
    ])
  })

  test('so is a one-shot answer that is left over, and a spy that is never restored', () => {
    expect(entry('left-over.test.ts')[0]).toBe('left-over.test.ts:4  leaked stub')
    expect(entry('leaked-spy.test.ts')[0]).toBe('leaked-spy.test.ts:5  leaked stub')
  })

  test('a test that takes another branch keeps the double that is the cause, and the others move', () => {
    expect(entry('other-branch.test.ts')).toEqual([
      'other-branch.test.ts:5',
      'With the move, the test "has a speed" no longer runs the code at code.ts:19.',
      "Left:  the module './remote.js' (line 4)",
    ])
    expect(project.read('other-branch.test.ts')).toContain('code.label(fakeFunction())')
  })

  test('a test that fails keeps the double of its assertion', () => {
    const [place, message] = entry('changed-argument.test.ts')
    expect(place).toBe('changed-argument.test.ts:7')
    expect(message).toMatch(/^With the move, the test "saves" fails: /)
    expect(project.read('changed-argument.test.ts')).toMatch(/store = (vi|jest)\.fn\(\), find = fakeFunction/)
  })

  test('an assertion that would see a call which the runner had cleared keeps its double', () => {
    expect(entry('cleared-call.test.ts')).toEqual([
      'cleared-call.test.ts:8',
      'With the move, the test "looks up" sees 2 calls here where it saw 1, since the runner\'s clearing ' +
        "doesn't reach a fake. Write clearCalls where the mock was cleared.",
      'Left:  find (line 3)',
    ])
  })

  test('a file that fails beforehand is skipped', () => {
    const [place, message] = entry('failing.test.ts')
    expect(place).toBe('failing.test.ts:3')
    expect(message).toMatch(/^The test "is wrong" fails before the move, so make it pass first\. \S/)
    expect(result.code).toBe(1)
  })

  test('code that differs between two runs of the same tests is ignored, and named', () => {
    expect(result.output).toContain(
      'The proof ignored code that the tests run only now and then: code.ts:17.',
    )
  })

  test('only the proven files are written, and no snapshot', async () => {
    expect(await project.changedFiles()).toEqual([
      'changed-argument.test.ts',
      'other-branch.test.ts',
      'sound.test.ts',
    ])
    for (const [name, text] of Object.entries(LEFT_WHOLE))
      expect(project.read(name)).toBe(inFamily(runner.family, text))
    expect(result.output).toContain('Moved 4 of 11 doubles, and changed 3 files.\nProven on 7 tests: ')
  })

  test.runIf(runner === runners.at(-1))('a second run changes nothing', async () => {
    await project.commit()
    expect((await project.migrate()).output).toContain('Moved 0 of 7 doubles, and changed 0 files.')
    expect(await project.changedFiles()).toEqual([])
  })
})
