// Starts node:test, Mocha or Bun on a project, and reads what it reports.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { consumer, node24, tool } from './consumers.js'

const NODE_REPORTER = `export default async function* (events) {
  for await (const { type, data } of events) {
    if (/^test:(diagnostic|stderr|stdout)$/.test(type)) yield data.message.replace(/\\n$/, '') + '\\n'
    // A suite, and a file that failed outside its tests, are reported as tests are.
    if (!/^test:(pass|fail)$/.test(type) || data.details.type === 'suite' || /\\.test\\.c?js$/.test(data.name)) continue
    const { error } = data.details
    const errors = error ? [error.cause.stack ?? error.cause] : []
    yield 'RESULT ' + JSON.stringify({ title: data.name, errors }) + '\\n'
  } }`

const NODE_TEST = {
  api: `const { after, afterEach, before, beforeEach, describe, test } = require('node:test')
    const timed = (timeout, title, body) => test(title, { timeout }, body)`,
  setUp: ['--import', '@truefake/core/node-test'],
  command: async (args) => ['node', '--test', '--test-reporter=./reporter.mjs', ...args],
  read: ({ output }) => [...output.matchAll(/^RESULT (.*)/gm)].map(([, json]) => JSON.parse(json)),
}

/** `api` gives the runner's functions under one set of names. `read` gives the tests of a run. */
export const OTHER_RUNNERS = {
  'node:test': NODE_TEST,
  'node:test on Node 24': { ...NODE_TEST, bin: node24 },
  Mocha: {
    api: `const { after, afterEach, before, beforeEach, describe, it: test } = globalThis
      const timed = (timeout, title, body) => test(title, body).timeout(timeout)`,
    setUp: ['--require', '@truefake/core/mocha'],
    async command(args) {
      const mocha = join((await consumer('core')).modules, 'mocha/bin/mocha.js')
      return ['node', mocha, '--reporter=json', '--reporter-option=output=report.json', ...args]
    },
    read(_, directory) {
      const path = join(directory, 'report.json')
      if (!existsSync(path)) return []
      const { tests, failures } = JSON.parse(readFileSync(path, 'utf8'))
      const ofHooks = failures.filter(({ title }) => /^".*" hook/.test(title))
      return [...tests, ...ofHooks].map(({ title, err }) => ({ title, errors: err.stack ? [err.stack] : [] }))
    },
  },
  Bun: {
    api: `const { afterAll: after, afterEach, beforeAll: before, beforeEach, describe, test } = require('bun:test')
      const timed = (timeout, title, body) => test(title, body, timeout)`,
    setUp: ['--preload', '@truefake/core/bun'],
    command: async (args) => [join(await tool('bun'), '.bin/bun'), 'test', ...args],
    // Bun prints a test's errors, each after its line of source, and then the verdict and any timeout.
    read: ({ output }) =>
      [
        ...output
          .split(/^\d+ tests failed:$/m)[0]
          .matchAll(/([^]*?)^\((pass|fail)\) (.*?)(?: \[[\d.]+ms\])?$(?:\n {2}\^ (.*))?/gm),
      ].map(([, before, verdict, path, timeout]) => {
        const errors = before.match(/^(?:error|\w*Error): [^]*?(?:\n +at .*)+/gm) ?? [before]
        return {
          title: path.split(' > ').at(-1),
          errors: verdict === 'pass' ? [] : timeout ? [timeout] : errors,
        }
      }),
  },
}

const NAMES = '{ after, afterEach, before, beforeEach, describe, test, timed }'

/** `./api.js` of a project, or with `require`, `./api.cjs`. */
function apiFiles({ api }) {
  return {
    'api.js': `${api.replace(/const (.*) = require\((.*)\)/, (_, names, from) => `import ${names.replaceAll(':', ' as')} from ${from}`)}\nexport ${NAMES}`,
    'api.cjs': `${api}\nmodule.exports = ${NAMES}`,
  }
}

/**
 * Runs the project's test files, or `only` some, with the runner's set-up entry or the flags in `setUp`. Gives the exit
 * code, the output and the tests, which `files` has under each file's name.
 */
export async function runInOther(runner, files, { installed = 'core', args = [], setUp, only } = {}) {
  const { command, read, bin } = OTHER_RUNNERS[runner]
  const names = only ?? Object.keys(files).filter((name) => /\.test\.c?js$/.test(name))
  const project = (await consumer(installed)).project(`${runner} ${names[0]}`, {
    'reporter.mjs': NODE_REPORTER,
    ...apiFiles(OTHER_RUNNERS[runner]),
    ...files,
  })
  const all = [...(setUp ?? OTHER_RUNNERS[runner].setUp), ...args, ...names.map((name) => `./${name}`)]
  const { code, output } = await project.run(await command(all), { bin: await bin?.() })
  const tests = read({ output }, project.directory).map((each) => ({
    ...each,
    status: each.errors.length > 0 ? 'failed' : 'passed',
  }))
  const byFile = Object.fromEntries(names.map((name) => [name, { tests, message: output }]))
  // Mocha's exit code is the number of failures.
  return { code: Math.min(code, 1), output, tests, files: byFile }
}
