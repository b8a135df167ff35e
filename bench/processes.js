// Runs measurements in fresh processes, one at a time.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const HERE = fileURLToPath(new URL('.', import.meta.url))

/** A runner would transform the linked packages, as it never does installed ones. */
export const OUR_BUILDS = /[\\/]packages[\\/]\w+[\\/]dist[\\/]/

export const LIMIT_SECONDS = 4

/** Stands for the result of a process that was stopped at the limit. */
export const TOO_SLOW = Symbol('too slow')

/** A measurement whose process takes longer than this is not repeated. */
const REPEAT_BELOW_MS = 3000

/** Gives what Node printed, or `TOO_SLOW`. A failed process, and so a wrong result, stops the run. */
export function runNode(args, { env, seconds = LIMIT_SECONDS } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: HERE,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: seconds * 1000,
  })
  if (error?.code === 'ETIMEDOUT') return TOO_SLOW
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error })
  return stdout
}

export function resultOf(args, options) {
  const output = runNode(args, options)
  return output === TOO_SLOW ? output : (JSON.parse(output) ?? undefined)
}

/**
 * A map from each subject to the least of `measure(subject)`, since a busy machine only ever adds time. The subjects
 * take turns, so that its quiet moments fall on all of them.
 */
export function inRounds(rounds, subjects, measure, repeatBelow = REPEAT_BELOW_MS) {
  const results = new Map(subjects.map((subject) => [subject, []]))
  let repeated = subjects
  for (let round = 0; round < rounds; round++) {
    repeated = repeated.filter((subject) => {
      const start = performance.now()
      const result = measure(subject)
      results.get(subject).push(result)
      return typeof result === 'number' && performance.now() - start < repeatBelow
    })
  }
  const summary = (all) => {
    const numbers = all.filter((result) => typeof result === 'number')
    return numbers.length > 0 ? Math.min(...numbers) : all[0]
  }
  return new Map([...results].map(([subject, all]) => [subject, summary(all)]))
}
