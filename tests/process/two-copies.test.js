// In Jest, @truefake/jest holds a copy of core. A file that also imports @truefake/core has two, which must agree.
import { expect, test } from 'vitest'
import { filesIn, runners } from '../support/project.js'
import { RUNNER_MODULE, runTests } from '../support/runners.js'

const jest = runners.findLast(({ family }) => family === 'jest')

const API_FROM_CORE = RUNNER_MODULE.jest.replace(
  "export * from '@truefake/jest'",
  "import '@truefake/jest'\nexport * from '@truefake/core'",
)

test.runIf(jest)("the behaviour suite passes with core's API and the adapter's matchers", async () => {
  const { code, output, report } = await runTests(jest, {
    ...filesIn('tests/behaviour'),
    'runner.js': API_FROM_CORE,
    'copies.test.js': `import { fake as ofAdapter } from '@truefake/jest'
      import { expect, fake, test } from './runner.js'
      test('there are two copies', () => expect(fake).not.toBe(ofAdapter))`,
  })

  expect(code, output).toBe(0)
  expect(report.numPassedTests).toBe(report.numTotalTests)
})
