// What counts as drift, and how the baseline is read and written.
import { checkContracts, contractReporter, readBaseline, readContracts } from '@truefake/core/node'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { BASELINE, directoryOf, reportedProject, SAMPLE_2, truefake } from './support.js'

const baseline = 'base.json'
const lastLine = ({ text, fails }) => [text.split('\n').at(-1), fails]

/** Each side is the claims, the evidence and the declarations of one member. */
function judged(before, after) {
  const project = reportedProject()
  const of = (texts = []) =>
    texts.map((entry) => (typeof entry === 'string' ? `S#m${entry}` : { ...entry, text: `S#m${entry.text}` }))
  const recorded = ([claims, evidence, declared]) => ({
    claims: of(claims),
    evidence: of(evidence),
    declared: of(declared),
  })
  expect(project.run(recorded(before), { baseline, accept: true, fail: true }).fails).toBe(false)
  expect(project.run(recorded(before), { baseline, fail: true }).fails).toBe(false)
  const fails = ['drift', true].map(
    (fail) => project.run(recorded(after), { baseline, fail, output: 'out' }).fails,
  )
  const { findings } = checkContracts(readContracts([join(project.root, 'out')]), {
    baseline: readBaseline(join(project.root, baseline)),
  })
  const changes = findings
    .filter(({ drift }) => drift)
    .map(({ change, signature }) => `${change}: ${signature.slice(3)}`)
  return { changes, fails }
}

const FINDS = ['(string)=>{ id: string }']
const LONG = Array.from({ length: 40 }, (_, index) => `field${index}: string`).join(', ')
const FUNCTION_FAKE = { text: '()=>null', ifWitnessed: true }

