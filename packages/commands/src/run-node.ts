// Runs a test runner as a child process.
import { spawn } from 'node:child_process'
import { constants } from 'node:os'

const KEPT_OUTPUT = 6000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Gives the end of what the process printed, and words such as "with code 1". A signal to the command ends both. */
export function runNode(
  args: readonly string[],
  env: Record<string, string>,
): Promise<{ output: string; ending: string }> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)))
  }
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    child.kill(signal)
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of SIGNALS) process.on(signal, stop)

  return new Promise((resolve, reject) => {
    child.on('error', reject)
    // A server that a test has left running may hold the pipes open for good.
    child.on('exit', () =>
      setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), 500).unref(),
    )
    child.on('close', (code, signal) => {
      for (const name of SIGNALS) process.off(name, stop)
      resolve({ output, ending: signal ? `on ${signal}` : `with code ${code}` })
    })
  })
}
