// Calls that come from async work which another test, or a hook, began.
import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS } from '../support/contracts.js'
import { runners } from '../support/project.js'

/** The queue's loop runs in the async context of whoever starts it. */
const HEADER = `${IMPORTS}
const pause = (ms) => new Promise((done) => setTimeout(done, ms))
const jobs = []
let wake, loop
async function work() { for (;;) { await new Promise((done) => (wake = done)); while (jobs.length) jobs.shift()() } }
const start = () => void (loop ??= work())
const queued = (job) => new Promise((done) => { jobs.push(() => done(job())); wake() })
const stubbed = (name) => { const f = fake(name); stub(f, 'm').andReturn(1); return f }
`

const STARTS = {
  BeforeEach: "beforeEach(start); test('starts it', () => {})",
  BeforeAll: 'beforeAll(start)',
  Test: "test('starts it', start)",
  Module: 'start()',
  // With a concurrent test in the file, the runner's tests are followed through async work.
  Followed: "beforeEach(start); test.concurrent('starts it', () => {})",
  FollowedBeforeAll: "beforeAll(start); test.concurrent('overlaps nothing', () => {})",
}

const queueFile = (name, starting) => `${HEADER}${starting}
test('claims', () => { const f = stubbed('Claim${name}'); return queued(() => f.m()) })
test('shows the same member', () => { witness({ m: () => 'a' }, 'Claim${name}').m() })
test('claims another', () => { stubbed('Object${name}').m() })
test('shows it', () => { const real = witness({ m: () => 'a' }, 'Object${name}'); return queued(() => real.m()) })
test('claims a function', () => { const f = fakeFunction('call${name}'); stub(f).andReturn(1); f() })
test('shows that', () => queued(witness(() => 'a', 'call${name}')))
`

const lateFile = (failing) => `${HEADER}
import { afterAll } from './runner.js'
function callLate(name, define, finish) {
  describe(name, () => {
    let f
    define('stubs', () => { f = stubbed(name); finish() })
    afterAll(() => { if (f.m() !== 1) throw new Error('The stub no longer answers.') })
  })
}
callLate('LatePassed', test, () => {})
callLate('LateFailed', test.${failing}, () => { throw new Error('no') })
`

describe.each(runners)('$name', (runner) => {
  test("a call counts whoever began its async work, and so does one that a passed test's stub answers late", async () => {
    const files = Object.entries(STARTS).map(([name, text]) => [`${name}.test.js`, queueFile(name, text)])
    const project = contractProject(
      runner,
      {
        ...Object.fromEntries(files),
        'late.test.js': lateFile(runner.family === 'vitest' ? 'fails' : 'failing'),
      },
      { output: 'out', fail: 'drift' },
    )
    const { code, output } = await project.test()
    const findings = await project.findings('out')

    const drifted = Object.keys(STARTS).flatMap((name) =>
      ['Claim', 'Object', 'call'].map((kind) => kind + name),
    )
    expect(Object.fromEntries(findings.map(({ subject, verdict }) => [subject, verdict])), output).toEqual({
      ...Object.fromEntries(drifted.map((subject) => [subject, 'mismatched'])),
      LatePassed: 'unverified',
    })
    expect(output).not.toMatch(/\d+ failed/)
    expect(code).toBe(1)
  })
})
