import { readContracts } from '@truefake/core/node'
import { spawnSync } from 'node:child_process'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repository } from '../support/project.js'
import { BIN, directoryOf, SAMPLE, SAMPLE_2, truefake } from './support.js'

const sample = JSON.parse(SAMPLE)
const EMPTY = {
  ...sample,
  shard: undefined,
  partial: [],
  failedTests: 0,
  assumptions: [],
  evidence: [],
  declared: [],
  stipulated: [],
}
const claim = (text, at = 'a.test.ts:1') => ({ ...EMPTY, assumptions: [{ text, at }] })
const shows = (text) => ({ ...EMPTY, evidence: [{ text, at: 'b.test.ts:2', samples: [] }] })

const check = (files, ...args) => truefake(directoryOf(files), 'contracts', 'out', ...args)

test('a version 1 file opens whole, and gives its verdicts', async () => {
  const directory = directoryOf({ 'out/a.json': SAMPLE })
  const { format: _format, version: _version, ...content } = sample
  expect(readContracts([join(directory, 'out')])).toEqual([content])

  const { code, output } = await truefake(directory, 'contracts', 'out', '--format=json')
  const { counts, findings } = JSON.parse(output)
  expect([code, counts]).toEqual([0, { verified: 4, declared: 2, mismatched: 1, unverified: 2 }])
  expect(findings.map(({ verdict, signature, exact }) => `${verdict} ${exact ?? signature}`)).toEqual([
    'unverified Gateway#charge(number) rejects RangeError',
    'verified Gateway#charge(number)=>Promise<{ id: string }>',
    'verified charge(1) resolves { id: "r1" }',
    'mismatched charge(2) resolves { id: "x" }',
    'verified Gateway#notify(Notifier)',
    'declared Gateway#refund(string) throws Error',
    'verified Gateway.new(string)',
    'unverified Mailer#get status=>string',
    'declared GET /orders',
  ])
})

