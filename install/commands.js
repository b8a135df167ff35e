// Runs npm and pnpm, and has the error for what the user can put right.
import { spawnSync } from 'node:child_process'

/** Its message says what is wrong and what to do, and is printed without a stack. */
export class CannotInstall extends Error {}

/**
 * No word of the command may hold a space: on Windows, npm and pnpm are scripts that only a shell can start.
 * @param {string[]} command
 * @param {string} cwd
 * @param {'pipe' | 'inherit'} stdio With `inherit`, the user sees the output and can answer questions.
 */
export function run([program, ...args], cwd, stdio = 'pipe') {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    stdio,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  })
  return { succeeded: status === 0, output: [stdout, stderr, error?.message].filter(Boolean).join('\n') }
}
