import { test } from 'vitest'
import { filesIn } from '../support/project.js'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { expectAllToPass } from './support/suites.js'

test('fakes pass through dependency injection, observables and UI state', async () => {
  const files = filesIn('tests/compat/fixtures/frameworks')
  const config = { 'vitest.config.js': "export default { test: { environment: 'jsdom' } }" }
  expectAllToPass(await runTests(await consumer('frameworks'), 'all', { ...config, ...files }), files)
})
