// Vitest's browser mode, in the Chromium on PATH, or the one that CHROMIUM names.
import { describe, expect, test } from 'vitest'
import { browserConfig } from './support/browser.js'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { behaviourSuite, expectAllToPass, expectVerdicts, verdictSuite } from './support/suites.js'

const NEEDS_NODE = /from 'node:(?!events')|mock-extended(\.js)?'|from '(sinon|ts-mockito)'/

/** The `events` package stands in for `node:events`. Files that need more of Node, or a library made for it, can't run in a page. */
function forBrowser(suite) {
  return Object.fromEntries(Object.entries(suite).filter(([, text]) => !NEEDS_NODE.test(text)))
}

describe.each(['vitest3', 'vitest4', 'vitest5'])('%s in Chromium', (name) => {
  test('verdicts and behaviour', async () => {
    const vitest = await consumer(name)
    const verdicts = verdictSuite({ family: 'vitest' })
    const behaviour = forBrowser(behaviourSuite('vitest'))
    const page = {
      'page.test.js': `import { expect, test } from 'vitest'
        test('runs in Chromium', () => expect(navigator.userAgent).toContain('Chrome/'))`,
    }
    const run = await runTests(vitest, 'browser', {
      'vitest.config.js': browserConfig(vitest),
      ...verdicts,
      ...behaviour,
      ...page,
    })
    // A package that is missing makes Vite reload the page, and any test may fail of that.
    expect(run.output).not.toMatch(/externalized for browser|unexpectedly reloaded/)
    expectVerdicts(run, verdicts, { isMapped: false })
    expectAllToPass(run, { ...behaviour, ...page }, { except: ['sets and unsets environment variables'] })
  })

  test('one page for all files, with the setup file: verdicts', async () => {
    const vitest = await consumer(name)
    const verdicts = verdictSuite({ family: 'vitest', globals: true })
    const config = {
      globals: true,
      isolate: false,
      fileParallelism: false,
      setupFiles: ['@truefake/vitest/setup'],
    }
    const files = { 'vitest.config.js': browserConfig(vitest, config), ...verdicts }
    const run = await runTests(vitest, 'one page', files)
    if (name !== 'vitest3') return expectVerdicts(run, verdicts, { isMapped: false })
    // Vitest 3 runs a setup file only once in a page.
    expect([run.code, run.output]).toEqual([
      1,
      expect.stringMatching(/UsageError: .* hooks, and they are missing/),
    ])
  })
})
