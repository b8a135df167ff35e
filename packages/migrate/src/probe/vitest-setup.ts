// The first setup file of each test file in Vitest. It tells the probe of the file and of its tests.
import type * as Vitest from 'vitest'
import { keepSnapshotsUnwritten } from '../../../commands/src/snapshots.js'
import { PROBE_KEY } from '../proof/records.js'
import type { Probe } from './probe.js'

/** What the probe reads of Vitest's worker. */
interface Worker {
  readonly evaluatedModules?: {
    getModuleById(id: string): { readonly meta?: { readonly sourceMap?: string } } | undefined
  }
}

const probe = Reflect.get(process, PROBE_KEY) as Probe
// The exports of the Vitest that is running. An import would find the one beside the codemod, which may be another.
const { afterAll, beforeEach, expect } = Reflect.get(globalThis, '__vitest_index__') as typeof Vitest

function fullName({ name, suite }: Vitest.RunnerTask): string {
  return suite && suite !== suite.file ? `${fullName(suite)} > ${name}` : name
}

/** Vitest 5 keeps a module's source map beside its code. The earlier versions have it in the code. */
function sourceMapOf(path: string): string | undefined {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as Worker
  return worker.evaluatedModules?.getModuleById(path)?.meta?.sourceMap
}

probe.fileStarted(expect.getState().testPath ?? '', globalThis, sourceMapOf)

beforeEach(({ task, onTestFinished }) => {
  // A library may have loaded a second copy of Vitest, whose `expect` then has the state.
  keepSnapshotsUnwritten((Reflect.get(globalThis, Symbol.for('expect-global')) as typeof expect).getState())
  probe.testStarted(task, fullName(task), task.location?.line, task.concurrent === true)
  onTestFinished(() => (task.result?.state === 'skip' ? probe.testSkipped(task) : probe.testEnded()))
})

afterAll(() => probe.fileEnded())
