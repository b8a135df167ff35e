// All that the adapter reads of Vitest's inside: its worker, the results of its tasks, its fixtures and its `expect`.
import { Object, onWrite, Promise, Reflect, unsupportedRunner, type Tester } from '@truefake/core/adapter'
import * as vitest from 'vitest'
import type { Assertion, RunnerTask, RunnerTaskResult, RunnerTestCase } from 'vitest'

interface Worker {
  readonly current?: RunnerTask
  readonly filepath?: string
  readonly config?: { readonly sequence?: { readonly hooks?: string } }
}

/** Vitest has this from 4.1 on, together with `aroundEach` and `aroundAll`. */
export const { TestRunner } = vitest as Partial<typeof vitest>

const globals = globalThis as Record<PropertyKey, unknown>
const isInBrowser = globals.__vitest_browser__ === true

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

/** Whether Vitest is collecting the top level of a file, where a hook for the whole file can be added. */
export function isCollecting(): boolean {
  const task = currentTask()
  return task ? task === task.file && task.result?.state !== 'run' : isInBrowser
}

/** Whether the clean-up of the first `beforeAll` is the last to run, as it is unless `sequence.hooks` is set. */
export function areHooksStacked(): boolean {
  return worker()?.config?.sequence?.hooks === 'stack'
}

/** Vitest writes this duration once it has the file's tests, and just before it turns `only` into `run` and `skip`. */
export function onCollected(file: RunnerTask, listener: () => void): void {
  onWrite(file, 'collectDuration', listener)
}

/**
 * Hears each attempt of a test start and end, by watching the result that Vitest keeps for the test. No hook can do
 * that unnoticed: a `beforeEach` or an `aroundEach` sets up the test's automatic fixtures, which then fall under another
 * timeout and outside `expect.assertions`. And no hook runs after the last fixture is torn down.
 *
 * `started` comes before any hook or fixture, in the async context that they inherit, and may come twice. `ended` comes
 * after all of them, while a failure still counts for `retry` and `test.fails`.
 */
export function watchAttempts(task: RunnerTestCase, started: () => void, ended: () => void): void {
  onWrite(task, 'result', () => {
    const { result } = task
    if (result?.state !== 'run') return
    let isPending: boolean | undefined
    // After each attempt, Vitest first asks whether the test has skipped itself. Nothing else reads this.
    Object.defineProperty(result, 'pending', {
      get() {
        ended()
        if (!isPending && result.state !== 'skip' && (result.repeatCount ?? 0) < (task.repeats ?? 0))
          started()
        return isPending
      },
      set: (value: boolean) => void (isPending = value),
      enumerable: false,
      configurable: true,
    })
    onWrite(result, 'retryCount', started)
    started()
  })
}

/** Vitest keeps the `onTestFinished` and `onTestFailed` hooks of one attempt on the test. */
type TestWithHooks = RunnerTestCase & { onFinished?: unknown[]; onFailed?: unknown[] }

export function hasOnFailedHooks(task: TestWithHooks): boolean {
  return Boolean(task.onFailed?.length)
}

/** Runs `listener` after the test's own `onTestFinished` hooks, however many it has already. */
export function afterFinishedHooks(task: TestWithHooks, listener: () => void): void {
  ;(task.onFinished ??= []).unshift(listener)
}

/** Fails a test or a file at a time when nothing can be thrown any more. */
export function fail(result: RunnerTaskResult, { name, message, stack }: Error): void {
  result.state = 'fail'
  ;(result.errors ??= []).push({ name, message, stack })
}

/** This promise is made at load time, before a test can replace `Promise`. */
const settled = Promise.resolve()

/** Runs `listener` after all the hooks and fixtures of a file. Vitest then writes the file's state and its duration. */
export function afterFile(result: RunnerTaskResult, listener: () => void): void {
  let hasRun = false
  onWrite(result, 'duration', () => {
    hasRun = true
    listener()
  })
  onWrite(result, 'state', (state) => {
    if (state !== 'pass') return
    void settled.then(
      () => hasRun || fail(result, unsupportedRunner('its files end in a way that truefake misses')),
    )
  })
}

export type Fixture = (context: unknown, use: (value: unknown) => Promise<void>) => Promise<unknown>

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

/** The fixtures of a whole file or worker that any `test.extend` was given. Before 4.1, they are out of reach. */
export function sharedFixtureDefinitions(): FixtureDefinition[] {
  if (!TestRunner) return []
  const key = Object.getOwnPropertySymbols(vitest.test).find(
    ({ description }) => description === 'kChainableContext',
  )
  const context = key && (Reflect.get(vitest.test, key) as { getFixtures?(): Fixtures | undefined })
  const maps = context?.getFixtures?.()?.constructor._definitions?.map((each) => each._registrations)
  const definitions = new Set(maps?.flatMap((map) => [...(map?.values() ?? [])]))
  for (const { parent } of definitions) if (parent) definitions.add(parent)
  if (!maps?.every(Boolean) || ![...definitions].every((each) => each.scope && 'value' in each))
    throw unsupportedRunner('it keeps its fixtures in another place')
  return [...definitions].filter(({ scope, value }) => scope !== 'test' && typeof value === 'function')
}

/** What `expect.addEqualityTesters` was given. Vitest hands the list only to matchers, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  const state = globals[Symbol.for('$$jest-matchers-object')] as
    { customEqualityTesters?: Tester[] } | undefined
  if (state?.customEqualityTesters) return state.customEqualityTesters
  throw unsupportedRunner('its expect keeps its equality testers in another place')
}

/** Vitest's assertion is Chai's, and keeps its subject and its modifiers in flags. */
export function flag(assertion: object, name: string): unknown {
  return vitest.chai.util.flag(assertion, name)
}

let areKnown: boolean | undefined

/**
 * Whether the flags for the subject and for `.not` are as we know them. Without those two, a wrong test could pass.
 * Without any other flag, a failure is only thrown sooner or later than it should be.
 */
export function areFlagsKnown(): boolean {
  if (areKnown !== undefined) return areKnown
  const trial = new vitest.chai.Assertion(flag)
  return (areKnown =
    flag(trial, 'object') === flag && !flag(trial, 'negate') && flag(trial.not, 'negate') === true)
}

export function requireFlags(): void {
  if (!areFlagsKnown()) throw unsupportedRunner('its expect no longer tells a matcher its subject and .not')
}

/** Whether the assertion has `.resolves`, `.rejects` or `expect.poll`: the subject comes later and the user gets a promise. */
export function isDeferred(assertion: object): boolean {
  return Boolean(flag(assertion, 'promise') || flag(assertion, 'poll'))
}

/** Under `soft`, Vitest records what one of its own matchers throws. If it didn't, the error is thrown after all. */
export function reportSoftly(assertion: Assertion, error: unknown): void {
  const test = flag(assertion, 'vitest-test') as { result?: { errors?: unknown[] } } | undefined
  const recorded = (): number => test?.result?.errors?.length ?? 0
  const before = recorded()
  let wasThrown = false
  assertion.toSatisfy(() => {
    wasThrown = true
    throw error
  })
  if (!wasThrown || recorded() === before) throw error
}
