// Each adapter holds a copy of core. A file that also imports @truefake/core has two, which must agree.
import { expect, test } from 'vitest'
import { filesIn, runners } from '../support/project.js'
import { RUNNER_MODULE, runTests } from '../support/runners.js'

const newest = ['jest', 'vitest'].flatMap(
  (wanted) => runners.findLast(({ family }) => family === wanted) ?? [],
)

test.each(newest)("the behaviour suite passes with core's API and the matchers of $name", async (runner) => {
  const adapter = `@truefake/${runner.family}`
  const { code, output, report } = await runTests(runner, {
    ...filesIn('tests/behaviour'),
    'runner.js': RUNNER_MODULE[runner.family].replace(
      `export * from '${adapter}'`,
      `import '${adapter}'\nexport * from '@truefake/core'`,
    ),
    'copies.test.js': `import { fake as ofAdapter } from '${adapter}'
      import { expect, fake, test } from './runner.js'
      test('there are two copies', () => expect(fake).not.toBe(ofAdapter))`,
  })

  expect(code, output).toBe(0)
  expect(report.numPassedTests).toBe(report.numTotalTests)
})
