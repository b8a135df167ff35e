// A member that the runner patches too is as it was once both have restored it, in whatever order all that happens.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { testFiles } from './fixtures.js'

const METHOD = {
  make: "const [owner, key] = [{ load() {} }, 'load']",
  ours: ['replace(owner, key, () => 1)', 'stub(owner, key).andReturn(1)'],
}
const INHERITED = { ...METHOD, make: "const [owner, key] = [new (class { load() {} })(), 'load']" }
const GETTER = {
  make: "const [owner, key] = [{ get size() { return 0 } }, 'size']",
  ours: ["stub(owner, 'get size').andReturn(1)"],
}
const VALUE = {
  make: "const [owner, key] = [{ retries: 0 }, 'retries']",
  ours: ['replace(owner, key, 1)', 'replace(owner, key, 0)'],
}
const GLOBAL = { ...METHOD, make: "const [owner, key] = [globalThis, 'fetch']; void fetch" }
const TIMER = { ...METHOD, make: "const [owner, key] = [globalThis, 'setInterval']" }
const ENV = {
  make: "const [owner, key] = [process.env, 'TRUEFAKE_MODE']",
  ours: ["replace(owner, key, 'ours')", 'replace(owner, key, undefined)'],
}

const SPY = [
  'theirs.mockRestore()',
  'mocker.restoreAllMocks()',
  'theirs.mockRestore(); mocker.restoreAllMocks()',
]

/** Each is a member, the runner's way to patch it, and its ways to restore it. */
const WAYS = {
  both: [
    [METHOD, 'mocker.spyOn(owner, key)', SPY],
    [INHERITED, 'mocker.spyOn(owner, key)', SPY],
    [GETTER, "mocker.spyOn(owner, key, 'get')", SPY],
    [METHOD, 'sinon.stub(owner, key)', ['theirs.restore()', 'sinon.restore()']],
    [TIMER, 'mocker.useFakeTimers()', ['mocker.useRealTimers()']],
  ],
  jest: [[VALUE, 'mocker.replaceProperty(owner, key, 2)', ['theirs.restore()', 'mocker.restoreAllMocks()']]],
  vitest: [
    [GLOBAL, 'mocker.stubGlobal(key, () => 2)', ['mocker.unstubAllGlobals()']],
    [GLOBAL, 'mocker.stubGlobal(key, mocker.fn())', ['mocker.unstubAllGlobals()']],
    [ENV, "mocker.stubEnv(key, 'theirs')", ['mocker.unstubAllEnvs()']],
  ],
}

/** Where the runner restores: before our patch comes off, or after. */
const MOMENTS = {
  'in afterEach': (patch, restore) =>
    `describe('', () => { afterEach(() => { ${restore} }); test('patches', () => { ${patch} }) })`,
  'in afterAll': (patch, restore) =>
    `describe('', () => { afterAll(() => { ${restore} }); test('patches', () => { ${patch} }) })`,
  'in the next test': (patch, restore) =>
    `test('patches', () => { ${patch} }); test('restores', () => { ${restore} })`,
}

function declare(title, make, tests) {
  return `describe(${JSON.stringify(title)}, () => { ${make}; let theirs, original
    beforeAll(() => { original = look(owner, key) }); afterAll(() => { mocker.restoreAllMocks(); sinon.restore(); putBack(owner, key, original) })
    ${tests}
    test('is as it was', () => { expect(look(owner, key)).toEqual(original) }) })`
}

const PRELUDE = `import sinon from 'sinon'
  const look = (owner, key) => ({ value: owner[key], get: Object.getOwnPropertyDescriptor(owner, key)?.get, isOwn: Object.hasOwn(owner, key) })
  const putBack = (owner, key, { value, get, isOwn }) => { if (!isOwn) delete owner[key]; else if (!get) owner[key] = value }
`

function* patchings(ways) {
  for (const [{ make, ours }, patch, restores] of ways)
    for (const our of ours)
      for (const both of [`theirs = ${patch}; ${our}`, `${our}; theirs = ${patch}`])
        yield { make, both, restores }
}

function byHand(ways) {
  const cases = [...patchings(ways)].flatMap(({ make, both, restores }) =>
    restores.flatMap((restore) => [
      ...Object.entries(MOMENTS).map(([when, tests]) =>
        declare(`${make}: ${both}, ${restore} ${when}`, make, tests(both, restore)),
      ),
      // A spy that is off already is restored once more.
      declare(
        `${make}: ${both}, ${restore}, and all later`,
        make,
        MOMENTS['in the next test'](`${both}; ${restore}`, 'mocker.restoreAllMocks()'),
      ),
    ]),
  )
  return PRELUDE + cases.join('\n')
}

function bySetting(ways) {
  const cases = [...patchings(ways)]
    .filter(({ restores }) => restores.some((restore) => /All/.test(restore)))
    .map(({ make, both }) => declare(`${make}: ${both}`, make, `test('patches', () => { ${both} })`))
  return PRELUDE + cases.join('\n')
}

const UNRELATED = `const config = { retries: 0, load() {} }; const { load } = config
  afterEach(() => { mocker.restoreAllMocks() })
  test('assigns over our patch', () => { replace(config, 'retries', 1); config.retries = 2 })
  test('finds the original', () => { expect(config.retries).toBe(0); config.retries = 1 })
  test('keeps a value of its own that we once used', () => { expect(config.retries).toBe(1) })
  test('keeps our patches through a restore of others', () => { replace(config, 'retries', 5); stub(config, 'load').andReturn('stubbed')
    mocker.spyOn({ other() {} }, 'other'); mocker.restoreAllMocks()
    expect([config.retries, config.load()]).toEqual([5, 'stubbed']); expect(config).toHaveReceived('load').once() })
  test('patches an object that refuses assignment', () => { const guarded = new Proxy({ size: 0 }, { set() { throw new Error('read-only') } })
    replace(guarded, 'size', 1); expect(guarded.size).toBe(1) })
  test('has them undone', () => { expect(config).toEqual({ retries: 1, load }) })`

describe.each(runners)('$name', (runner) => {
  const ways = [...WAYS.both, ...WAYS[runner.family]]
  const expectNoFailure = ({ report, output }, name, least) => {
    const { assertionResults } = report.testResults.find((file) => file.name.endsWith(`${name}.test.js`))
    const failures = assertionResults.filter(({ status }) => status !== 'passed')
    expect(
      failures.map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages[0]?.split('\n')[0]}`),
    ).toEqual([])
    expect(assertionResults.length, output).toBeGreaterThanOrEqual(least)
  }
  let run
  beforeAll(async () => {
    run = await runTests(runner, testFiles({ byHand: byHand(ways), unrelated: UNRELATED }))
  })

  test('when the tests restore', () => expectNoFailure(run, 'byHand', 400))

  test("the runner's restore leaves alone what it has not patched", () =>
    expectNoFailure(run, 'unrelated', 6))

  test('when a setting restores', async () => {
    const config = {
      restoreMocks: true,
      ...(runner.family === 'vitest' && { unstubGlobals: true, unstubEnvs: true }),
    }
    expectNoFailure(
      await runTests(runner, testFiles({ bySetting: bySetting(ways) }), { config }),
      'bySetting',
      28,
    )
  })
})
