import { expect, test } from 'vitest'
import { filesIn, runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const suite = filesIn('tests/behaviour')

test.each(runners)('the behaviour suite passes in $name', async (runner) => {
  const { code, output, report, files } = await runTests(runner, suite)

  expect(code, output).toBe(0)
  expect(Object.keys(files).sort()).toEqual(Object.keys(suite).filter((name) => name.endsWith('.test.js')))
  expect(report.numPassedTests).toBe(report.numTotalTests)
  console.log(`${runner.name}: ${report.numPassedTests} passed, ${report.numFailedTests} failed`)
})
