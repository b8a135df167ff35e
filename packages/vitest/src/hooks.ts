import { isFileRegistered, openFile, type Runner, type Test } from '@truefake/core/adapter'
import type { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import type { RunnerTask, RunnerTestCase } from 'vitest'
import { startContracts } from './contracts.js'
import { currentFileKey, currentTask, equalityTesters, isCollecting, version } from './inside.js'

const REMEDY =
  'Import the adapter at the top of the test file. With isolate: false or a vm pool, Vitest may load it only once: ' +
  "add '@truefake/vitest/setup' (from a git install, 'truefake/vitest/setup') to setupFiles."

/** Vitest 4.1 and later. */
const { aroundEach } = vitest as Partial<typeof vitest>

/** Follows a test through its async work. There is none in a browser, or where a test can't be wrapped. */
function makeStorage(): AsyncLocalStorage<Test> | undefined {
  const hooks = aroundEach && globalThis.process?.getBuiltinModule?.('node:async_hooks')
  return hooks && new hooks.AsyncLocalStorage()
}

function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'suite' ? [task, ...task.tasks.flatMap(tasksIn)] : [task]
}

function isInSuiteHook(task: RunnerTask): boolean {
  const hooks = task.type === 'suite' ? task.result?.hooks : undefined
  return task.result?.state === 'run' && (hooks?.beforeAll === 'run' || hooks?.afterAll === 'run')
}

/** A `test.fails` passes when its body does not. */
function hasPassed(task: RunnerTask): boolean {
  return task.type === 'test' && task.result?.state === 'pass' && !task.fails
}

/** Vitest keeps copies of errors, so they are known by their text. */
function isAmong(reported: readonly { stack?: string }[]): (error: Error) => boolean {
  return (error) => reported.some(({ stack }) => stack === error.stack)
}

export function addHooks(): void {
  const fileKey = currentFileKey()
  if (!fileKey || isFileRegistered(fileKey)) return
  const canHook = isCollecting()
  const hasHooks = (): boolean => canHook && currentFileKey() === fileKey
  const storage = canHook ? makeStorage() : undefined
  const running = new Map<RunnerTestCase, Test>()
  const lastAttempts = new WeakMap<RunnerTask, Test>()
  const endedAttempts = new WeakMap<RunnerTestCase, number | undefined>()

  function begin(task: RunnerTestCase): Test {
    const known = running.get(task)
    if (known) return known
    for (const [other, test] of running) {
      // Its set-up threw before Vitest would have called `onTestFinished`.
      if (other.result?.duration === undefined) continue
      running.delete(other)
      testFile.endTest(test, { abandoned: true, isReported: isAmong(other.result.errors ?? []) })
    }
    const test = testFile.beginTest()
    const errorsBefore = task.result?.errors?.length ?? 0
    running.set(task, test)
    lastAttempts.set(task, test)
    // Unlike an `afterEach`, this runs after all of the user's, and even if one of them throws.
    task.context.onTestFinished(() => {
      running.delete(task)
      endedAttempts.set(task, task.result?.retryCount)
      const isReported = isAmong(task.result?.errors?.slice(errorsBefore) ?? [])
      const error = testFile.endTest(test, { isReported, abandoned: task.result?.state === 'skip' })
      if (error) throw error
    })
    return test
  }

  const locate: Runner['locate'] = () => {
    const followed = storage?.getStore()
    if (followed) return followed
    const task = currentTask()
    if (!task || !hasHooks()) return undefined
    if (task.type === 'test' && !running.has(task) && task.result?.state === 'run') {
      // Automatic fixtures, and hooks added before ours, run before we hear of their test.
      if (endedAttempts.get(task) !== task.result.retryCount) begin(task)
      if (task.concurrent) return 'unknown'
    }
    const isConcurrent = running.size > 0 && [...running.keys()].every((other) => other.concurrent)
    if (!isConcurrent || !tasksIn(task.file).some(isInSuiteHook)) return undefined
    return storage ? 'outside' : 'unknown'
  }

  const testFile = openFile(fileKey, {
    version,
    locate,
    hasHooks,
    remedy: REMEDY,
    currentTask,
    testers: equalityTesters,
  })
  const handOver = startContracts()
  if (!canHook) return

  // The clean-up of a `beforeAll` runs after every `afterAll`, whatever `sequence.hooks` says.
  vitest.beforeAll(() => () => {
    const { file } = currentTask() as RunnerTask
    storage?.disable()
    handOver(
      file,
      tasksIn(file).flatMap((task) => (hasPassed(task) && lastAttempts.get(task)) || []),
    )
    const error = testFile.end(isAmong(tasksIn(file).flatMap((task) => task.result?.errors ?? [])))
    if (error) throw error
  })
  if (aroundEach && storage) aroundEach((runTest, { task }) => storage.run(begin(task), runTest))
  else vitest.beforeEach(({ task }) => void begin(task))
}
