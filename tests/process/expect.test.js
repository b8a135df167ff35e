// Our matchers beside other libraries that extend `expect`, and in runners whose inside has changed.
import { describe, expect, test } from 'vitest'
import { createProject, run, runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const TEST_API = { vitest: 'vitest', jest: '@jest/globals' }

const JEST_EXTENDED = `test('reads our functions', () => {
    const f = fake('F')
    f.a(1)
    f.b()
    expect(f.a).toHaveBeenCalledOnce()
    expect(f.a).toHaveBeenCalledExactlyOnceWith(1)
    expect(f.a).toHaveBeenCalledBefore(f.b)
    expect(f.a).toHaveRun()
    expect(f.a).toBeOneOf([f.a])
    for (const name of ['toHaveBeenCalledOnce', 'toHaveRun']) expect(() => expect(f.a).not[name]()).toThrow()
    expect(() => expect(f.b).not.toHaveBeenCalledAfter(f.a)).toThrow()
  })`

function inEachOrder({ family }) {
  const ours = `import { fake } from '@truefake/${family}'`
  const [theirs, early] = ["import './theirs.js'", "import './early.js'"]
  const file = (...imports) =>
    [`import { expect, test } from '${TEST_API[family]}'`, ...imports, JEST_EXTENDED].join('\n')
  return {
    'theirs.js': `import { expect } from '${TEST_API[family]}'
      import * as all from 'jest-extended'
      expect.extend(Object.fromEntries(Object.entries(all).filter(([name]) => name.startsWith('to'))))
      expect.extend({ toHaveRun: (fn) => ({ pass: fn._isMockFunction === true && fn.mock.calls.length > 0, message: () => '' }) })`,
    'early.js': `${ours}\nfake()`,
    'before.test.js': file(theirs, ours),
    'after.test.js': file(ours, theirs),
    'after-a-fake.test.js': file(ours, early, theirs),
  }
}

const SLIPS = `import { expect, fake, test, verify } from './runner.js'
  const called = () => { const f = fake('F'); f.save(); f.save(); return f }
  test('count', () => {
    expect(called()).toHaveReceived('save').once
  })
  test('verify', () => {
    verify(called())
  })
  test('argument', () => {
    verify(called()).received('save', JSON.parse('{'))
  })
  test('counted', () => {
    expect.assertions(2)
    try { expect(called()).toHaveReceived('load') } catch {}
    expect(called()).toHaveReceived('save').twice()
  })`

const WITH_MESSAGES = `import { fake } from '@truefake/jest'
  import 'jest-expect-message'
  const called = () => { const f = fake('F'); f.a(); return f }
  test('passes', () => expect(called(), 'why').toHaveReceived('a'))
  test('passes with a count', () => { expect(called(), 'why').toHaveReceived('a').once() })
  test('fails', () => { expect(called(), 'why').toHaveReceived('b') })
  test('fails by its count', () => { expect(called(), 'why').toHaveReceived('a').twice() })
  test('fails at the end', () => { expect(called(), 'why').not.toHaveReceived('a') })`

const ON_A_CHANGED_RUNNER = `import { expect, fake, test } from './runner.js'
  const called = () => { const f = fake('F'); f.a(); return f }
  test('no call', () => { expect(fake('F')).toHaveReceived('a') })
  test('a count', () => { expect(called()).toHaveReceived('a')?.twice?.() })
  test('a negation', () => { expect(called()).not.toHaveReceived('a') })
  test('a wrong number', () => { expect(called()).toHaveReceivedTimes(2, 'a') })`

/** Changes Jest's `expect` as it is read, and fails if the text is no longer there. */
const patchingExpect = (from, to) => `const fs = require('node:fs')
  const read = fs.readFileSync
  fs.readFileSync = (path, ...rest) => {
    const source = read(path, ...rest)
    if (!/node_modules[\\\\/]expect[\\\\/]build[\\\\/]index\\.js$/.test(path)) return source
    const patched = String(source).replace(${from}, ${JSON.stringify(to)})
    if (patched === String(source)) throw new Error('Nothing to patch in ' + path)
    return patched
  }`

const CHAINING = /return potentialResult\s*\.then\(/
const JEST_CHANGES = {
  'adopts the thenable': patchingExpect(CHAINING, 'return Promise.resolve(potentialResult).then('),
  'drops the result': patchingExpect(CHAINING, 'potentialResult.then('),
}

const RENAMED_NEGATION = `import { chai } from 'vitest'
  chai.Assertion.addProperty('not', function () { chai.util.flag(this, 'negated', true) })`

const IGNORED_SOFTLY = `import { expect, fake, test } from './runner.js'
  expect.extend({ toSatisfy: () => ({ pass: true, message: () => '' }) })
  test('soft', () => { expect.soft(fake('F')).toHaveReceived('a') })`

const firstErrors = ({ tests }) => Object.values(tests).map(({ errors }) => errors[0] ?? 'passed')

describe.each(runners)('$name', (runner) => {
  const isJest = runner.family === 'jest'
  const unsupported = /truefake does not work with (Jest|Vitest) \d+\.\d+\.\d+: its expect no longer/

  test("beside other libraries' matchers, and with slips", async () => {
    const more = isJest ? { 'messages.test.js': WITH_MESSAGES } : { 'soft.test.js': IGNORED_SOFTLY }
    const { files, output } = await runTests(
      runner,
      { ...inEachOrder(runner), 'slips.test.js': SLIPS, ...more },
      { config: isJest ? { injectGlobals: true } : {} },
    )
    for (const name of ['before', 'after', 'after-a-fake'])
      expect(files[`${name}.test.js`].status, output).toBe('passed')

    const { tests } = files['slips.test.js']
    expect(tests.count.errors).toEqual([
      expect.stringMatching(/\.once was never called[^]*slips\.test\.js:4:/),
    ])
    expect(tests.verify.errors).toEqual([expect.stringMatching(/alone checks nothing[^]*slips\.test\.js:7:/)])
    expect(tests.argument.errors).toEqual([expect.stringContaining('SyntaxError')])
    expect(tests.counted.status, output).toBe('passed')

    if (!isJest)
      return expect(firstErrors(files['soft.test.js'])[0]).toContain('Expected F to have received a.')
    expect(firstErrors(files['messages.test.js'])).toEqual([
      'passed',
      'passed',
      expect.stringMatching(/why\s+Expected F to have received b\.[^]*messages\.test\.js:6:/),
      expect.stringMatching(/why\s+Expected F to have received a twice\.[^]*messages\.test\.js:7:/),
      expect.stringMatching(/why\s+Expected F not to have received a\.[^]*messages\.test\.js:8:/),
    ])
  })

  if (isJest) {
    test.each(Object.keys(JEST_CHANGES))('no wrong test passes where expect %s', async (change) => {
      const { files } = await runTests(
        runner,
        { 'a.test.js': ON_A_CHANGED_RUNNER, 'patch.cjs': JEST_CHANGES[change] },
        { nodeArgs: ['--require', './patch.cjs'] },
      )
      expect(firstErrors(files['a.test.js'])).toEqual([
        expect.stringContaining('Expected F to have received a.'),
        expect.stringMatching(unsupported),
        expect.stringMatching(unsupported),
        expect.stringContaining('Expected F to have received a twice.'),
      ])
    })
  } else {
    test('no wrong test passes where .not sets another flag', async () => {
      const { files } = await runTests(
        runner,
        { 'a.test.js': ON_A_CHANGED_RUNNER, 'patch.js': RENAMED_NEGATION },
        { config: { setupFiles: ['./patch.js'] } },
      )
      expect(firstErrors(files['a.test.js'])).toEqual(Array(4).fill(expect.stringMatching(unsupported)))
    })
  }
})

test('with core alone and no test begun, a count without parentheses fails the process', async () => {
  const project = createProject(undefined, {
    'a.js': `import { fake, verify } from '@truefake/core'
      const f = fake(); f.save()
      verify(f).received('save', ...(await [])).once()
      verify(f).received('save').twice`,
  })
  const { code, output } = await run(process.execPath, ['a.js'], project.directory).finally(project.remove)
  expect([code, output]).toEqual([1, expect.stringMatching(/\.twice was never called[^]*a\.js:4:/)])
  expect(output).not.toContain('.once was')
})
