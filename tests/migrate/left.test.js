// What the codemod leaves without running a test, and what it says of each place.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { GUIDE } from '../../packages/migrate/src/reason.ts'
import { repository } from '../support/project.js'
import { entryAt, JEST, migratedProject } from './support.js'

const SHOP = `export interface Gateway { charge(cents: number): Promise<{ id: string }>; isUp(): boolean }
export function isUp(): boolean { return true }
export class Till { open(): number { return 1 } }`

const START = "import { isUp, Till, type Gateway } from './shop.js'\n"

/** The line of each test that stays, and what the report says of it. That line is the third of its file. */
const LEFT = {
  results: ['const f = jest.fn()', 'expect(f.mock.results).toEqual([])', 'truefake has no mock.results.'],
  identity: [
    'const f = jest.fn(), order = {}',
    'expect(f.mock.calls[0][0]).not.toBe(order)',
    'toBe compares a recorded argument by identity',
  ],
  'kept-calls': [
    'const f = jest.fn()',
    'const calls = f.mock.calls; f(); expect(calls).not.toEqual([[1]])',
    'The test keeps mock.calls while more code runs',
  ],
  'is-mock': [
    'const f = jest.fn()',
    'expect(jest.isMockFunction(f)).toBe(true)',
    "This needs the runner's own mock",
  ],
  'reset-body': [
    'const f = jest.fn(() => 1)',
    'jest.resetAllMocks()',
    'resetAllMocks here takes away an answer',
  ],
  prototype: [
    "jest.mock('./shop.js')",
    'jest.mocked(Till.prototype.open).mockReturnValue(2)',
    'A faked class has no mocks on its prototype.',
  ],
  this: [
    "jest.mock('./shop.js')",
    'jest.mocked(Till).mockImplementation(function (this: Till) { return this })',
    'This implementation builds an instance through `this`',
  ],
  'one-restore': [
    "const now = jest.spyOn(Date, 'now'); jest.spyOn(Math, 'random')",
    'now.mockRestore(); Math.abs(Date.now())',
    'This restores one spy while others stay',
  ],
  getter: [
    "const set = new Set(); const size = jest.spyOn(set, 'size', 'get')",
    'expect(size).not.toHaveBeenCalled()',
    'A getter or a setter is no function',
  ],
  fallback: [
    "const { mock } = require('jest-mock-extended')",
    'mock({}, { fallbackMockImplementation: () => 1 })',
    'truefake has no such option.',
  ],
}

const FILES = {
  'shop.ts': SHOP,
  ...Object.fromEntries(
    Object.entries(LEFT).map(([name, [first, second]]) => [
      `${name}.test.ts`,
      `${START}test('a', () => { ${first}\n${second} })`,
    ]),
  ),
  'wrong-answer.test.ts': `${START}jest.mock('./shop.js')
test('a', () => {
  ;(isUp as jest.Mock).mockReturnValue('yes')
  const onDone = jest.fn()
})`,
  'promise.test.ts': `${START}jest.mock('./shop.js')
test('a', () => void (isUp as jest.Mock).mockResolvedValue(true))`,
  'wrong-member.test.ts': `${START}test('a', () => {
  const gateway = { charge: jest.fn(async () => ({ id: 1 })) } as unknown as Gateway
})`,
  'casts.test.ts': `${START}test('a', () => {
  const till = new Till()
  const open = jest.spyOn(till as any, 'open').mockReturnValue(2)
  ;(till as any).close = jest.fn().mockReturnValue([])
  expect(open).not.toHaveBeenCalled()
})`,
  'inside-an-answer.test.ts': `test('a', () => {
  const db = { find: jest.fn().mockReturnValue({ run: jest.fn().mockReturnValueOnce(1) }) }
})
export {}`,
  'manual.test.ts': `${START}jest.mock('./mail.js')\ntest('a', () => {})`,
  'mail.ts': 'export const send = () => {}',
  '__mocks__/mail.ts': 'export const send = jest.fn()',
  'shared/helper.ts': 'export const newSend = () => jest.fn()',
  'uses-helper.test.ts': `import { newSend } from './shared/helper.js'\ntest('a', () => void newSend().mockReturnValue(1))`,
}

let project, output, outputForHelper

beforeAll(async () => {
  project = await migratedProject(JEST, FILES)
  outputForHelper = (await project.migrate('--no-verify', 'shared')).output
  output = (await project.migrate('--no-verify')).output
})
afterAll(() => project.remove())

test.each(Object.entries(LEFT))('%s', (name, [, line, reason]) => {
  expect(entryAt(output, `${name}.test.ts:3`)).toMatch(
    new RegExp(`^.*\\n.*(${reason}).*\\nLeft: .*\\nGuide: .* → .*$`),
  )
  expect(project.read(`${name}.test.ts`)).toContain(line)
})

test('an answer that the real type rules out is a find, and the other doubles of the file move', () => {
  expect(entryAt(output, 'wrong-answer.test.ts')).toBe(`wrong-answer.test.ts:4  wrong stub
The real function can't give this answer: Argument of type 'string' is not assignable to parameter of type 'boolean'.
Left:  the module './shop.js' (line 2)
Guide: m.send.mockReturnValue(x)  →  stub(m.send).andReturn(x)`)
  expect(project.read('wrong-answer.test.ts')).toContain("const onDone = fakeFunction('onDone')")
  expect(entryAt(output, 'promise.test.ts:3  wrong stub')).toContain(
    'The stub gives a promise, and the real function returns none.',
  )
})

test('a wrong member of a literal is a find too, and moves under the cast that the test had', () => {
  expect(entryAt(output, 'wrong-member.test.ts:3  wrong stub')).toContain(
    "Type 'number' is not assignable to type 'string'",
  )
  expect(project.read('wrong-member.test.ts')).toContain(
    "{ charge: fakeFunction('charge', async () => ({ id: 1 })) } as unknown as Gateway",
  )
})

test('no file gains an any, a cast or a comment for the compiler', () => {
  expect(project.read('casts.test.ts')).not.toContain('jest.')
  const escapes = (text) => text.match(/\bany\b|\bas\b|@ts-/g)?.length ?? 0
  for (const [name, text] of Object.entries(FILES))
    expect(escapes(project.read(name)), name).toBeLessThanOrEqual(escapes(text))
})

test('a second run leaves the same doubles, though those around them have moved', async () => {
  expect(project.read('inside-an-answer.test.ts')).toContain('stub(db.find).andReturn({ run: jest.fn()')
  expect(project.read('one-restore.test.ts')).toContain("spy(Math, 'random')")
  await project.commit()
  await project.migrate('--no-verify')
  expect(await project.changedFiles()).toEqual([])
})

test('a module with a file in __mocks__ stays, and so does that file', () => {
  expect(project.read('manual.test.ts')).toBe(FILES['manual.test.ts'])
  expect(entryAt(output, '__mocks__/mail.ts:1')).toContain(
    "the codemod can't tell which tests use its doubles",
  )
})

test("a helper's double moves only together with the tests that program it", () => {
  expect(entryAt(outputForHelper, 'uses-helper.test.ts:2')).toContain(
    'This file would have to change too. Add it to the paths.\nLeft:  jest.fn (shared/helper.ts:1)',
  )
  expect(project.read('uses-helper.test.ts')).toContain('stub(newSend()).andReturn(1)')
})

test.each(Object.values(GUIDE))('the switching guide has the row $before', ({ before, after }) => {
  const guide = readFileSync(join(repository, 'docs/switching.md'), 'utf8').replace(/ +\| +/g, ' | ')
  expect(guide).toContain(`| \`${before}\` | \`${after}\` |`)
})