describe('drift', () => {
  test.each([
    [
      'a verified claim that is contradicted',
      [FINDS, FINDS],
      [FINDS, ['(string)=>number']],
      `was verified: ${FINDS}`,
    ],
    ['a verified claim that lost its witness', [FINDS, FINDS], [FINDS, []], `was verified: ${FINDS}`],
    [
      'a verified claim that is only declared now',
      [FINDS, FINDS],
      [FINDS, [], FINDS],
      `was verified: ${FINDS}`,
    ],
    [
      "a function's claim that lost its witness",
      [[FUNCTION_FAKE], ['()=>null']],
      [[FUNCTION_FAKE], []],
      'was verified: ()=>null',
    ],
    [
      'a verified claim whose class gained a method',
      [['()=>Item & { a: function }'], ['()=>Item']],
      [['()=>Item & Base & { a: function, b: function }'], ['()=>unknown']],
      'was verified: ()=>Item',
    ],
    [
      'a verified outcome of an accepted claim',
      [['(number, null) throws Error'], ['(number) throws Error']],
      [['(number, null) throws Error'], ['(number)=>string']],
      'outcome was verified: (number, null) throws Error',
    ],
    [
      'a new stub that is contradicted',
      [FINDS, FINDS],
      [[...FINDS, '()=>number'], FINDS],
      'new mismatch: ()=>number',
    ],
    [
      'an accepted unverified claim that is contradicted now',
      [['()=>number'], []],
      [['()=>number'], ['()=>string']],
      'new mismatch: ()=>number',
    ],
    [
      'a declaration that is contradicted now',
      [['()=>number'], [], ['()=>number']],
      [['()=>number'], ['()=>string'], ['()=>number']],
      'new mismatch: ()=>number',
    ],
    [
      'an accepted mismatch against another type',
      [['()=>number'], ['()=>string']],
      [['()=>number'], ['()=>string', '()=>boolean']],
      'real side changed: ()=>number',
    ],
    [
      'an accepted mismatch against another shape',
      [['()=>number'], ['()=>Promise<number>']],
      [['()=>number'], ['()=>Promise<string>']],
      'real side changed: ()=>number',
    ],
    [
      'an accepted mismatch with a second difference',
      [['()=>{ a: number, b: number }'], ['()=>{ a: string, b: number }']],
      [['()=>{ a: number, b: number }'], ['()=>{ a: string, b: string }']],
      'real side changed: ()=>{ a: number, b: number }',
    ],
    ...[' throws Missing', ' rejects Missing', '=>null', '=>undefined', '=>Promise<null>'].map((ending) => [
      `the new ending ${ending}`,
      [FINDS, FINDS],
      [FINDS, [...FINDS, `(string)${ending}`]],
      `new ending: (string)${ending}`,
    ]),
    [
      'a new error beside a known one',
      [FINDS, [...FINDS, '() throws Error']],
      [FINDS, [...FINDS, '() throws Error', '() throws Missing & Error']],
      'new ending: () throws Missing',
    ],
    [
      'a field that is lost beside an optional one',
      [['()=>{ note: null, notes: null }'], ['()=>{ notes: null }']],
      [['()=>{ note: null, notes: null }'], ['()=>{}']],
      'part was verified: ()=>{ note: null, notes: null }',
    ],
    [
      'a field that is lost beside items that were never seen',
      [['()=>{ id: string, tags: string[] }'], ['()=>{ id: string, tags: [] }']],
      [['()=>{ id: string, tags: string[] }'], ['()=>{ tags: [] }']],
      'part was verified: ()=>{ id: string, tags: string[] }',
    ],
    [
      'an argument that is added beside items that were never seen',
      [['(string[])'], ['([])']],
      [['(string[])'], ['([], number)']],
      'part was verified: (string[])',
    ],
    [
      'a partly verified claim that lost its witness',
      [['()=>string[]'], ['()=>[]']],
      [['()=>string[]'], []],
      'part was verified: ()=>string[]',
    ],
    [
      'another wrong answer beside an accepted one',
      [['()=>number'], ['()=>string']],
      [['()=>number', '()=>boolean'], ['()=>string']],
      'new mismatch: ()=>boolean',
    ],
    [
      'another wrong argument beside an accepted one',
      [['({ a: number }[])'], ['(string)']],
      [['({ a: number }[])', '(boolean[])'], ['(string)']],
      'new mismatch: (boolean[])',
    ],
    [
      'items that contradict what only an empty array backed',
      [['()=>string[]'], ['()=>[]']],
      [['()=>string[]'], ['()=>[]', '()=>number[]']],
      'new mismatch: ()=>string[]',
    ],
  ])('is %s', (_, before, after, change) => {
    expect(judged(before, after)).toEqual({ changes: [change], fails: [true, true] })
  })

  test('is told apart in claims that differ only far into a long shape', () => {
    const [kept, lost] = ['y', 'z'].map((key) => `()=>{ ${LONG}, ${key}: null }`)
    const { changes } = judged(
      [
        [kept, lost],
        [kept, lost],
      ],
      [[kept, lost], [kept]],
    )
    expect(changes).toEqual([expect.stringMatching(/^was verified: .* z: null }$/)])
  })

  test.each([
    [
      'a stub that was removed',
      [
        [...FINDS, '()=>null'],
        [...FINDS, '()=>null'],
      ],
      [FINDS, FINDS],
    ],
    [
      'one more test of a known outcome',
      [FINDS, FINDS],
      [FINDS, [...FINDS, '(string, {})=>{ id: string, fee: number }']],
    ],
    [
      'one more test of a known error',
      [FINDS, [...FINDS, '() throws Error']],
      [FINDS, [...FINDS, '() throws Error', '(null) throws Error']],
    ],
    [
      'one more test beside an accepted mismatch',
      [['()=>number'], ['()=>{ a: null }']],
      [['()=>number'], ['()=>{ a: null }', '()=>{}']],
    ],
    [
      'an accepted wrong answer, given to a call with an optional argument',
      [['(string)=>undefined'], ['(string)=>Promise<null>']],
      [['(string)=>undefined', '(string, {})=>undefined'], ['(string)=>Promise<null>']],
    ],
    [
      'an accepted wrong argument, passed with an optional one',
      [['(number)'], ['(string)']],
      [['(number)', '(number, {})'], ['(string)']],
    ],
    [
      'a generated key on the real side of an accepted mismatch',
      [['()=>number'], ['()=>{ "a-1": Date }']],
      [['()=>number'], ['()=>{ "b-2": Date, "c-3": Date }']],
    ],
    [
      'a first test of an optional field, which shows only some of it',
      [['()=>{ a: { b: null, c: null } }'], ['()=>{}']],
      [['()=>{ a: { b: null, c: null } }'], ['()=>{}', '()=>{ a: { b: null } }']],
    ],
    ['a mismatch that was put right', [['()=>number'], ['()=>string']], [['()=>number'], ['()=>number']]],
    ['a new kind of value', [FINDS, FINDS], [FINDS, [...FINDS, '()=>number']]],
    [
      'a new ending that a stub covers',
      [FINDS, FINDS],
      [
        [...FINDS, '() throws Error'],
        [...FINDS, '() throws Missing & Error'],
      ],
    ],
    [
      'an error that became more specific',
      [FINDS, [...FINDS, '() throws Error']],
      [FINDS, [...FINDS, '() throws Missing & Error']],
    ],
    ['the endings that a first witness shows', [FINDS, []], [FINDS, [...FINDS, '() throws Error']]],
    ['a new ending of a member with no consumer', [[], FINDS], [[], [...FINDS, '() throws Error']]],
    ['undefined where no consumer stubs an answer', [['()'], ['()=>boolean']], [['()'], ['()=>undefined']]],
    [
      'a promise that is awaited at last',
      [['()'], ['()=>Promise<unknown>']],
      [['()'], ['()=>Promise<null>']],
    ],
  ])('is not %s', (_, before, after) => {
    expect(judged(before, after)).toEqual({ changes: [], fails: [false, false] })
  })

  test.each([
    [
      'a new consumer test with an optional argument',
      [FINDS, FINDS],
      [[...FINDS, '(string, { fresh: boolean })=>{ id: string }'], FINDS],
    ],
    [
      'a first test with items',
      [['({ a: null, b: null }[])'], ['([])']],
      [['({ a: null, b: null }[])'], ['([])', '({ a: null }[])']],
    ],
    [
      'a first test with items, of a call that fails',
      [['({ a: null, b: null }[]) throws Error'], ['([]) throws Error']],
      [['({ a: null, b: null }[]) throws Error'], ['([]) throws Error', '({ a: null }[]) throws Error']],
    ],
  ])('is not %s, which only fail: true fails on', (_, before, after) => {
    expect(judged(before, after)).toEqual({ changes: [], fails: [false, true] })
  })

  test('in a part of an answer names that part, and not the optional field', () => {
    const project = reportedProject()
    const claims = ['S#m()=>{ alias: string, id: number }']
    project.run({ claims, evidence: ['S#m()=>{ id: number }'] }, { baseline, accept: true })
    expect(project.run({ claims, evidence: ['S#m()=>{}'] }, { baseline }).text).toBe(
      [
        'Contracts: 1 unverified.',
        'Against the baseline: 1 drifted.',
        '',
        'Drift',
        '',
        '  S#m',
        '    id of the answer is number in the stub, but missing in the real call. The baseline has this part as verified.',
        '      claim     S#m()=>{ alias: string, id: number }',
        '      at        shop.test.js:1',
        '      real call real.test.js:1',
        '      real ends returns {}',
        '',
        'Correct the stub or the real code. If both are right, add a test in which the real one does this, or accept the change with TRUEFAKE_ACCEPT=1.',
      ].join('\n'),
    )
  })

  test('is any mismatch where there is no baseline, and nothing else', () => {
    const fails = (claim, declared) =>
      reportedProject().run({ claims: [claim], evidence: ['S#m()=>string'], declared }, { fail: 'drift' })
        .fails
    expect([fails('S#m()=>number'), fails('S#m()=>null'), fails('S#m()=>number', ['S#m()=>number'])]).toEqual(
      [true, false, false],
    )
  })
})

