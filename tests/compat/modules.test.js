// The forms of `fakeModule` on real libraries. No test here uses the network.
import { test } from 'vitest'
import { filesIn } from '../support/project.js'
import { consumer } from './support/consumers.js'
import { jestConfig, moduleSystem, TRANSFORM_NAMES } from './support/jest.js'
import { runTests } from './support/runners.js'
import { expectAllToPass } from './support/suites.js'

test('fs, child_process, dayjs, Stripe, tRPC and React are faked and spied on', async () => {
  const files = filesIn('tests/compat/fixtures/modules')
  expectAllToPass(await runTests(await consumer('modules'), 'modules', files), files)
})

const STAR_IMPORT = `// @ts-nocheck: the consumer has no types for Node.
  import * as fs from 'node:fs'
  import { reset, stub } from '@truefake/jest'
  jest.mock('node:fs', () => require('@truefake/jest').fakeModule.nested(jest.requireActual('node:fs'), 'disk'))

  test('names the module, and takes it as a whole', () => {
    stub(fs, 'existsSync').andReturn(true)
    expect(require('node:fs').existsSync('a')).toBe(true)
    expect(() => expect(fs).toHaveReceived('existsSync', 'b')).toThrow('Expected disk to have received')
    expect(() => expect(fs).toHaveReceivedNothingElse()).toThrow('existsSync("a")')
    reset(fs)
    expect(fs.existsSync('a')).toBe(undefined)
  })`

test.each(TRANSFORM_NAMES)('import * of a faked CommonJS module, compiled by %s', async (transform) => {
  const config = jestConfig({ modules: 'CommonJS', transform, environment: 'node', globals: true })
  const files = {
    'package.json': moduleSystem('CommonJS').manifest,
    'jest.config.json': config,
    'star.test.ts': STAR_IMPORT,
  }
  expectAllToPass(await runTests(await consumer('jest30'), `star ${transform}`, files), files)
})
