// A file may hold two copies of core, as the ESM and the CommonJS one, or one from before jest.resetModules().
import { expect, test } from 'vitest'
import { filesIn, runners } from '../support/project.js'
import { RUNNER_MODULE, runTests } from '../support/runners.js'

const SECOND_COPY = `import '@truefake/jest'
  import { jest } from '@jest/globals'
  jest.isolateModules(() => Object.assign(exports, require('@truefake/core')))`

const runner = runners.find(({ name }) => name === 'jest30')

test.runIf(runner)(
  'the behaviour suite passes with the API of one copy and the matchers of another',
  async () => {
    const { code, output, report } = await runTests(runner, {
      ...filesIn('tests/behaviour'),
      'runner.js': RUNNER_MODULE.jest.replace("export * from '@truefake/jest'", SECOND_COPY),
      'copies.test.js': `import { fake as ofAdapter } from '@truefake/jest'
        import { expect, fake, test } from './runner.js'
        test('there are two copies', () => expect(fake).not.toBe(ofAdapter))`,
    })

    expect(code, output).toBe(0)
    expect(report.numPassedTests).toBe(report.numTotalTests)
  },
)
