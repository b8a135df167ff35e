// Questions about Vitest's files, suites and tests.
import type { RunnerTask, RunnerTaskResult, RunnerTestCase } from 'vitest'
import { TestRunner } from './inside.js'

/** Where Vitest keeps the hooks that one attempt has added. */
type WithHooks = RunnerTestCase & { onFinished?: unknown[]; onFailed?: unknown[] }

function tasksIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'suite' ? [task, ...task.tasks.flatMap(tasksIn)] : [task]
}

/** Benchmarks are left out: no hook runs around them. */
export function testsIn(file: RunnerTask): RunnerTestCase[] {
  return tasksIn(file).filter(
    (task): task is RunnerTestCase => task.type === 'test' && !('benchmark' in task.meta),
  )
}

export function suiteErrorsIn(file: RunnerTask): { stack?: string }[] {
  return tasksIn(file).flatMap((task) => (task.type === 'suite' && task.result?.errors) || [])
}

export function isInSuiteHook(file: RunnerTask): boolean {
  return tasksIn(file).some(({ type, result }) => {
    const hooks = type === 'suite' && result?.state === 'run' ? result.hooks : undefined
    return hooks?.beforeAll === 'run' || hooks?.afterAll === 'run'
  })
}

export function isInEachHook({ result }: RunnerTestCase): boolean {
  return result?.hooks?.beforeEach === 'run' || result?.hooks?.afterEach === 'run'
}

/** A `test.fails` passes when its body does not. */
export function hasPassed({ result, fails }: RunnerTestCase): boolean {
  return result?.state === 'pass' && !fails
}

function isWrapped({ suite, file }: RunnerTask): boolean {
  const hasAroundEach = Boolean(TestRunner?.getSuiteHooks(suite ?? file)?.aroundEach?.length)
  return hasAroundEach || (suite !== undefined && isWrapped(suite))
}

export function hasAroundAll({ file }: RunnerTask): boolean {
  return Boolean(TestRunner?.getSuiteHooks(file)?.aroundAll?.length)
}

/** For a failure that comes when nothing can be thrown any more. */
export function fail(result: RunnerTaskResult, { name, message, stack }: Error): void {
  result.state = 'fail'
  ;(result.errors ??= []).push({ name, message, stack })
}

/** Asked at `onTestFinished`. An `aroundEach` ends later, and so do fixtures when a step before their teardown threw. */
export function mayTearDownLater(task: WithHooks): boolean {
  if (isWrapped(task) || task.result?.hooks?.afterEach === 'run') return true
  // What reports a failure must find the real objects, `console` above all.
  return task.result?.state === 'fail' && !task.onFailed?.length
}

/** Runs `listener` after the test's own `onTestFinished` hooks, however many it has already. */
export function afterFinishedHooks(task: WithHooks, listener: () => void): void {
  ;(task.onFinished ??= []).unshift(listener)
}
