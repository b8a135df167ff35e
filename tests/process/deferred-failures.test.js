// Strict violations and unmet `.expected` stubs fail the right test, once.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import {
  alwaysFollows,
  CONCURRENT,
  expectFileFailure,
  expectOnlyFailure,
  expectPass,
  follows,
  retrying,
  testFiles,
} from './fixtures.js'

const SHARED = "const shared = fake.strict('Mailer')\n"
const STRICT = 'The strict fake Mailer received send(), which no stub answers.'
const UNMET = "Expected Mailer's stub send to be used at least once, but it was never used."

const SWALLOWED = 'swallow(() => shared.send()) // here\n'
const EXPECTED = "stub(shared, 'send').andReturn(true).expected() // here\n"

const LATE_SHARED = `${SHARED} const go = gate()
  test('leaves a callback', () => { go.then(() => { ${SWALLOWED} }) })
  test('innocent', async () => { go.open(); await sleep(5) })\n`

/** The first attempt leaves a callback, which runs during the retry. */
const lateInRetry = (runner, leaveIn) => `${SHARED} ${retrying(runner)}; const go = gate(); let tries = 0
  const leave = () => { if (tries === 0) go.then(() => { ${SWALLOWED} }) }
  retried('a', () => { ${leaveIn === 'hook' ? 'beforeEach(leave)' : ''}
    test('heals', async () => { ${leaveIn === 'body' ? 'leave()' : ''}
      if (++tries === 1) throw new Error('first'); go.open(); await sleep(5) }) })
  ${alwaysFollows(runner) ? '' : CONCURRENT}`

const wholeDescribeRetried = (useWhen) => `${SHARED} let tries = 0
  describe('a', () => { mocker.retryTimes(1, { entireDescribe: true })
    beforeAll(() => { ${EXPECTED} })
    test('heals', () => { expect(++tries).toBe(2); if (${useWhen}) shared.send() }) })`

const concurrently = (failure) => `${SHARED} const [started, failed] = [gate(), gate()]
  test.concurrent('guilty', async () => { await started; try { ${failure} } finally { failed.open() } await sleep(20) })
  test.concurrent('sibling', async () => { started.open(); await failed })
  test('next', () => {})`

