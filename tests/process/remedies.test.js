// The remedies for what a browser and Node protect, followed in each real runner.
import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const IMPORTS =
  "import { anyInstance, expect, fake, replace, spy, stub, test, untilReceived } from './runner.js'"

const IN_NODE = `${IMPORTS}
test('process.exitCode', () => {
  // Jest gives each test file a copy of process, whose members can be replaced.
  if (Object.getOwnPropertyDescriptor(process, 'exitCode')?.configurable !== false) {
    replace(process, 'exitCode', 0)
    return expect(process.exitCode).toBe(0)
  }
  expect(() => replace(process, 'exitCode', 0)).toThrow(
    "Can't replace 'exitCode' of process: it does not allow that property to be redefined. " +
      'Assign and read process.exitCode directly, and assign its old value back in afterEach.',
  )
  const before = process.exitCode
  process.exitCode = 3
  expect(process.exitCode).toBe(3)
  process.exitCode = before
})
test('a call that never comes', async () => {
  const queue = fake('Queue')
  queue.ack(8)
  await untilReceived(queue, 'ack', 7)
}, 50)
`

const LOCATION = {
  vitest: `expect(() => stub(location, 'reload')).toThrow("replace(globalThis, 'location', fake.partial('location', { … }))")
    replace(globalThis, 'location', fake.partial('location', { reload() {} }))
    window.location.reload()
    expect(location).toHaveReceived('reload').once()`,
  jest: `expect(() => stub(location, 'reload')).toThrow("Here location itself can't be replaced either, so pass the code a fake of it.")
    expect(() => replace(globalThis, 'location', {})).toThrow('Pass the code a fake instead.')`,
}

const inJsdom = (family) => `/** @${family}-environment jsdom */
${IMPORTS}
test('localStorage', () => {
  const assertion = () => expect(localStorage).toHaveReceived('setItem')
  expect(assertion).toThrow('Call spy(anyInstance(Storage)) before the code runs, and assert on anyInstance(Storage).')
  expect(() => spy(localStorage)).toThrow('Use anyInstance(Storage).')
  spy(anyInstance(Storage))
  localStorage.setItem('theme', 'dark')
  expect(assertion).toThrow(/assert on anyInstance\\(Storage\\)\\.$/)
  expect(() => expect(localStorage.setItem).toHaveReceivedCall()).toThrow(/Pass anyInstance\\(Storage\\) and the name 'setItem'\\.$/)
  expect(anyInstance(Storage)).toHaveReceived('setItem', 'theme', 'dark').once()
})
test('location', () => {
  ${LOCATION[family]}
})
`

describe.each(runners)('$name', (runner) => {
  test('the remedies work, and a wait that times out has its note', async () => {
    const hasDom = runner.family === 'vitest' || runner.name === 'jest30'
    const { files, output } = await runTests(runner, {
      'node.test.js': IN_NODE,
      ...(hasDom && { 'dom.test.js': inJsdom(runner.family) }),
    })
    expect({ ...files['node.test.js'].statuses, ...files['dom.test.js']?.statuses }, output).toEqual({
      'process.exitCode': 'passed',
      'a call that never comes': 'failed',
      ...(hasDom && { localStorage: 'passed', location: 'passed' }),
    })
    expect(output).toMatch(
      /truefake: The test was still waiting for Queue\.ack\(7\), at node\.test\.js:\d+\.\s+It received ack once, never with those arguments:\s+1\. ack\(8\)/,
    )
  })
})
