// Runs the example in three runners, and then shows one failure.
import { spawnSync } from 'node:child_process'

function show(title, args, wantedStatus = 0) {
  console.log(`\n=== ${title} ===\n`)
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (status === wantedStatus) return
  console.error(`\nThe demo broke: this step ended with status ${status}, not ${wantedStatus}.`)
  process.exit(1)
}

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose']

show('Vitest', [...vitest, 'test/checkout'])
show('Jest', ['node_modules/jest/bin/jest.js'])
show('node:test, with core alone', ['--import=tsx', '--test-reporter=spec', 'test/checkout.node.ts'])
show('The next test FAILS ON PURPOSE, to show how a failure reads', [...vitest, 'wrong-on-purpose'], 1)
console.log('That failure was on purpose. The example passed in all three runners.')
