// Tells the probe of the files and tests of Jest. The types list what it reads of Jest's objects.
import { onEachJestFile } from '../../../commands/src/jest-files.js'
import { keepSnapshotsUnwritten } from '../../../commands/src/snapshots.js'
import type { Probe } from './probe.js'

interface Block {
  readonly name: string
  readonly parent?: Block
}

interface CircusEvent {
  readonly name: string
  readonly test?: Block & { readonly concurrent: boolean; readonly asyncError?: Error }
}

interface TestFile {
  readonly file: string
  readonly setupFiles: readonly string[]
  readonly resolver: unknown
  readonly runtime: { teardown(): void }
  readonly environment: {
    readonly global: Record<symbol, { readonly state: object }>
    handleTestEvent?(event: CircusEvent, state: unknown): unknown
  }
}

/** Where the global object of a test file has the state of `expect`. */
const MATCHERS = Symbol.for('$$jest-matchers-object')

function fullName({ name, parent }: Block): string {
  return parent?.parent ? `${fullName(parent)} > ${name}` : name
}

export function followJest(probe: Probe): void {
  onEachJestFile<TestFile>(({ file, runtime, environment }) => {
    probe.fileStarted(file, environment.global)
    const projectsHandler = environment.handleTestEvent?.bind(environment)

    environment.handleTestEvent = (event, state) => {
      const { name, test } = event
      if (name === 'run_start') keepSnapshotsUnwritten(environment.global[MATCHERS]?.state ?? {})
      else if (name === 'test_done') probe.testEnded()
      else if (test && (name === 'test_skip' || name === 'test_todo')) probe.testSkipped(test)
      else if (test && name === 'test_start') {
        const line = /^:(\d+)/.exec(test.asyncError?.stack?.split(file)[1] ?? '')?.[1]
        probe.testStarted(test, fullName(test), line ? Number(line) : undefined, test.concurrent)
      }
      return projectsHandler?.(event, state)
    }

    const { teardown } = runtime
    runtime.teardown = () => {
      probe.fileEnded()
      teardown.call(runtime)
    }
  })
}
