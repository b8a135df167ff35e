// A suite that uses no double has the same results, errors and order of hooks with our setup file as without it.
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'
import { corpusFor } from './no-doubles.js'

/** Where Node and the runner were when an error was made, and the ids of promises, differ from run to run. */
function clean(text) {
  return text
    .replaceAll(/truefake-\w+/g, 'project')
    .replaceAll(/\n\s+at .*(node:|<anonymous>\)|node_modules\/\.pnpm).*/g, '')
    .replaceAll(/\n[\s+-]*Symbol\((\w*async_id_symbol|kResourceStore)\).*/g, '')
}

/** All that the report says, but for times. */
function essenceOf({ code, report }) {
  const files = report.testResults.map(({ name, status, message, assertionResults }) => [
    basename(name),
    {
      status,
      message: clean(message),
      tests: assertionResults.map(
        ({ fullName, status, invocations, failureMessages, retryReasons = [] }) => ({
          fullName,
          status,
          invocations,
          errors: [...failureMessages, ...retryReasons].map(clean),
        }),
      ),
    },
  ])
  return { code, files: Object.fromEntries(files) }
}

describe.each(runners)('$name', (runner) => {
  const { family } = runner
  const run = async (entries) => {
    const config = family === 'jest' ? { setupFilesAfterEnv: entries } : { setupFiles: entries }
    const args = [family === 'jest' ? '--runInBand' : '--pool=threads']
    return essenceOf(await runTests(runner, corpusFor(family), { config, args }))
  }

  test('the report is the same with the setup file as without it', async () => {
    const bare = await run([])
    const orders = Object.values(bare.files).flatMap(({ tests }) =>
      tests.filter(({ fullName }) => fullName === 'at last the order'),
    )
    expect(orders.length, JSON.stringify(bare.files, null, 2)).toBe(Object.keys(bare.files).length - 2)
    expect(await run([`@truefake/${family}/setup`])).toEqual(bare)
  })
})
