// Starts a real runner on a scratch project, and reads its report.
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { createProject, resolve, run } from './project.js'

const API = 'afterAll, afterEach, beforeAll, beforeEach, describe, expect, test'

/** `./runner.js` of a scratch project: the adapter and the runner's API, with globals off. */
export const RUNNER_MODULE = {
  vitest: `export * from '@truefake/vitest'\nexport { ${API}, vi as mocker } from 'vitest'\n`,
  jest: `export * from '@truefake/jest'\nexport { ${API}, jest as mocker } from '@jest/globals'\n`,
}

const CONFIG = {
  vitest: (config) => ({ 'vitest.config.js': `export default ${JSON.stringify({ test: config })}` }),
  jest: (config) => ({
    'jest.config.json': { injectGlobals: false, transform: { '\\.js$': resolve('@swc/jest') }, ...config },
  }),
}

const COMMAND = {
  vitest: [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=default',
    '--reporter=json',
    '--outputFile=report.json',
  ],
  jest: ['node_modules/jest/bin/jest.js', '--json', '--outputFile=report.json', '--no-cache'],
}

function summarize({ status, message, assertionResults }) {
  const tests = assertionResults.map(({ title, status, failureMessages }) => [
    title,
    { status, errors: (failureMessages ?? []).map(stripVTControlCharacters) },
  ])
  return {
    status,
    message: stripVTControlCharacters(message ?? ''),
    tests: Object.fromEntries(tests),
    statuses: Object.fromEntries(tests.map(([title, test]) => [title, test.status])),
  }
}

/** Gives the exit code, the terminal's output, and the result of each file by its name. */
export async function runTests(runner, files, { config = {}, args = [], nodeArgs = [] } = {}) {
  const { family } = runner
  const project = createProject(runner, {
    'runner.js': RUNNER_MODULE[family],
    ...CONFIG[family](config),
    ...files,
  })
  try {
    const result = await run(process.execPath, [...nodeArgs, ...COMMAND[family], ...args], project.directory)
    let report
    try {
      report = JSON.parse(readFileSync(join(project.directory, 'report.json'), 'utf8'))
    } catch (cause) {
      throw new Error(`${runner.name} wrote no report:\n${result.output}`, { cause })
    }
    return {
      ...result,
      report,
      files: Object.fromEntries(report.testResults.map((file) => [basename(file.name), summarize(file)])),
    }
  } finally {
    project.remove()
  }
}
