// The command line that starts a runner with the audit's probe and reporter.
import { fileURLToPath } from 'node:url'
import type { Plan } from '../records.js'
import type { Runner } from '../../../commands/src/find-runner.js'

function ownFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

/**
 * Gives the arguments for Node. Whatever would write into the project is off: coverage, Vitest's cache of durations, and
 * the project's own reporters. The probes keep snapshots from being written.
 */
export function nodeArguments(
  { name, script }: Runner,
  plan: Plan,
  givenArguments: readonly string[],
): string[] {
  // A shard of a confirming run would lack some of its files.
  const usersArguments = givenArguments.filter(
    (given, index) =>
      !plan.testsToSkip || (nameOf(given) !== 'shard' && givenArguments[index - 1] !== '--shard'),
  )
  const unlessGiven = (...flags: string[]): string[] =>
    flags.filter((flag) => !usersArguments.some((given) => nameOf(given) === nameOf(flag)))
  if (name === 'vitest') {
    const reporter = `--reporter=${ownFile('vitest-reporter.js')}`
    return [
      script,
      'run',
      ...usersArguments,
      reporter,
      ...unlessGiven('--no-cache', '--coverage.enabled=false'),
    ]
  }
  return [
    `--require=${ownFile('jest-preload.cjs')}`,
    script,
    ...usersArguments,
    `--reporters=${ownFile('jest-reporter.cjs')}`,
    `--testResultsProcessor=${ownFile('jest-results.cjs')}`,
    ...(plan.testsToSkip ? [`--filter=${ownFile('jest-filter.cjs')}`] : []),
    ...unlessGiven('--passWithNoTests', '--coverage=false', '--bail=0', '--forceExit'),
  ]
}

/** The `cache` of `--no-cache` and of `--cache=false`. */
function nameOf(flag: string): string | undefined {
  return /^--(?:no-)?([^=]+)/.exec(flag)?.[1]
}
