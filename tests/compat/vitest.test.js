import { describe, test } from 'vitest'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { behaviourSuite, expectAllToPass, expectVerdicts, verdictSuite } from './support/suites.js'
import { NEWEST, OLDEST } from './support/versions.js'

const namesIn = (consumers) => Object.keys(consumers).filter((name) => name.startsWith('vitest'))

/** From version 31 on, jsdom keeps a blob's bytes out of reach, as a browser does. */
const NEED_BYTES = ['a form with a file', 'a file', 'a blob'].map(
  (what) => `${what} is compared and printed by its content`,
)

async function check(name, title, config, behaviour, except) {
  const verdicts = verdictSuite({ family: 'vitest', globals: config.globals })
  const run = await runTests(await consumer(name), title, {
    'vitest.config.js': `export default ${JSON.stringify({ test: config })}`,
    ...verdicts,
    ...behaviour,
  })
  expectVerdicts(run, verdicts)
  if (behaviour) expectAllToPass(run, behaviour, { except })
}

test.each(namesIn(OLDEST))('%s with no configuration: verdicts and behaviour', (name) =>
  check(name, 'plain', {}, behaviourSuite('vitest')),
)

describe.each(namesIn(NEWEST))('%s', (name) => {
  // tests/process runs the behaviour suite in these versions with no configuration.
  test('with no configuration: verdicts', () => check(name, 'plain', {}))

  test('jsdom, globals, and one worker without isolation: verdicts and behaviour', () => {
    const config = {
      environment: 'jsdom',
      globals: true,
      isolate: false,
      fileParallelism: false,
      setupFiles: ['@truefake/vitest/setup'],
    }
    return check(
      name,
      'jsdom',
      config,
      behaviourSuite('vitest'),
      parseInt(NEWEST[name].packages.jsdom) >= 31 ? NEED_BYTES : [],
    )
  })
})