test('a version 2 file opens whole', () => {
  const { format: _format, version: _version, ...content } = JSON.parse(SAMPLE_2)
  expect(readContracts([directoryOf({ 'out/a.json': SAMPLE_2 })])).toEqual([content])
})

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${SAMPLE}`)],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le').swap16()],
  ['UTF-16 LE with no mark', Buffer.from(SAMPLE, 'utf16le')],
  ['UTF-16 BE with no mark', Buffer.from(SAMPLE, 'utf16le').swap16()],
])('%s changes nothing', (_, content) => {
  const read = (text) => readContracts([directoryOf({ 'out/a.json': text })])
  expect(read(content)).toEqual(read(SAMPLE))
})

describe('bad input exits with 2 and names the cause', () => {
  const deep = `A#m(${'{ a: '.repeat(100_000)})`

  test.each([
    ['a truncated file', SAMPLE.slice(0, 300), /it is cut short, or is not JSON \(.*\)\./],
    ['an empty file', '', 'it is empty.'],
    [
      'half a character',
      Buffer.from(SAMPLE, 'utf16le').subarray(0, 301),
      'it is not whole text in UTF-8 or UTF-16, so it was cut short or changed.',
    ],
    [
      'a newer version',
      { ...sample, version: 4 },
      'it has format version 4, and this truefake reads up to version 3. Upgrade truefake.',
    ],
    [
      'other JSON',
      { name: 'x' },
      "it is not a contract file. Name a directory that holds only the reporter's output.",
    ],
    ['a missing section', { ...sample, evidence: undefined }, 'it is damaged: evidence should be a list.'],
    [
      'a broken signature',
      claim('A#m('),
      "it is damaged at assumptions[0]. Can't read this signature: expected a type, at column 5.",
    ],
    ['too deep a shape', claim(deep), /it is nested more than 64 levels deep/],
  ])('%s, beside a good one', async (_, content, cause) => {
    const { code, output } = await check({ 'out/a.json': SAMPLE, 'out/b.json': content })
    expect([code, output]).toEqual([2, expect.stringMatching(/^truefake: Can't read out.b\.json: .*\n$/)])
    expect(output).toMatch(cause)
  })

  test('a file over the limit', async () => {
    const directory = directoryOf({ 'out/a.json': '' })
    truncateSync(join(directory, 'out/a.json'), 65 * 2 ** 20)
    expect(await truefake(directory, 'contracts', 'out')).toEqual({
      code: 2,
      output: expect.stringContaining('it is larger than 64 MB'),
    })
  })

  test.each([
    [['contracts', 'nowhere'], "Can't read nowhere: it does not exist."],
    [
      ['contracts', 'out'],
      "Can't read out: it holds no contract files. Run the tests with the reporter's output option first.",
    ],
    [['contracts'], "Name the directory that the reporter's output option wrote to. See truefake --help."],
    [['contract', 'out'], "There is no command 'contract'. Did you mean 'contracts'? See truefake --help."],
    [
      ['contracts', 'out', '--format', 'xml'],
      "--format takes text, json or markdown, but got 'xml'. See truefake --help.",
    ],
    [['contracts', 'out', '--fail-on', 'all'], "--fail-on takes drift, but got 'all'. See truefake --help."],
    [
      ['contracts', 'out', '--accept'],
      'Name the baseline, as in --baseline contracts.baseline.json. See truefake --help.',
    ],
    [['contracts', 'out', '--fial'], "Unknown option '--fial'. See truefake --help."],
  ])('%j', async (args, cause) => {
    expect(await truefake(directoryOf({}), ...args)).toEqual({ code: 2, output: `truefake: ${cause}\n` })
  })

  test('with --fail, a missing shard', async () => {
    const files = { 'out/a.json': { ...EMPTY, shard: { index: 1, count: 3 } } }
    expect(await check(files, '--fail')).toEqual({
      code: 2,
      output: expect.stringContaining(
        "truefake: Can't pass the contracts: shard 2 of 3 (shop, vitest) is missing, and 1 more. Give the contract files of a whole run, from all its shards.",
      ),
    })
    expect(await check(files)).toEqual({
      code: 0,
      output: expect.stringContaining('This run is partial (shard 2 of 3'),
    })
  })
})

test('--help gives the usage and the exit codes', async () => {
  expect(await truefake(repository, '--help')).toEqual({
    code: 0,
    output: expect.stringMatching(/^Usage: truefake contracts DIR.*Exit codes:/s),
  })
  expect((await truefake(repository)).code).toBe(2)
})

test('broken contracts exit with 1 under --fail, unless they are ignored', async () => {
  const files = { 'out/a.json': claim('A#m()') }
  const codes = await Promise.all(
    [[], ['--fail'], ['--fail', '--ignore', 'A'], ['--fail', '--ignore', 'A#m'], ['--fail-on', 'drift']].map(
      async (args) => (await check(files, ...args)).code,
    ),
  )
  expect(codes).toEqual([0, 1, 0, 0, 0])
})

test('joins several directories, nested ones, packages and runners', async () => {
  const files = {
    'out/a/b/web.json': claim('A#m()=>string'),
    'more/api.json': { ...shows('A#m()=>number'), project: 'api', runner: 'jest' },
  }
  const { code, output } = await check(files, 'more', '--fail')
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/at +shop: a\.test\.ts:1\n +real call +api: b\.test\.ts:2\n/),
  ])
})

describe('text from users stays text', () => {
  const hostile = '<img src=x> **b** `c` | @all \u001b[31m\u009b\u202e\n# h'
  const files = {
    'out/a.json': {
      ...claim(`${JSON.stringify(hostile)}#m()`, hostile),
      stipulated: [{ text: hostile, at: 'a.ts:1' }],
    },
  }

  test.each(['text', 'json', 'markdown'])('%s has no control character', async (format) => {
    const { stdout } = spawnSync(
      process.execPath,
      [BIN, 'contracts', 'out', '--unverified', '--format', format],
      { cwd: directoryOf(files), encoding: 'utf8' },
    )
    expect(stdout).toContain('<img src=x>')
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
    expect(stdout).not.toMatch(/^# h/m)
  })

  test('Markdown has it only inside code spans', async () => {
    const { output } = await check(files, '--unverified', '--format', 'markdown')
    expect(output.replace(/(`+)(?!`).*?(?<!`)\1(?!`)/g, 'CODE')).toBe(
      [
        '## Contracts: 2 unverified.',
        '### Unverified',
        '#### CODE',
        '- CODE\n  - why: CODE.\n  - at: CODE',
        '#### Stipulated',
        '- CODE\n  - why: CODE.\n  - at: CODE',
        'To back a claim, make its call in a test of the real one, under CODE. Failing that, declare it with CODE.\n',
      ].join('\n\n'),
    )
  })
})
