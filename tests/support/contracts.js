// Scratch projects whose runs have the contract reporter on.
import { onTestFinished } from 'vitest'
import { createProject, resolve, run } from './project.js'
import { RUNNER_MODULE } from './runners.js'

export const IMPORTS =
  "import { afterEach, anyInstance, arg, beforeAll, beforeEach, describe, expect, fake, fakeClass, fakeFunction, fulfills, mocker, replace, role, spy, stipulate, stub, test, witness } from './runner.js'"

const BIN = { vitest: ['node_modules/vitest/vitest.mjs', 'run'], jest: ['node_modules/jest/bin/jest.js'] }

/** `options` are the reporter's. With `null` for them, there is no reporter. */
export function contractProject(runner, files, options = {}, config = {}) {
  const { family } = runner
  const project = createProject(runner, { 'runner.js': RUNNER_MODULE[family], ...files })
  onTestFinished(project.remove)
  const node = (...args) => run(process.execPath, args, project.directory)
  const command = (...args) => node('node_modules/@truefake/core/bin/truefake.js', ...args)
  function configure(given) {
    const reporters = given ? ['default', [`@truefake/${family}/reporter`, given]] : ['default']
    project.write(
      family === 'vitest'
        ? { 'vitest.config.js': `export default ${JSON.stringify({ test: { reporters, ...config } })}` }
        : {
            'jest.config.json': {
              transform: { '\\.[jt]s$': resolve('@swc/jest') },
              cacheDirectory: '<rootDir>/.cache',
              reporters,
              ...config,
            },
          },
    )
  }
  configure(options)
  return {
    ...project,
    configure,
    command,
    test: (...args) => node(...BIN[family], ...args),
    findings: async (directory) =>
      JSON.parse((await command('contracts', directory, '--format', 'json')).output).findings,
  }
}

/** The reporter's part of a run's output. Jest and Vitest 3 print their tally after it. */
export function reportIn(output) {
  return output
    .slice(output.indexOf('Contracts: '))
    .split(/^(?:Test Suites:| Test Files )/m)[0]
    .trim()
}
