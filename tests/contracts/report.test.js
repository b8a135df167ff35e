// The report's words, and its annotations in GitHub Actions.
import { spawnSync } from 'node:child_process'
import { dirname, basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { BIN, directoryOf, reportedProject, SAMPLE_2, truefake } from './support.js'

const baseline = 'base.json'

test('has drift first, then counts, and points to the test on each side', () => {
  const project = reportedProject()
  const find = { text: 'Repo#find(string)=>null', at: 'helpers.js:3', test: 'shop.test.js:20' }
  const claims = [find, 'Clock#now()=>number', 'Repo#save({ id: string })', 'Mailer#send(string)']
  const real = (text) => ({ text, test: 'real.test.js:31' })
  const evidence = ['Repo#find(string)=>Date', 'Clock#now()=>number', 'Repo#save({ id: string })=>undefined']
  project.run({ claims, evidence: [...evidence, 'Repo#find(string)=>null'] }, { baseline, accept: true })
  const after = {
    claims: [...claims, 'Repo#save({ id: string }, boolean)'],
    evidence: [
      ...evidence,
      real('Repo#find(string)=>undefined'),
      real('Clock#now() throws RangeError & Error'),
    ],
  }
  expect(project.run(after, { baseline, fail: 'drift' }).text).toBe(
    `Contracts: 2 verified, 3 mismatched, 2 unverified.
Verified by their arguments alone, with no answer to compare: 1. Against the baseline: 3 drifted, 1 accepted.

Drift

  Clock#now
    the real one now throws RangeError, and no stub does.
      new       Clock#now() throws RangeError
      at        shop.test.js:2
      real call real.test.js:31, witnessed at real.test.js:5
      real ends returns number, throws RangeError

  Repo#find
    the answer is null in the stub, but Date | undefined in the real call. The baseline has this claim as verified.
      claim     Repo#find(string)=>null
      at        helpers.js:3
      from      shop.test.js:20
      real call real.test.js:31, witnessed at real.test.js:4
      real ends returns Date, returns undefined
    the real one now returns undefined, and no stub does.
      new       Repo#find(string)=>undefined
      at        helpers.js:3
      from      shop.test.js:20
      real call real.test.js:31, witnessed at real.test.js:4
      real ends returns Date, returns undefined

Correct the stub or the real code. If both are right, add a test in which the real one does this, or accept the change with TRUEFAKE_ACCEPT=1.

Unverified

  Repo: 1 with no matching real call.

To back a claim, make its call in a test of the real one, under witness. Failing that, declare it with fulfills. To list them, use the reporter's option
unverified: true.

The run fails, because the reporter has fail: 'drift'.`,
  )
})

test('tells of contradicted declarations, implementations that differ, function fakes and unused witnesses', () => {
  const recorded = {
    claims: ['Api#get()=>string', 'Store#get()=>string', { text: 'log#()', ifWitnessed: true }],
    evidence: [
      'Api#get()=>number',
      ...['Memory', 'Redis'].map((by) => ({ text: 'Store#get()=>string', by })),
      { text: 'Store#get() throws Missing', by: 'Redis' },
    ],
    declared: ['Api#get()=>string'],
    unusedWitnesses: ['log'],
  }
  expect(reportedProject().run(recorded, { fail: true })).toEqual({
    fails: false,
    text: `Contracts: 1 verified, 1 declared.

Declared, but contradicted

  Api#get
    the answer is string in the stub, but number in the real call. A call of fulfills declares this claim, but the real calls contradict it.
      claim     Api#get()=>string
      at        shop.test.js:1
      fulfills  real.test.js:1
      real call real.test.js:1
      real ends returns number

Correct or remove the fulfills: it hides a mismatch.

Warning: in Store#get, Redis throws Missing (real.test.js:4) for arguments that Memory can answer, and no stub covers that. Make the implementations agree, or
add a test whose stub does the same.

Not judged: 1 function fake whose name nothing witnesses (log). To have one judged, pass the real function to witness under that name.

real.test.js:1: no test called what witness returned for log, so its calls gave no evidence. Call the returned value, not the original.`,
  })
})

describe('unverified claims', () => {
  const recorded = {
    claims: ['Mailer#sned(string)', 'Mailer#send(string, null)'],
    evidence: ['Mailer#send(string)'],
  }
  const section = (options) =>
    /Unverified\n\n(.*?)\n\nTo back/s.exec(reportedProject().run(recorded, options).text)[1]

  test('are a count for each subject', () => {
    expect(section({})).toBe(
      "  Mailer: 1 never witnessed, 1 with no matching real call. Did you mean 'send'?",
    )
  })

  test.each([{ unverified: true }, { fail: true }])('are listed with %j', (options) => {
    expect(section(options)).toBe(`  Mailer#send
    Mailer#send(string, null)
      why       the fake's call has 2 arguments, but the real call had 1.
      at        shop.test.js:2
      real call real.test.js:1

  Mailer#sned
    Mailer#sned(string)
      why       no passing test made a witnessed call of this member. Did you mean 'send'?
      at        shop.test.js:1`)
  })
})

test('shows only the path that differs, and tells claims that differ alike once', () => {
  const settings = Array.from({ length: 60 }, (_, index) => `setting${index}: string`).join(', ')
  const config = (port) => `Promise<{ db: { port: ${port} }, ${settings} }>`
  const claims = ['number', 'string', 'boolean', 'null', 'Date'].map(
    (type) => `App#load(${type})=>${config('number')}`,
  )
  const { text } = reportedProject().run({ claims, evidence: [`App#load(string)=>${config('string')}`] })
  expect(text.split('\n\n')[2]).toBe(`  App#load
    db.port of the answer is number in the stub, but string in the real call.
      claim     App#load(Date)=>Promise<{ db, setting0, setting1, setting10, … }> and 4 more claims
      at        shop.test.js:1, shop.test.js:2, shop.test.js:3 and 2 more places
      real call real.test.js:1
      real ends resolves { db, setting0, setting1, setting10, … }`)
})

test('names every member of a long report, in lines of at most 160 characters', () => {
  const members = Array.from({ length: 150 }, (_, index) => `Service${index}#load`)
  const { text } = reportedProject().run({
    claims: members.map((member) => `${member}()=>string`),
    evidence: members.map((member) => `${member}()=>number`),
  })
  const lines = text.split('\n')
  expect(members.filter((member) => !text.includes(member))).toEqual([])
  expect([lines.length < 180, Math.max(...lines.map(({ length }) => length)) <= 160]).toEqual([true, true])
})

test('in Markdown', async () => {
  const { output } = await truefake(
    directoryOf({ 'out/a.json': SAMPLE_2 }),
    'contracts',
    'out',
    '--format=markdown',
  )
  expect(output.replaceAll('`', "'")).toBe(`## Contracts: 2 verified, 1 mismatched, 2 unverified.
Verified by their arguments alone, with no answer to compare: 1.

### Mismatched

#### 'Store#get'

- 'the stub returns null, but RedisStore throws Missing'. 'The stub fits MemoryStore.'
  - claim: 'Store#get(string)=>null'
  - at: 'test/helpers.js:4'
  - from: 'test/cart.test.js:7'
  - real call: 'test/store.test.js:6', on 'RedisStore', witnessed at 'test/store.test.js:3'
  - real ends: 'returns null', 'throws Missing'

Correct the stub or the real code. If both are right, add a test in which the real one does this.

### Unverified

- 'Store': 1 with no matching real call.
- Stipulated: 1 never declared.

To back a claim, make its call in a test of the real one, under 'witness'. Failing that, declare it with 'fulfills'. To list them, use '--unverified'.

Not judged: 1 function fake whose name nothing witnesses ('track'). To have one judged, pass the real function to 'witness' under that name.
`)
})

test('names a file whose percent sign a source map left unescaped', () => {
  const project = reportedProject()
  const at = `${pathToFileURL(project.root)}/100%%20done.test.js:7:1`
  const { text } = project.run({ claims: [{ text: 'A#m()', at }] }, { unverified: true })
  expect(text.split('\n')).toContain('      at        100% done.test.js:7')
})

describe('in GitHub Actions', () => {
  const commandsIn = (text) => text.split('\n').filter((line) => /^\s*::|##\[/.test(line))
  const DRIFTED = { claims: ['A#m()=>string', 'A#n()'], evidence: ['A#m()=>number'] }

  test("drift is an annotation at the stub's line, from the repository's root", () => {
    const project = reportedProject()
    expect(commandsIn(project.run(DRIFTED).text)).toEqual([])
    vi.stubEnv('GITHUB_ACTIONS', 'true')
    vi.stubEnv('GITHUB_WORKSPACE', dirname(project.root))
    expect(commandsIn(project.run(DRIFTED).text)).toEqual([
      `::error file=${basename(project.root)}/shop.test.js,line=1,title=Contract drift::A#m: the answer is string in the stub, but number in the real call. The real call is at real.test.js:1.`,
    ])
    expect(commandsIn(project.run(DRIFTED, {}, { shard: { index: 1, count: 2 } }).text)).toEqual([])
    expect(commandsIn(project.run(DRIFTED, { baseline, accept: true }).text)).toEqual([])
  })

  test("users' text starts no command of its own", () => {
    vi.stubEnv('GITHUB_ACTIONS', 'true')
    const member = `${JSON.stringify('50%0A\n::warning::x')}#m()`
    const recorded = {
      claims: [{ text: `${member}=>string`, at: 'a,b::c%.js:7' }],
      evidence: [`${member}=>number`],
      stipulated: ['::notice::hello', 'see ##[error]this'],
    }
    expect(commandsIn(reportedProject().run(recorded, { unverified: true }).text)).toEqual([
      '::error file=a%2Cb%3A%3Ac%25.js,line=7,title=Contract drift::"50%250A\\n::warning::x"#m: the answer is string in the stub, but number in the real call. The real call is at real.test.js:1.',
    ])
  })

  test("the command finds each package's files, and keeps JSON whole", () => {
    const other = {
      ...JSON.parse(SAMPLE_2),
      project: 'api',
      directory: 'api',
      assumptions: [],
      stipulated: [],
    }
    const { stdout, stderr } = spawnSync(process.execPath, [BIN, 'contracts', 'out', '--format=json'], {
      cwd: directoryOf({ 'out/a.json': other, 'out/b.json': SAMPLE_2 }),
      encoding: 'utf8',
      env: { ...process.env, GITHUB_ACTIONS: 'true' },
    })
    expect(JSON.parse(stdout).counts.mismatched).toBe(1)
    expect(stderr).toMatch(
      /^::error file=packages\/shop\/test\/helpers\.js,line=4,title=Contract drift::Store#get: .*\n$/,
    )
  })
})