describe('the reporter', () => {
  const GOOD = { claims: ['S#m()=>string', 'A#m()'], evidence: ['S#m()=>string'] }
  const DRIFTED = { ...GOOD, evidence: [] }

  function accepted() {
    const project = reportedProject()
    project.run(GOOD, { baseline, accept: true })
    return project
  }

  test('writes the baseline only when asked to, and leaves no other file', () => {
    const project = accepted()
    const written = project.read(baseline)
    expect(project.run(DRIFTED, { baseline, fail: 'drift' }).fails).toBe(true)
    expect(project.read(baseline)).toBe(written)
    vi.stubEnv('TRUEFAKE_ACCEPT', '1')
    expect(lastLine(project.run(DRIFTED, { baseline, fail: 'drift' }))).toEqual([
      'Wrote the baseline base.json. Review its changes, and commit it.',
      false,
    ])
    expect(project.read(baseline)).not.toBe(written)
    expect(readdirSync(project.root)).toEqual([baseline, 'out'])
  })

  test('writes the same baseline whatever the order and the places of the tests', () => {
    const project = reportedProject()
    const moved = (texts) => texts.toReversed().map((text) => ({ text, at: 'other.test.js:70' }))
    project.run({ claims: moved(GOOD.claims), evidence: moved(GOOD.evidence) }, { baseline, accept: true })
    expect(project.read(baseline)).toBe(accepted().read(baseline))
  })

  test.each([
    [{ partial: ['watch mode'] }, 'the run is partial (watch mode). Accept from a run of all tests.'],
    [{ shard: { index: 1, count: 2 } }, 'the run is partial (shard 1 of 2). Accept from a run of all tests.'],
    [{ failedTests: 2 }, '2 tests failed, so evidence is missing. Accept once all pass.'],
  ])('does not accept from a run with %j', (summary, cause) => {
    const project = accepted()
    const written = project.read(baseline)
    expect(lastLine(project.run(DRIFTED, { baseline, accept: true }, summary))).toEqual([
      `Can't write the baseline base.json: ${cause}`,
      true,
    ])
    expect(project.read(baseline)).toBe(written)
  })

  test('takes missing evidence for no drift in a partial run', () => {
    const { text, fails } = accepted().run(DRIFTED, { baseline, fail: 'drift' }, { partial: ['watch mode'] })
    expect([text.includes('Drift'), ...lastLine({ text, fails })]).toEqual([
      false,
      'A partial run does not fail on contracts.',
      false,
    ])
  })

  test('fails without its baseline, says how to make it, and still writes the contract file', () => {
    const project = reportedProject()
    expect(lastLine(project.run(GOOD, { baseline, output: 'out' }))).toEqual([
      "Can't read the baseline base.json: it does not exist. To make it, run once with TRUEFAKE_ACCEPT=1, and commit it.",
      true,
    ])
    expect([project.read(baseline), readdirSync(join(project.root, 'out'))]).toEqual([
      undefined,
      ['project.vitest.json'],
    ])
  })

  test("says when the baseline doesn't guard a verified claim yet", () => {
    const more = { ...GOOD, evidence: [...GOOD.evidence, 'A#m()'] }
    expect(lastLine(accepted().run(more, { baseline, fail: true }))).toEqual([
      "The baseline doesn't guard 1 verified claim yet. To add it, run with TRUEFAKE_ACCEPT=1.",
      false,
    ])
  })

  test('keeps the contract file when no test ran, but writes an empty shard', () => {
    const project = reportedProject()
    project.run(GOOD, { output: 'out' })
    const written = project.read('out/project.vitest.json')
    expect(lastLine(project.run({}, { output: 'out' }, { ranTests: 0 }))[0]).toBe(
      'No test ran, so the contract file was left as it is.',
    )
    project.run({}, { output: 'out' }, { ranTests: 0, shard: { index: 2, count: 2 } })
    expect([project.read('out/project.vitest.json'), readdirSync(join(project.root, 'out')).length]).toEqual([
      written,
      2,
    ])
  })

  test("takes a run in the first release's form", () => {
    const ledger = { assumptions: [{ text: 'A#m()', at: '' }], evidence: [], declared: [], stipulated: [] }
    const run = {
      runner: 'mine',
      root: '.',
      partial: [],
      failedTests: 0,
      ledgers: [{ file: 'a.js', ledger }],
    }
    expect(contractReporter({ fail: true })(run)).toEqual({
      text: expect.stringContaining('1 unverified'),
      fails: true,
    })
  })

  test.each([
    [{ fail: 'mismatch' }, `takes true, false or 'drift' for fail, but got "mismatch".`],
    [{ baseline: true }, 'takes the path of a file for baseline, but got true.'],
    [{ baseline, accept: '0' }, 'takes true or false for accept, but got "0".'],
    [{ accept: true }, "has accept, but no file to write. Add baseline: 'contracts.baseline.json'."],
  ])('refuses %j', (options, message) => {
    expect(() => contractReporter(options)).toThrow(`The truefake reporter ${message}`)
  })
})