describe.each(runners)('$name', (runner) => {
  const files = testFiles({
    swallowed: `${SHARED} test('guilty', () => { ${SWALLOWED} }); test('next', () => {})`,
    thrown: `${SHARED} test('guilty', () => { shared.send() // here\n }); test('next', () => {})`,
    thrownInHook: `${SHARED} afterEach(() => { shared.send() // here\n }); test('guilty', () => {})`,
    unmet: `${SHARED} test('guilty', () => { ${EXPECTED} }); test('next', () => {})`,
    unmetFromHook: `${SHARED} beforeEach(() => { ${EXPECTED} }); test('guilty', () => {}); test('next', () => { shared.send() })`,
    metInHook: `${SHARED} afterEach(() => { shared.send() }); test('any', () => { ${EXPECTED} })`,
    concurrentSwallowed: concurrently(SWALLOWED),
    concurrentUnmet: concurrently(EXPECTED),
    concurrentThrown: concurrently('shared.send() // here\n'),
    module: `${SHARED} ${SWALLOWED} test('any', () => {})`,
    afterAll: `${SHARED} afterAll(() => { ${SWALLOWED} }); test('any', () => {})`,
    beforeAllUnmet: `${SHARED} beforeAll(() => { ${EXPECTED} }); test('any', () => {})`,
    beforeAllMet: `${SHARED} beforeAll(() => { ${EXPECTED} }); test('any', () => {}); test('uses', () => { shared.send() })`,
    late: `const go = gate()
      test('leaves a callback', () => { ${SHARED} go.then(() => { ${SWALLOWED} }) })
      test('innocent', async () => { go.open(); await sleep(5) })`,
    lateShared: LATE_SHARED,
    lateBesideConcurrent: LATE_SHARED + CONCURRENT,
    lateInRetry: lateInRetry(runner, 'body'),
    ...(alwaysFollows(runner) && {
      lateFromHookInRetry: lateInRetry(runner, 'hook'),
      retriedHook: `${SHARED} ${retrying(runner)}; let tries = 0
        afterEach(async () => { await sleep(1); if (tries === 2) ${SWALLOWED} })
        test('guilty', () => { expect(++tries).toBe(2) })`,
      describeRetried: wholeDescribeRetried(true),
      describeRetriedUnmet: wholeDescribeRetried(false),
    }),
    retry: `${SHARED} ${retrying(runner)}; const tries = { strict: 0, unmet: 0 }
      retried('a', () => {
        test('always', () => { ${SWALLOWED} })
        test('strict once', () => { if (++tries.strict === 1) ${SWALLOWED} })
        test('unmet once', () => { ${EXPECTED} if (++tries.unmet === 2) shared.send() }) })
      test('both were tried again', () => expect(tries).toEqual({ strict: 2, unmet: 2 }))`,
    retriedTogether: `${retrying(runner)}; const tries = [0, 0]
      retried('a', () => { test.concurrent.each([0, 1])('%s', async (n) => { const mailer = fake(); stub(mailer, 'send').andReturn(1).expected()
        await sleep(5 + n * 5); if (++tries[n] === 2) mailer.send() }) })`,
    beside: `test.concurrent('slow', () => sleep(20)); test.concurrent('quick', async () => {})
      ${SHARED} test('guilty', () => { ${SWALLOWED} }); test('next', () => { expect(called()).not.toHaveReceived('send').twice() })`,
    unusedRejection: `test('any', async () => { stub(fake(), 'load').andReject(new Error('unused')); await sleep(5) })`,
    cyclic: `test('guilty', () => { const [mailer, ring] = [fake('Mailer'), { big: 1n }]; ring.ring = ring; mailer.send(ring, fake.deep())
      expect(mailer).toHaveReceived('send', { big: 2n, ring: arg.where((value) => value.no.such) }) // here\n })`,
  })
  let run
  beforeAll(async () => {
    run = await runTests(runner, files, { args: runner.family === 'jest' ? ['--maxWorkers=2'] : [] })
  })

  test.each([
    ['swallowed', STRICT],
    ['beside', STRICT],
    ['thrown', STRICT],
    ['thrownInHook', STRICT],
    ['concurrentThrown', STRICT],
    ['unmet', UNMET],
    ['unmetFromHook', UNMET],
  ])('fails its own test, once: %s', (name, message) => {
    expectOnlyFailure(files, run, name, 'guilty', message)
    expect(run.files[`${name}.test.js`].message).not.toContain('fails the file')
  })

  test.each([
    ['concurrentSwallowed', STRICT],
    ['concurrentUnmet', UNMET],
  ])('fails its own concurrent test if that can be followed, and else the file: %s', (name, message) => {
    if (follows(runner)) expectOnlyFailure(files, run, name, 'guilty', message)
    else expectFileFailure(files, run, name, message)
  })

  test.each([
    ['module', STRICT],
    ['afterAll', STRICT],
    ['beforeAllUnmet', UNMET],
    ['late', STRICT],
  ])('fails the file when no test owns it: %s', (name, message) =>
    expectFileFailure(files, run, name, message),
  )

  test('a late call of a shared fake fails the file if it can be followed, and else the running test', () => {
    for (const name of ['lateShared', 'lateBesideConcurrent']) {
      const isFollowed = name === 'lateShared' ? alwaysFollows(runner) : follows(runner)
      if (isFollowed) expectFileFailure(files, run, name, STRICT)
      else expectOnlyFailure(files, run, name, 'innocent', STRICT)
    }
  })

  test.runIf(follows(runner))(
    "a retry that is followed is not blamed for the first attempt's callback",
    () => {
      expectFileFailure(files, run, 'lateInRetry', STRICT)
      if (alwaysFollows(runner)) expectFileFailure(files, run, 'lateFromHookInRetry', STRICT)
    },
  )

  if (alwaysFollows(runner)) {
    test("a retry's own hook fails the retry", () =>
      expectOnlyFailure(files, run, 'retriedHook', 'guilty', STRICT))

    test("of a describe that is retried as a whole, only the last attempt's .expected counts", () => {
      expectPass(run, 'describeRetried')
      expectFileFailure(files, run, 'describeRetriedUnmet', UNMET)
    })
  }

  test.each(['metInHook', 'beforeAllMet'])('passes once met: %s', (name) => expectPass(run, name))

  test('each attempt has its own failures', () => {
    expect(run.files['retry.test.js'].statuses).toEqual({
      always: 'failed',
      'strict once': 'passed',
      'unmet once': 'passed',
      'both were tried again': 'passed',
    })
  })

  // Jest 29 never runs a concurrent test again.
  if (follows(runner) && runner.name !== 'jest29') {
    test('so has each attempt of a concurrent test', () => expectPass(run, 'retriedTogether'))
  }

  test('a rejecting stub that is never used rejects nothing', () => {
    expectPass(run, 'unusedRejection')
    expect(run.output).not.toMatch(/unhandled/i)
  })

  test('a failure with cycles, bigints and fakes gets out of its worker', () => {
    expectOnlyFailure(
      files,
      run,
      'cyclic',
      'guilty',
      'closest: argument 2 is [Fake], expected no such argument',
    )
  })
})
