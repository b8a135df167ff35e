// Runs measurements in fresh processes, one at a time.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const HERE = fileURLToPath(new URL('.', import.meta.url))

/** Gives what the command printed. A failed process, and so a wrong result, stops the run. */
export function run(command, args, cwd = HERE) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    // The package manager's NODE_PATH would put the workspace within a project's reach.
    env: { ...process.env, NODE_PATH: undefined, NO_COLOR: '1' },
    encoding: 'utf8',
  })
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error })
  return stdout + stderr
}

export const runNode = (args, cwd) => run(process.execPath, args, cwd)
