import { lstatSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { auditedProject, found, inFamily, JEST, STOCK, wrongTest } from './support.js'

/** What the first release of the audit writes. Every later release must read it. */
const VERSION_1 = readFileSync(new URL('baseline-1.json', import.meta.url), 'utf8')
const FILES = { 'a.test.ts': wrongTest('first'), 'b.test.ts': wrongTest('second') }
const WITH_BASELINE = ['--baseline', 'baseline.json']

const project = auditedProject(JEST, STOCK)
const write = (files) => project.write(inFamily('jest', files))
beforeEach(() => write({ ...FILES, 'baseline.json': VERSION_1 }))
afterAll(project.remove)

test('--accept writes version 1, also through a symbolic link', async () => {
  write({ 'baseline.json': VERSION_1.replace(/\[.*\]/s, '[]') })
  symlinkSync('baseline.json', join(project.directory, 'link.json'))
  const { code, output } = await project.audit(['--baseline', 'link.json', '--accept'])
  expect([code, project.read('baseline.json')]).toEqual([0, VERSION_1])
  expect(output).toContain('Wrote 2 findings to link.json.')
  expect(lstatSync(join(project.directory, 'link.json')).isSymbolicLink()).toBe(true)
})

test('it survives moved lines, a renamed test, a byte-order mark and CRLF', async () => {
  write({
    'a.test.ts': `\n\n${wrongTest('renamed')}`,
    'baseline.json': `\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}`,
  })
  const { code, output } = await project.audit(WITH_BASELINE)
  expect([code, output]).toEqual([0, expect.stringContaining('No new findings (2 in the baseline).')])
})

test('the same fault in one more test is new, and a fixed one is counted', async () => {
  write({
    'a.test.ts': `test('new', () => void available(vi.fn(() => '2')))\n${FILES['a.test.ts']}`,
    'b.test.ts': FILES['b.test.ts'].replace("'2'", '2'),
  })
  const report = await project.report(WITH_BASELINE)
  expect([report.code, found(report)]).toEqual([1, ['a.test.ts:1 wrong-answer']])
  expect(report.output).toContain('Fixed since the baseline: 1 finding.')
})

test('accepting drops what is fixed, and keeps what the run did not see', async () => {
  write({ 'a.test.ts': FILES['a.test.ts'].replace("'2'", '2') })
  const { output } = await project.audit([...WITH_BASELINE, '--accept', '--', 'a.test'])
  expect(output).toContain('Wrote 0 findings to baseline.json, and kept 1 whose tests or checks did not run.')
  expect(JSON.parse(project.read('baseline.json')).findings).toEqual([JSON.parse(VERSION_1).findings[1]])
})

test.each([
  ['', 'it is empty'],
  [VERSION_1.slice(0, 90), 'it is not valid JSON'],
  [`<<<<<<< HEAD\n${VERSION_1}`, 'it has the markers of a merge conflict'],
  ['{ "name": "a package" }', 'baseline.json is not a baseline of the audit'],
  [
    VERSION_1.replace('"version": 1', '"version": 2'),
    'has version 2, and this release reads version 1. Upgrade',
  ],
  [VERSION_1.replace('"check"', '"chek"'), 'finding 1 has no text for "check"'],
])('a damaged one is an error, and is not overwritten: %#', async (text, cause) => {
  write({ 'baseline.json': text })
  expect(await project.audit([...WITH_BASELINE, '--accept'])).toEqual({
    code: 2,
    output: expect.stringContaining(cause),
  })
  expect(project.read('baseline.json')).toBe(text)
})

test('a missing one is an error', async () => {
  expect(await project.audit(['--baseline', 'none.json'])).toEqual({
    code: 2,
    output:
      'truefake-audit: There is no baseline at none.json. Write it with --baseline none.json --accept.\n',
  })
})
