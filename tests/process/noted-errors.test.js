// Notes reach the runner's report whatever a test fails with, and nothing that the test holds is changed by them.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { retrying, testFiles } from './fixtures.js'

const NOTE = 'truefake: Repo.find("A") matched no stub, so it gave undefined.'

/** Each is how a test fails after its stub was missed, and what the error says before the note. */
const FAILURES = {
  'node:assert': ['assert.strictEqual(1, 2)', /strictly/],
  'a DOMException': ["throw new DOMException('gone', 'AbortError')", /AbortError: gone/],
  'a frozen error': ["throw Object.freeze(new Error('frozen'))", /Error: frozen/],
  'a string': ["throw 'text'", /text/],
  'a count of assertions': ['expect.assertions(1)', /assertion/],
  'an unmet stub': ["stub(fake('Mailer'), 'send').andReturn().expected()", /never used/],
}

describe.each(runners)('$name', (runner) => {
  const MISS = `import assert from 'node:assert'
    const miss = () => { const repo = fake('Repo'); stub(repo, 'find').with('a').andReturn(1); repo.find('A') }\n`
  const failing = Object.entries(FAILURES).map(
    ([name, [code]]) => `test('${name}', () => { miss(); ${code} })`,
  )
  const files = testFiles({
    kinds: `${MISS} ${failing.join('\n')}
      describe('a', () => { afterEach(() => { throw new Error('hook') }); test('in a hook', miss) })
      const kept = new Error('kept'); test('throws', () => { miss(); throw kept })
      test('keeps its error', () => { expect(kept.message).toBe('kept'); expect(kept.stack).not.toContain('truefake: ') })
      ;(test.fails ?? test.failing)('as expected', () => { miss(); throw new Error('expected') })
      ${retrying(runner)}; retried('b', () => { test('retried', () => { miss(); throw new Error('again') }) })`,
  })
  let tests
  beforeAll(async () => {
    ;({ tests } = (await runTests(runner, files)).files['kinds.test.js'])
  })

  test.each([
    ...Object.entries(FAILURES).map(([name, [, said]]) => [name, said]),
    ['in a hook', /Error: hook/],
  ])('after %s', (name, said) => {
    const parts = tests[name].errors.map((error) => error.split(NOTE))
    expect(parts).toEqual([
      [expect.stringMatching(said), expect.stringContaining('The nearest is find("a")')],
    ])
  })

  test('once for each attempt', () => {
    expect(new Set(tests.retried.errors.map((error) => error.split(NOTE).length - 1))).toEqual(new Set([1]))
  })

  test('not on the error that the test holds, nor on a test that fails as expected', () => {
    const passed = { status: 'passed', errors: [] }
    expect([tests['keeps its error'], tests['as expected']]).toEqual([passed, passed])
  })
})
