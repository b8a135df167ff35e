// What this adapter reads of Vitest's worker and of its `expect`. The tests run it on every supported major.
import { unsupportedRunner, type Tester } from '@truefake/core/adapter'
import type { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import type { RunnerTask } from 'vitest'

interface Worker {
  readonly current?: RunnerTask
  readonly filepath?: string
}

const globals = globalThis as Record<PropertyKey, unknown>
const isInBrowser = globals.__vitest_browser__ === true

const MATCHERS: unique symbol = Symbol.for('$$jest-matchers-object')

function worker(): Worker | undefined {
  return globals.__vitest_worker__ as Worker | undefined
}

/** The file, suite or test that the runner entered last. No public API gives it outside a test. */
export function currentTask(): RunnerTask | undefined {
  return worker()?.current
}

/** What stands for the current test file. A browser has no task until the file is collected, so there it is the path. */
export function currentFileKey(): unknown {
  return isInBrowser ? worker()?.filepath : currentTask()?.file
}

/** Hooks can be added only then. */
export function isCollecting(): boolean {
  const task = currentTask()
  return task ? task === task.file && task.result?.state !== 'run' : isInBrowser
}

/** What `expect.addEqualityTesters` was given. Only matchers are handed it, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  const testers = (globals[MATCHERS] as { customEqualityTesters?: Tester[] } | undefined)
    ?.customEqualityTesters
  if (!testers) throw unsupportedRunner('its expect keeps its equality testers in another place')
  return testers
}

/** Tests are followed from Vitest 4.1 on, and not in a browser. */
export function findAsyncLocalStorage(): typeof AsyncLocalStorage | undefined {
  if (!('aroundEach' in vitest)) return undefined
  return globalThis.process?.getBuiltinModule?.('node:async_hooks').AsyncLocalStorage
}

/** A browser can't read the package. */
export function version(): string {
  try {
    const load = process.getBuiltinModule('node:module').createRequire(import.meta.url)
    return `Vitest ${(load('vitest/package.json') as { version: string }).version}`
  } catch {
    return 'this version of Vitest'
  }
}
