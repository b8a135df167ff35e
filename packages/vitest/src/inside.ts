// What this adapter reads of Vitest's worker and of its `expect`. The tests run it on every supported major.
import { unsupportedRunner, type Tester } from '@truefake/core/adapter'
import type { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import type { RunnerTask } from 'vitest'

interface Worker {
  readonly current?: RunnerTask
  readonly filepath?: string
  readonly config?: { readonly sequence?: { readonly hooks?: string } }
}

/** Vitest 4.1 and later. */
export const { TestRunner } = vitest as Partial<typeof vitest>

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

export function currentFilePath(): string | undefined {
  return currentTask()?.file.filepath ?? worker()?.filepath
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

/** Whether the clean-up of the first `beforeAll` is the last to run, as it is unless `sequence.hooks` is set. */
export function areHooksStacked(): boolean {
  return worker()?.config?.sequence?.hooks === 'stack'
}

/** What `expect.addEqualityTesters` was given. Only matchers are handed it, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  const testers = (globals[MATCHERS] as { customEqualityTesters?: Tester[] } | undefined)
    ?.customEqualityTesters
  if (!testers) throw unsupportedRunner('its expect keeps its equality testers in another place')
  return testers
}

export type FixtureFunction = (context: unknown, use: (value: unknown) => Promise<void>) => Promise<unknown>

interface FixtureDefinition {
  readonly scope: string
  /** The definition that this one overrides. */
  readonly parent?: FixtureDefinition
  value: unknown
}

interface Fixtures {
  readonly constructor: { readonly _definitions?: readonly Fixtures[] }
  readonly _registrations?: Map<string, FixtureDefinition>
}

/** What every `test.extend` so far was given. Before 4.1, Vitest keeps that out of reach. */
export function fixtureDefinitions(): Set<FixtureDefinition> {
  const key = Object.getOwnPropertySymbols(vitest.test).find(
    ({ description }) => description === 'kChainableContext',
  )
  const context = key && (Reflect.get(vitest.test, key) as { getFixtures?(): Fixtures | undefined })
  const all = context?.getFixtures?.()?.constructor._definitions ?? []
  const definitions = new Set(all.flatMap(({ _registrations }) => [...(_registrations?.values() ?? [])]))
  for (const { parent } of definitions) if (parent) definitions.add(parent)
  return definitions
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
