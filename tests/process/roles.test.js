import { describe, expect, test } from 'vitest'
import { edited, filesOfExample } from '../support/examples.js'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const example = filesOfExample('notifications')
const CONSUMER = 'the consumer reports who was not reached'

const runner = runners.findLast(({ family }) => family === 'vitest')

describe.skipIf(!runner)('the notifications example', () => {
  /** The message of each test that goes red. */
  async function failuresOf(files) {
    const { report, files: results } = await runTests(runner, files)
    expect(report.numTotalTests).toBe(3)
    const tests = Object.values(results).flatMap(({ tests }) => Object.entries(tests))
    return Object.fromEntries(
      tests.flatMap(([title, { errors }]) => errors.map((error) => [title, error.split('\n    at ')[0]])),
    )
  }
  const changeRole = (from, to) => failuresOf(edited(example, 'src/notifier.ts', from, to))
  const fault = (name, text) =>
    `VerificationError: Expected this ${name} to implement Notifier, but found 1 fault:\n\n  1. ${text}`

  test('passes as it is', async () => {
    expect(await failuresOf(example)).toEqual({})
  })

  test("goes red on both sides when the role's method is renamed", async () => {
    expect(await changeRole('notify: {', 'notifyUser: {')).toEqual({
      [CONSUMER]: "UsageError: The role Notifier has no member 'notify'. Did you mean 'notifyUser'?",
      'email plays the role': fault(
        'EmailNotifier',
        "The method notifyUser is missing. Did you mean 'notify'?",
      ),
      'SMS plays the role': fault('SmsNotifier', "The method notifyUser is missing. Did you mean 'notify'?"),
    })
  })

  test('goes red in the consumer when it takes one more argument', async () => {
    expect(await changeRole('z.string()]', 'z.string(), z.number()]')).toEqual({
      [CONSUMER]: `VerificationError: Notifier's notify takes 3 arguments, but notify("ann", "Your invoice is due.") has 2.`,
    })
  })

  test('goes red in the consumer when it gives another type', async () => {
    expect(await changeRole('z.boolean()', 'z.number()')).toEqual({
      [CONSUMER]:
        "UsageError: Notifier's notify can't answer true: Invalid input: expected number, received boolean",
    })
  })

  test('goes red in the one implementation that takes one more argument', async () => {
    expect(
      await failuresOf(edited(example, 'src/channels.ts', 'text: string)', 'text: string, from: string)')),
    ).toEqual({
      'email plays the role': fault(
        'EmailNotifier',
        'The method notify needs 3 arguments, but the role passes at most 2. If a parameter is optional, give it a default value.',
      ),
    })
  })
})
