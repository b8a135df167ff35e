// A child process or a worker that a test starts inherits Node's `--import`. A hook of node:test would start the
// runner there too, which then prints a report and catches the program's uncaught exceptions.
import { nodeBuiltin } from '../base/built-ins.js'

/** The part of Node's `process` that is used here. */
export interface Process {
  readonly env: Record<string, string | undefined>
  readonly send?: unknown
  readonly stderr: { write(text: string): void }
  exitCode: number | string | undefined
  on(event: 'exit', listener: () => void): void
}

/** A process that runs tests leaves this variable to its children. */
const MARK = 'TRUEFAKE_TEST_PROCESS'

/** Tells whether this process is to run tests, and if so, marks it for its children. */
export function claimProcess({ env, send }: Process): boolean {
  if (!(nodeBuiltin('node:worker_threads') as { isMainThread: boolean }).isMainThread) return false
  // `node --test` sets this variable for each test file, so its value tells those from the children of a test.
  const context = env.NODE_TEST_CONTEXT ?? 'none'
  if (env[MARK] === context) return false
  // `fork` may be given an environment without the mark. It opens a channel, as otherwise only `--watch` does.
  if (send && context === 'none' && !env.WATCH_REPORT_DEPENDENCIES) return false
  env[MARK] = context
  return true
}
