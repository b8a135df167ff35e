// The forms of `fakeModule` on real libraries. No test here uses the network.
import { test } from 'vitest'
import { filesIn } from '../support/project.js'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { expectAllToPass } from './support/suites.js'
import { CONSUMERS } from './support/versions.js'

CONSUMERS.modules = {
  family: 'vitest',
  packages: {
    '@trpc/client': '11.25.2',
    '@trpc/server': '11.25.2',
    dayjs: '1.11.23',
    jsdom: '26.1.0',
    react: '19.3.1',
    'react-dom': '19.3.1',
    stripe: '23.4.0',
    typescript: '5.9.3',
    vitest: '4.1.12',
  },
}

test('fs, child_process, dayjs, Stripe, tRPC and React are faked and spied on', async () => {
  const files = filesIn('tests/compat/fixtures/modules')
  expectAllToPass(await runTests(await consumer('modules'), 'modules', files), files)
})
