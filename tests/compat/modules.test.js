// The forms of `fakeModule` on real libraries. No test here uses the network.
import { test } from 'vitest'
import { filesIn } from '../support/project.js'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { expectAllToPass } from './support/suites.js'

test('fs, child_process, dayjs, Stripe, tRPC and React are faked and spied on', async () => {
  const files = filesIn('tests/compat/fixtures/modules')
  expectAllToPass(await runTests(await consumer('modules'), 'modules', files), files)
})
