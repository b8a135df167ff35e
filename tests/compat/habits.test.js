// What only a run's output shows of the runners' habits. tests/behaviour/habits.test.js has the rest.
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { consumer } from './support/consumers.js'
import { moduleSystem } from './support/jest.js'
import { runTests } from './support/runners.js'
import { expectVerdicts, fitted } from './support/suites.js'
import { NEWEST } from './support/versions.js'

const PRELUDE = `import { fake } from 'the-adapter'
import { expect, test } from 'the-runner'
const called = () => { const mailer = fake('Mailer'); mailer.send('ann'); return mailer }
`

async function run(name, body, options) {
  const installed = await consumer(name)
  const files = fitted({ 'habits.test.js': PRELUDE + body }, installed)
  const isJest = installed.family === 'jest'
  const config = isJest ? { 'jest.config.json': { transform: {} } } : {}
  const modules = isJest ? moduleSystem('ESM').options : {}
  return [await runTests(installed, 'habits', { ...config, ...files }, { ...modules, ...options }), files]
}

const IN_VITEST = `test('a custom message', () => {
    expect(called(), 'the welcome').toHaveReceived('close') // fails: the welcome: Expected Mailer to have received close.
  })
  test('a custom message on a chain', () => {
    expect(called(), 'the count').toHaveReceived('send').twice() // fails: the count: Expected Mailer to have received send twice.
  })
  test('a custom message on a held negation', () => {
    expect(called(), 'silence').not.toHaveReceived('send') // fails: silence: Expected Mailer not to have received send.
  })
  test('a custom message on a mock matcher', () => {
    expect(called().send, 'the habit').toHaveBeenCalledTimes(2) // fails: the habit: expected "Mailer.send" to be called 2 times
  })
  test('soft assertions all report, in order', () => {
    expect.soft(called()).toHaveReceived('send').twice() // fails: Expected Mailer to have received send twice.
    expect.soft(called().send).toHaveBeenCalledWith('bob') // fails: expected "Mailer.send" to be called with arguments
    expect.soft(called().send).toHaveBeenCalledWith('ann')
    expect.soft(Map).toImplement(Set) // fails: Map
    expect.soft(1).toBe(2) // fails: expected 1 to be 2
  })
  test('misuse is not softened', () => {
    expect.soft({}).not.toHaveReceived('send') // fails: Expected a fake or a watched object
    expect.soft(1).toBe(2)
  })
  test("the context's expect counts its own assertions", ({ expect }) => {
    expect.assertions(2)
    expect(called()).toHaveReceived('send').once()
    expect(called().send).toHaveBeenCalled()
  })`

/** The failure of each test is the only place where its word appears. */
const COLOURED = `const words = ['OUR', 'THEIR'].map((owner) => owner + '_WORD')
  test('ours', () => { const mailer = fake(); mailer.send(words[0]); expect(mailer).toHaveReceived('send', 'other') })
  test('theirs', () => { expect([words[1]]).toEqual(['other']) })`

function isShownInColour(output, word) {
  const lines = output.split('\n').filter((line) => stripVTControlCharacters(line).includes(word))
  expect(lines, output).not.toEqual([])
  // Red, as the runners show what was received.
  return lines.some((line) => line.includes('\u001B[31m'))
}

describe.each(Object.keys(NEWEST))('%s', (name) => {
  test.each([
    ['FORCE_COLOR', { NO_COLOR: undefined, FORCE_COLOR: '1' }],
    ['NO_COLOR', { NO_COLOR: '1' }],
  ])('under %s, a failure is coloured if a built-in one is', async (variable, env) => {
    const [{ output }] = await run(name, COLOURED, { env })
    const isOn = variable === 'FORCE_COLOR'
    expect([isShownInColour(output, 'OUR_WORD'), isShownInColour(output, 'THEIR_WORD')]).toEqual([isOn, isOn])
    expect(stripVTControlCharacters(output)).toMatch(
      /Expected fake to have received send\("other"\)\.[^]*habits\.test\.js:5:/,
    )
    if (!isOn) expect(output).toBe(stripVTControlCharacters(output))
  })

  if (NEWEST[name].family !== 'vitest') return

  test('custom messages and soft assertions', async () => expectVerdicts(...(await run(name, IN_VITEST))))
})
