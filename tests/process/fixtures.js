// Test files for the runners to run. Each is a body after one prelude, and marks its telling line with `// here`.
import { expect } from 'vitest'

const PRELUDE = `import { afterAll, afterEach, arg, beforeAll, beforeEach, callsTo, describe, expect, fake, fakeClass, fakeFunction, isFake, mocker, replace, spy, stub, test, UsageError } from './runner.js'
const realSetTimeout = setTimeout
const sleep = (ms) => new Promise((wake) => realSetTimeout(wake, ms))
const gate = () => { let open; return Object.assign(new Promise((resolve) => (open = resolve)), { open }) }
const called = () => { const mailer = fake('Mailer'); mailer.send('ann'); return mailer }
const swallow = (work) => { try { work() } catch {} }
`

export function testFiles(bodies) {
  return Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${name}.test.js`, PRELUDE + body]))
}

/** `name.test.js:12:`, for the marked line of that file. */
export function markedLine(files, name) {
  const line = files[`${name}.test.js`].split('\n').findIndex((text) => text.includes('// here')) + 1
  expect(line).toBeGreaterThan(0)
  return `${name}.test.js:${line}:`
}

/** Vitest gives an awaited assertion a stack of its own, and hides its own frames when it prints that. */
export function firstFrame(error) {
  return error
    .split('\n')
    .find((line) => /^\s+at .*:\d+/.test(line) && !/node_modules\/(@?vitest|chai)\//.test(line))
}

/** Asserts that exactly this test of the file failed: once, with this message, at the marked line. */
export function expectOnlyFailure(files, run, name, title, message) {
  const file = run.files[`${name}.test.js`]
  const failed = Object.keys(file.statuses).filter((other) => file.statuses[other] !== 'passed')
  expect(failed, JSON.stringify(file, null, 2)).toEqual([title])
  expect(file.tests[title].errors).toHaveLength(1)
  expect(file.tests[title].errors[0]).toContain(message)
  expect(firstFrame(file.tests[title].errors[0])).toContain(markedLine(files, name))
}

/** Asserts that the file failed with this message, at the marked line, and that none of its tests did. */
export function expectFileFailure(files, run, name, message) {
  const file = run.files[`${name}.test.js`]
  expect(
    [file.status, Object.values(file.statuses).includes('failed')],
    JSON.stringify(file, null, 2),
  ).toEqual(['failed', false])
  expect(file.message).toContain(message)
  expect(run.output).toContain(markedLine(files, name))
}

export function expectPass(run, name) {
  const file = run.files[`${name}.test.js`]
  expect(
    [file.status, [...new Set(Object.values(file.statuses))]],
    [file.message, ...Object.values(file.tests).flatMap(({ errors }) => errors)].join('\n'),
  ).toEqual(['passed', ['passed']])
}

/** Source text that gives the tests after it one retry. */
export function retrying(runner) {
  return runner.family === 'jest'
    ? 'mocker.retryTimes(1)\nconst retried = (name, body) => describe(name, body)'
    : 'const retried = (name, body) => describe(name, { retry: 1 }, body)'
}

/** Whether tests are followed through their async work even in a file that has no concurrent test. */
export function alwaysFollows(runner) {
  return runner.name === 'jest30'
}

/** Source text that has the tests of its file followed, where the runner allows that. */
export const CONCURRENT = "describe('at last', () => { test.concurrent('concurrent', async () => {}) })"

/** Whether the runner lets us follow the tests of a file that has a concurrent test. */
export function follows(runner) {
  return runner.name !== 'vitest3'
}
