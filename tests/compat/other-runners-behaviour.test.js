// The parts of the behaviour suite that need no adapter, through each set-up entry.
import { expect, test } from 'vitest'
import { filesIn } from '../support/project.js'
import { runInOther } from './support/other-runners.js'
import { under } from './support/suites.js'

/** These use the runner's own mocks as they load. */
const FILES_WITH_MOCKS = ['fakes-and-mocks.test.js', 'habits.test.js']

/** The titles of tests that rely on what an adapter tells core and the runner of each other's equality and printing. */
const ON_THE_RUNNERS_EQUALITY = [
  /tester/,
  /has the last word/,
  /hand parts back to our equality/,
  /the runner's (?:matcher|part)|runner's matcher|inside the runner's|in the runner's toEqual/,
  /equals (?:only )?itself/,
  /it prints as one line/,
  /can be awaited, copied, compared and printed/,
  /counts where a getter shows it/,
]

const EXCEPT = {
  'node:test': ON_THE_RUNNERS_EQUALITY,
  Mocha: ON_THE_RUNNERS_EQUALITY,
  Bun: [
    ...ON_THE_RUNNERS_EQUALITY,
    // Bun's `expect` compares and prints in its own way.
    /prints as its data/,
    /agrees with toMatchObject/,
    /is safe to await, print, compare/,
    // Bun's `toThrow` takes no proxy for a function.
    /gives functions that pass for functions/,
    // These never look at the error in Bun.
    /^with (?:toThrow\(\)|rejects\.toThrow\(\)|assert\.throws\(work\))$/,
    // Bun's engine words its errors differently, drops the frame of a tail call, and hides the bytes of a Blob.
    /is traced to its source/,
    /the stack starts at the definition/,
    /(?:file|blob) is compared and printed by its content/,
  ],
}

const suite = under('behaviour', {
  ...filesIn('tests/behaviour'),
  ...filesIn('tests/compat/fixtures/behaviour'),
})

const isTestFile = (name) => name.endsWith('.test.js')

test.each(Object.keys(EXCEPT))('the behaviour suite in %s', async (runner) => {
  const names = Object.keys(suite).filter(
    (name) => isTestFile(name) && !FILES_WITH_MOCKS.includes(name.split('/')[1]),
  )
  // One file imports the others, so that node:test starts one process.
  const files = { 'all.test.js': names.map((name) => `import './${name}'`).join('\n'), ...suite }
  const { tests, output } = await runInOther(runner, files, { installed: 'jest30', only: ['all.test.js'] })

  const faults = tests
    .filter(({ title }) => !EXCEPT[runner].some((pattern) => pattern.test(title)))
    .filter(({ errors }) => errors.length > 0 && !errors[0].includes('This test needs an adapter.'))
    // In Bun, a note names a file of ours as the place of a stub.
    .filter(({ errors }) => runner !== 'Bun' || !/, at chunk-\w+\.js:/.test(errors[0]))
    .map(({ title, errors }) => `${title}\n${errors.join('\n')}`)
  expect(faults.join('\n\n')).toBe('')
  expect(tests.filter(({ status }) => status === 'passed').length, output).toBeGreaterThan(900)
  expect(output).not.toMatch(/^\w+: No single test is certain/m)
})
