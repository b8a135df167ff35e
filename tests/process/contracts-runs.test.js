// What counts in a run, and what a run's end makes of it.
import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS, reportIn } from '../support/contracts.js'
import { runners } from '../support/project.js'

const REAL = 'class Real { m() { return 1 } static s() { return 1 } }'
const pause = 'const pause = (ms) => new Promise((done) => setTimeout(done, ms))'
const header = `${IMPORTS}\n${REAL}\n${pause}\nconst seen = (name) => witness(new Real(), name).m()\nconst claim = (name) => { const f = fake(name); stub(f, 'm').andReturn(2); f.m() }\n`

const verdictsOf = (findings) =>
  Object.fromEntries(findings.map(({ subject, signature, verdict }) => [subject || signature, verdict]))

describe.each(runners)('$name', (runner) => {
  const isVitest = runner.family === 'vitest'
  const BAIL = isVitest ? '--bail=1' : '--bail'

  test('only the last attempt of a passing test counts, and no stubbed answer does', async () => {
    const none = [
      'Failed',
      'AfterEach',
      'Inverted',
      'FirstAttempt',
      'BeforeAll',
      'Late',
      'Rival',
      'Stubbed',
      'StubbedFirst',
      'AnyInstance',
      'Mocked',
      'Replaced',
      'Negated',
      'Echo',
      ...(isVitest ? ['Skipped'] : []),
    ]
    const some = ['Passed', 'LastAttempt', 'BeforeEach', 'Shared', 'Original', 'Fulfilled', 'LateOnShared']
    const project = contractProject(
      runner,
      {
        'claims.test.js': `${header}
          test.each(${JSON.stringify([...none, ...some])})('%s', (name) => claim(name))
          test('a failed test claims nothing', () => { claim('Lost'); stipulate('lost'); throw new Error('no') })
          test('stipulates', () => { stipulate('from a failed test'); stipulate('GET  /orders'); stipulate('GET /order') })
          stipulate('at module level')
          test('these claim nothing', () => {
            fake().m(); fakeFunction('fn')(); fake.deep().a.b(); stub(fake('Unused'), 'm').andReturn(1)
            stub(Date, 'now').andReturn(0); Date.now()
            const plain = { m() {} }; stub(plain, 'm').andReturn(1); plain.m()
            spy(new Real()).m()
          })
          test('a deep member has its path', () => { fake.deep('db').user.find().next() })`,
        'evidence.test.js': `${header}
          const shared = witness(new Real(), 'Shared')
          beforeAll(() => { seen('BeforeAll') })
          test('passed', () => { seen('Passed'); shared.m(); fulfills('GET /orders') })
          test('failed', () => { seen('Failed'); fulfills('from a failed test'); throw new Error('no') })
          describe('a', () => { afterEach(() => { throw new Error('no') }); test('afterEach', () => { seen('AfterEach') }) })
          describe('b', () => { beforeEach(() => { seen('BeforeEach') }); test('beforeEach', () => {}) })
          test.${isVitest ? 'fails' : 'failing'}('inverted', () => { seen('Inverted'); throw new Error('no') })
          ${isVitest ? "test('skipped', ({ skip }) => { seen('Skipped'); skip() })" : ''}
          test('late', () => { const real = witness(new Real(), 'Late'); setTimeout(() => real.m(), 10); throw new Error('no') })
          test('waits', () => pause(40))
          test.concurrent('rival', async () => { await pause(5); seen('Rival'); throw new Error('no') })
          test.concurrent('beside it', () => pause(20))
          test('stubbed', () => { const real = witness(new Real(), 'Stubbed'); stub(real, 'm').andReturn(1); real.m() })
          test('stubbed first', () => { const real = new Real(); stub(real, 'm').andReturn(1); witness(real, 'StubbedFirst').m() })
          test('any instance', () => { stub(anyInstance(Real), 'm').andReturn('a'); witness(new Real(), 'AnyInstance').m() })
          test('mocked', () => { const real = witness(new Real(), 'Mocked'); const mock = mocker.spyOn(Real.prototype, 'm').mockReturnValue(1); real.m(); mock.mockRestore() })
          test('replaced', () => { const real = new Real(); replace(real, 'm', () => 1); witness(real, 'Replaced').m() })
          test('echo', async () => { const inner = fake('Echo'); stub(inner, 'm').andReturn(1); witness({ m: () => inner.m() }, 'Echo').m() })
          test('original', () => { const real = witness(new Real(), 'Original'); stub(real, 'm').andCallOriginal(); real.m() })
          test('fulfilled', () => { expect(new Real()).toFulfill('Fulfilled#m()=>number'); expect(new Real()).not.toFulfill('Negated#m()=>string') })`,
        // A late call can't be told from the work of a queue that the failed test started, and that later tests use.
        'late.test.js': `${header}
          const shared = witness(new Real(), 'LateOnShared')
          let release, late
          test('leaves a callback', () => { late = new Promise((done) => { release = done }).then(() => shared.m()); throw new Error('no') })
          test('runs beside it', () => { release(); return late.then(() => {}) })`,
        'retried.test.js': `${header}
          let attempts = 0
          ${isVitest ? '' : 'mocker.retryTimes(1)'}
          test('retried', ${isVitest ? '{ retry: 1 }, ' : ''}() => { if (attempts++ === 0) { seen('FirstAttempt'); throw new Error('no') } seen('LastAttempt') })`,
      },
      { output: 'out', ignore: ['Real'] },
    )
    const { output } = await project.test()

    expect(verdictsOf(await project.findings('out'))).toEqual({
      ...Object.fromEntries(none.map((name) => [name, 'unverified'])),
      ...Object.fromEntries(some.map((name) => [name, 'verified'])),
      'db.user': 'unverified',
      'GET /orders': 'declared',
      'GET /order': 'unverified',
      'from a failed test': 'unverified',
      'at module level': 'unverified',
    })
    expect(output).toContain('6 tests failed, and so gave no evidence.')
    expect(output).toContain("Did you mean 'GET /orders'?")
  })

  const sides = {
    'claims.test.js': `${header}test('claims', () => claim('Mailer'))`,
    'evidence.test.js': `${header}test('shows', () => { seen('Mailer') })`,
  }

  test('an earlier run gives no evidence, and a partial one says so and does not fail', async () => {
    const project = contractProject(runner, sides, { fail: true, output: 'out' })
    expect((await project.test()).code).toBe(0)
    for (const [args, why] of [
      [['claims'], 'not all test files'],
      [['-t', 'claims'], 'a filter on names'],
    ]) {
      const { code, output } = await project.test(...args)
      expect([code, reportIn(output).split('\n\n').slice(-2)]).toEqual([
        0,
        [
          `This run is partial (${why}), so evidence may be missing.`,
          'A partial run does not fail on contracts.',
        ],
      ])
    }

    project.write({ 'evidence.test.js': `${header}test('shows nothing', () => {})` })
    const { code, output } = await project.test(BAIL)
    expect([code, reportIn(output)]).toEqual([
      1,
      `Contracts: 1 unverified.

Unverified

  Mailer#m
    Mailer#m()=>number
      why       no passing test made a witnessed call of this member.
      at        claims.test.js:5
      from      claims.test.js:6

To back a claim, make its call in a test of the real one, under witness. Failing that, declare it with fulfills.

The run fails, because the reporter has fail: true.`,
    ])
  })

  test('a run that bails is partial', async () => {
    const files = {
      'a.test.js': `${header}test('claims', () => claim('Mailer'))\ntest('fails', () => { throw new Error('no') })`,
    }
    const { output } = await contractProject(runner, files, { fail: true }).test(BAIL)
    expect(output).toContain('This run is partial (stopped early)')
  })

  test('what the report prints can be pasted into fulfills, and two classes of one name get a warning', async () => {
    const consumer = `${header}test('claims', async () => {
      const f = fake('mail "server"')
      stub(f, 'send-now').andResolve([{ 'a b': new Map([[1, fake(role('R', { m: {} }))]]) }, null]).andThrow(RangeError).exact()
      await f['send-now'](new Real(), fake(), () => {})
      expect(() => f['send-now']()).toThrow()
      f[Symbol('id')](); f.x = 1
      { class Real { m() {} other() {} } fake(Real).m() }
    })
    test('shows', () => { witness(new Real()).m() })`
    const project = contractProject(runner, { 'a.test.js': consumer }, { fail: true })
    const { output } = await project.test()
    const printed = [...reportIn(output).matchAll(/^ {4}(\S.*)$/gm)].map(([, signature]) => signature)
    expect(printed).toHaveLength(4)
    expect(output).toContain(
      'Warning: different classes are named Real, and evidence for one counts for the other.',
    )

    project.write({
      'b.test.js': `${header}test('declares', () => { ${JSON.stringify(printed)}.forEach((text) => fulfills(text)) })`,
    })
    const second = await project.test()
    expect([second.code, reportIn(second.output).split('\n')[0]]).toEqual([
      0,
      'Contracts: 1 verified, 4 declared.',
    ])
  })

  test('with no reporter, nothing is collected and no stack is captured', async () => {
    const files = {
      // Core takes the built-ins as it loads, so the counter must be in place before it.
      'captures.js': `const { captureStackTrace } = Error
        export const captures = { count: 0 }
        Error.captureStackTrace = (...args) => { captures.count++; captureStackTrace(...args) }`,
      'a.test.js': `import { captures } from './captures.js'\n${header}test('counts', () => {
        const before = captures.count
        fake('Mailer').m(); seen('Mailer'); witness(pause)(0); fulfills('x'); stipulate('x')
        if (captures.count > before) throw new Error(['Stacks', 'were', 'captured'].join(' '))
      })`,
    }
    const project = contractProject(runner, files, null)
    const { code, output } = await project.test()
    expect([code, output.includes('Contracts')]).toEqual([0, false])
    project.configure({})
    expect(await project.test()).toEqual({ code: 1, output: expect.stringContaining('Stacks were captured') })
  })

  test('a wrong option, and an output that cannot be written, fail the run with the cause', async () => {
    const project = contractProject(runner, sides, { fial: true })
    const wrong = await project.test()
    expect([wrong.code, wrong.output]).toEqual([
      1,
      expect.stringContaining("The truefake reporter has no option 'fial'. Did you mean 'fail'?"),
    ])

    project.configure({ output: 'runner.js/out' })
    const blocked = await project.test()
    expect([blocked.code, blocked.output]).toEqual([
      1,
      expect.stringMatching(/Can't write .*runner\.js.out.project\.\w+\.json: ENOTDIR/),
    ])
  })
})

describe.each(runners.filter(({ family }) => family === 'vitest'))('$name', (runner) => {
  test.each([
    ['isolate: false', { isolate: false, fileParallelism: false, setupFiles: ['@truefake/vitest/setup'] }],
    ['threads', { pool: 'threads' }],
    ['projects', { projects: ['a', 'b'].map((name) => ({ test: { name, include: [`${name}.test.js`] } })) }],
  ])('collects under %s', async (_, config) => {
    const files = {
      'a.test.js': `${header}test('a', () => { claim('A'); seen('B') })`,
      'b.test.js': `${header}test('b', () => { claim('B'); seen('A') })`,
    }
    const { code, output } = await contractProject(runner, files, { fail: true }, config).test()
    expect([code, reportIn(output)]).toEqual([0, 'Contracts: 2 verified.'])
  })

  test('a witness adds no unhandled rejection, and hides none', async () => {
    const files = {
      'a.test.js': `${header}
      class Job {
        async fail(text) { throw new Error(text) }
        failQuietly() { const promise = this.fail('handled inside'); promise.catch(() => {}); return promise }
        cached = Object.assign(Promise.resolve(1), { cancel() {} })
        load() { return this.cached }
      }
      test('a', async () => {
        const job = witness(new Job())
        await job.fail('awaited').catch(() => {})
        job.failQuietly()
        job.fail('dropped')
        job.fail('dropped after then').then(() => {})
        expect([job.load() === job.cached, await job.load(), Object.getOwnPropertyNames(job.cached)]).toEqual([true, 1, ['cancel']])
        expect(await Object.freeze(job.load())).toBe(1)
        await pause(20)
      })`,
    }
    const { output } = await contractProject(runner, files).test()
    expect(output).toMatch(/Tests +1 passed/)
    expect(output.match(/^Error: .*/gm).sort()).toEqual(['Error: dropped', 'Error: dropped after then'])
  })
})