describe('a baseline file', () => {
  const read = (content) => readBaseline(join(directoryOf({ [baseline]: content }), baseline))
  const command = (files, ...args) =>
    truefake(
      directoryOf({ 'out/a.json': SAMPLE_2, ...files }),
      'contracts',
      'out',
      '--baseline',
      baseline,
      ...args,
    )
  const CONFLICTED = BASELINE.replace(
    '"(string, number)"',
    '\n<<<<<<< HEAD\n"(string)"\n=======\n"()"\n>>>>>>> other\n',
  )
  const ANEW = 'Restore it from version control, or write it anew with --accept.'

  test('of version 1 opens whole, accepts its findings, and --accept changes only its version', async () => {
    const project = reportedProject({ 'out/a.json': SAMPLE_2, 'out/base.json': BASELINE })
    const run = (...args) =>
      truefake(project.root, 'contracts', 'out', '--baseline', 'out/base.json', ...args)
    const { code, output } = await run('--fail', '--format', 'json')
    expect([
      code,
      JSON.parse(output).findings.map((one) => [one.signature, one.verdict, one.accepted, one.drift].join()),
    ]).toEqual([
      0,
      [
        'Store#get(string)=>null,mismatched,true,false',
        'Store#set(string, number),verified,false,false',
        'Store#size({ fresh: boolean })=>number,unverified,true,false',
        'price#(string)=>Promise<number>,verified,false,false',
        'GET /cart,unverified,true,false',
      ],
    ])
    await run('--accept')
    expect(project.read('out/base.json')).toBe(BASELINE.replace('"version": 1', '"version": 2'))
  })

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${BASELINE}`)],
    ['CRLF', BASELINE.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${BASELINE}`, 'utf16le')],
  ])('is the same with %s', (_, content) => {
    expect(read(content)).toEqual(read(BASELINE))
  })

  test.each([
    ['is missing', undefined, 'it does not exist. To make it, run once with --accept, and commit it.'],
    ['is empty', '', `it is empty. ${ANEW}`],
    [
      'has a conflict',
      CONFLICTED.replaceAll('\n', '\r\n'),
      `it has the markers of a merge conflict, at line 25. ${ANEW}`,
    ],
    [
      'has a misspelt list',
      BASELINE.replace('"verified"', '"verifed"'),
      `it is damaged: members["Store#set"].verifed should be one of verified, outcomes, partly, accepted, endings. ${ANEW}`,
    ],
    [
      'is newer',
      BASELINE.replace('"version": 1', '"version": 3'),
      'it has format version 3, and this truefake reads up to version 2. Upgrade truefake.',
    ],
    [
      'is a contract file',
      SAMPLE_2,
      'it is a contract file, not a baseline. Give the baseline a path of its own.',
    ],
  ])('that %s is an error', async (_, content, cause) => {
    expect(await command(content === undefined ? {} : { [baseline]: content }, '--fail-on', 'drift')).toEqual(
      {
        code: 2,
        output: `truefake: Can't read the baseline base.json: ${cause}\n`,
      },
    )
  })

  test('with a conflict can be written anew, but another file is never replaced', async () => {
    expect((await command({ [baseline]: CONFLICTED }, '--accept')).code).toBe(0)
    expect(await command({ [baseline]: '# Notes' }, '--accept')).toEqual({
      code: 2,
      output:
        "truefake: Can't write the baseline base.json: it is not a baseline. Give the baseline a path of its own.\n",
    })
  })

  test('gives no drift for evidence that a missing shard may have', async () => {
    const shard = { ...JSON.parse(SAMPLE_2), shard: { index: 1, count: 2 }, evidence: [] }
    const { code, output } = await command(
      { 'out/a.json': shard, [baseline]: BASELINE },
      '--fail-on',
      'drift',
    )
    expect([code, output.split('\n')[1], output.split('\n').at(-2)]).toEqual([
      2,
      'Against the baseline: no drift, 1 accepted.',
      "truefake: Can't pass the contracts: shard 2 of 2 (shop, jest) is missing. Give the contract files of a whole run, from all its shards.",
    ])
  })

  test('is not written while a shard is missing', async () => {
    const shard = { ...JSON.parse(SAMPLE_2), shard: { index: 1, count: 2 } }
    expect(await command({ 'out/a.json': shard }, '--accept')).toEqual({
      code: 2,
      output:
        "truefake: Can't write the baseline base.json: the run is partial (shard 2 of 2 (shop, jest) is missing). Accept from a run of all tests.\n",
    })
  })
})
