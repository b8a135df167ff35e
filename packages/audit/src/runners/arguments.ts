// The command line that starts a runner with the audit's probe and reporter.
import { fileURLToPath } from 'node:url'
import type { Plan } from '../records.js'
import type { Runner } from './find-runner.js'

function ownFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url))
}

/**
 * Gives the arguments for Node. Whatever would write into the project is off: coverage, new snapshots, Vitest's
 * cache of durations, and the project's own reporters. vitest-reporter.ts sets what Vitest has no flag for.
 */
export function nodeArguments(
  { name, script }: Runner,
  plan: Plan,
  usersArguments: readonly string[],
): string[] {
  const unlessGiven = (...flags: string[]): string[] =>
    flags.filter((flag) => !usersArguments.some((given) => nameOf(given) === nameOf(flag)))
  if (name === 'vitest') {
    const reporter = `--reporter=${ownFile('vitest-reporter.js')}`
    return [script, 'run', ...usersArguments, reporter, ...unlessGiven('--no-cache')]
  }
  return [
    `--require=${ownFile('jest-preload.cjs')}`,
    script,
    ...usersArguments,
    `--reporters=${ownFile('jest-reporter.cjs')}`,
    `--testResultsProcessor=${ownFile('jest-results.cjs')}`,
    ...(plan.testsToSkip ? [`--filter=${ownFile('jest-filter.cjs')}`] : []),
    ...unlessGiven('--ci', '--coverage=false', '--bail=0', '--forceExit'),
  ]
}

/** The `cache` of `--no-cache` and of `--cache=false`. */
function nameOf(flag: string): string | undefined {
  return /^--(?:no-)?([^=]+)/.exec(flag)?.[1]
}
