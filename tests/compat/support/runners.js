// Starts a consumer's runner on a project, and reads its report.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'

const COMMAND = {
  vitest: ['vitest/vitest.mjs', 'run', '--reporter=default', '--reporter=json', '--outputFile=report.json'],
  jest: ['jest/bin/jest.js', '--json', '--outputFile=report.json', '--runInBand'],
}

/** Gives the exit code, the terminal's output, and each file's result by its path in the project. */
export async function runTests(consumer, title, files, { nodeArgs = [], ...options } = {}) {
  const project = consumer.project(title, files)
  const [script, ...always] = COMMAND[consumer.family]
  const cache = consumer.family === 'jest' ? [`--cacheDirectory=${join(project.directory, 'cache')}`] : []
  const command = ['node', ...nodeArgs, join(consumer.modules, script), ...always, ...cache]
  const result = await project.run(command, options)
  const path = join(project.directory, 'report.json')
  if (!existsSync(path)) throw new Error(`The runner wrote no report:\n${result.output}`)
  const results = JSON.parse(readFileSync(path, 'utf8')).testResults.map((file) => [
    relative(project.directory, file.name),
    {
      status: file.status,
      message: file.message ?? '',
      tests: file.assertionResults.map(({ title, status, failureMessages }) => ({
        title,
        status,
        errors: failureMessages ?? [],
      })),
    },
  ])
  return { ...result, files: Object.fromEntries(results) }
}
