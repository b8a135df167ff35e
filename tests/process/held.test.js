// A held `.not` failure is never lost, and points at the user's line.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import {
  CONCURRENT,
  expectFileFailure,
  expectOnlyFailure,
  expectPass,
  firstFrame,
  follows,
  markedLine,
  retrying,
  testFiles,
} from './fixtures.js'

const HELD = "expect(called()).not.toHaveReceived('send') // here\n"
const MESSAGE = 'Expected Mailer not to have received send.\nIt received send once:\n\n  1. send("ann")'
const FIRST_LINE = MESSAGE.split('\n')[0]

describe.each(runners)('$name', (runner) => {
  const isVitest = runner.family === 'vitest'
  const files = testFiles({
    test: `test('guilty', () => { ${HELD} }); test('next', () => {})`,
    async: `test('guilty', async () => { await sleep(1); ${HELD} await sleep(1) }); test('next', () => {})`,
    returned: `test('guilty', () => ${HELD}); test('next', () => {})`,
    fakeTimers: `test('guilty', () => { mocker.useFakeTimers(); ${HELD} }); test('next', () => {})`,
    beforeEach: `describe('a', () => { beforeEach(() => { ${HELD} }); test('guilty', () => {}) }); test('next', () => {})`,
    afterEach: `describe('a', () => { afterEach(() => { ${HELD} }); test('guilty', () => {}) }); test('next', () => {})`,
    topAfterEach: `afterEach(() => { ${HELD} }); test('guilty', () => {})`,
    resolves: `test('guilty', async () => {\n await expect(Promise.resolve(called())).resolves.not.toHaveReceived('send') // here\n})`,
    throwingHook: `afterEach(() => { throw new Error('hook') }); test('guilty', () => { ${HELD} })`,
    throwingTest: `test('guilty', () => { ${HELD} throw new Error('body') })`,
    beforeAll: `beforeAll(() => { ${HELD} }); test('any', () => {})`,
    laterBeforeAll: `test('first', () => {}); describe('a', () => { beforeAll(() => { ${HELD} }); test('any', () => {}) })`,
    afterAll: `afterAll(() => { ${HELD} }); test('any', () => {})`,
    module: `${HELD} test('any', () => {})`,
    late: `const [go, done] = [gate(), gate()]; let thrown
      test('leaves a callback', () => { const mailer = called(); go.then(() => expect(mailer).not.toHaveReceived('send')).catch((error) => (thrown = error)).then(done.open) })
      test('sees it throw at once', async () => { go.open(); await done; expect(thrown.message).toContain('it failed at once') })
      ${CONCURRENT}`,
    lateCall: `const [go, done] = [gate(), gate()]; let thrown
      test('leaves a callback', () => { const mailer = fake(); go.then(() => { mailer.send(); expect(mailer).not.toHaveReceived('send') }).catch((error) => (thrown = error)).then(done.open) })
      test('sees it throw at once', async () => { go.open(); await done; expect(thrown.message).toContain('it failed at once') })`,
    concurrent: `const [started, held] = [gate(), gate()]
      test.concurrent('earlier', async () => { await held })
      test.concurrent('guilty', async () => { await started; try { ${HELD} } finally { held.open() } await sleep(20) })
      test.concurrent('later', async () => { started.open(); await held })`,
    concurrentChain: `test.concurrent.each([1, 2])('%s', async (n) => { await sleep(n); expect(called()).not.toHaveReceived('send').twice(); await sleep(5) })`,
    retry: `${retrying(runner)}; retried('a', () => { test('guilty', () => { ${HELD} }); test('next', () => {}) })`,
    retryHeals: `${retrying(runner)}; let tries = 0
      retried('a', () => { test('heals', () => { if (++tries === 1) ${HELD} }) })
      afterAll(() => expect(tries).toBe(2))`,
    concurrentRetry: `${retrying(runner)}; retried('a', () => {
      test.concurrent('guilty', async () => { await sleep(2); ${HELD} await sleep(10) })
      test.concurrent('sibling', async () => { await sleep(6) }) })`,
    expectedToFail: `test.${isVitest ? 'fails' : 'failing'}('held', () => { ${HELD} })
      test.${isVitest ? 'fails' : 'failing'}('at once', () => { expect(called()).toHaveReceivedTimes(0, 'send') })`,
    ...(isVitest
      ? {
          skipped: `test('skips', ({ skip }) => { ${HELD} skip() }); test('next', () => {})`,
          poll: `test('guilty', async () => {\n await expect.poll(called, { timeout: 20 }).not.toHaveReceived('send') // here\n})`,
          waiting: `test('polls', async () => { const mailer = fake(); sleep(10).then(() => mailer.send()); await expect.poll(() => mailer, { interval: 2 }).toHaveReceivedTimes(1, 'send') })
            test('waits', async () => { const mailer = fake(); sleep(10).then(() => mailer.send()); await mocker.waitFor(() => expect(mailer).toHaveReceived('send').once(), { interval: 2 }) })`,
          soft: `test('guilty', () => {
            expect.soft(called()).toHaveReceived('close').once() // here
            expect.soft(called(), 'a label').toHaveReceived('send').twice()
            expect.soft(called()).not.toHaveReceived('send').twice()
            expect.soft(called()).not.toHaveReceived('send') })`,
        }
      : {}),
  })
  let run
  beforeAll(async () => {
    run = await runTests(runner, files, { args: isVitest ? [] : ['--maxWorkers=2'] })
  })

  test.each([
    'test',
    'async',
    'returned',
    'fakeTimers',
    'beforeEach',
    'afterEach',
    'topAfterEach',
    'resolves',
    'concurrent',
  ])('fails its own test: %s', (name) => expectOnlyFailure(files, run, name, 'guilty', MESSAGE))

  test.each(['throwingHook', 'throwingTest'])('is reported beside another error: %s', (name) => {
    const { errors } = run.files[`${name}.test.js`].tests.guilty
    expect(errors.map((error) => error.includes(MESSAGE)).sort()).toEqual([false, true])
  })

  test.each(['beforeAll', 'laterBeforeAll', 'afterAll', 'module'])(
    'is thrown at once outside a test: %s',
    (name) => {
      const { status, message, tests } = run.files[`${name}.test.js`]
      expect(status).toBe('failed')
      expect(run.output).toContain(markedLine(files, name))
      // Vitest's JSON leaves out the error of a nested suite, so there it is read from the terminal.
      const errors = [message, ...Object.values(tests).flatMap((test) => test.errors)].join('')
      expect(errors || run.output.split(`FAIL  ${name}.test.js`)[1].split('⎯')[0]).toContain(
        "truefake can't tell which test this assertion belongs to, so it failed at once",
      )
    },
  )

  test('is thrown at once in a late callback', () => {
    expectPass(run, 'lateCall')
    if (follows(runner)) expectPass(run, 'late')
  })

  test('is dropped by a count in a concurrent test that can be followed, and else says why not', () => {
    if (follows(runner)) return expectPass(run, 'concurrentChain')
    expect(run.files['concurrentChain.test.js'].tests[1].errors[0]).toContain(
      'use .not.toHaveReceivedTimes(count, …)',
    )
  })

  test('fails every attempt of its own test, and no later one', () => {
    expect(run.files['retry.test.js'].statuses).toEqual({ guilty: 'failed', next: 'passed' })
    expect(run.files['concurrentRetry.test.js'].statuses).toEqual({ guilty: 'failed', sibling: 'passed' })
    expect(firstFrame(run.files['concurrentRetry.test.js'].tests.guilty.errors[0])).toContain(
      markedLine(files, 'concurrentRetry'),
    )
    expectPass(run, 'retryHeals')
  })

  test("is seen by Vitest's test.fails, and not by Jest's test.failing", () => {
    expect(run.files['expectedToFail.test.js'].statuses).toEqual({
      held: isVitest ? 'passed' : 'failed',
      'at once': 'passed',
    })
  })

  if (!isVitest) return

  test('fails the file when its test then skips itself', () =>
    expectFileFailure(files, run, 'skipped', FIRST_LINE))

  test('is thrown at once under expect.poll', () => {
    // Vitest 3 gives our error as the cause of its own.
    expectOnlyFailure(
      files,
      run,
      'poll',
      'guilty',
      runner.name === 'vitest3' ? 'did not succeed in time' : MESSAGE,
    )
  })

  test('expect.poll and vi.waitFor wait for a call', () => expectPass(run, 'waiting'))

  test('expect.soft reports each failed assertion once', () => {
    const { errors } = run.files['soft.test.js'].tests.guilty
    expect(errors.map((error) => error.split('\n')[0])).toEqual([
      'VerificationError: Expected Mailer to have received close.',
      'VerificationError: a label: Expected Mailer to have received send twice.',
      `VerificationError: ${FIRST_LINE}`,
    ])
    expect(firstFrame(errors[0])).toContain(markedLine(files, 'soft'))
  })
})
