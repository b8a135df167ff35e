// All that this adapter reads of Vitest's inside. The tests run it on every supported major.
import type { Tester } from '@truefake/core/adapter'
import type { RunnerTask } from 'vitest'

const globals = globalThis as Record<PropertyKey, unknown>

/** The file, suite or test that the runner entered last. No public API gives it outside a test. */
export function currentTask(): RunnerTask | undefined {
  return (globals.__vitest_worker__ as { current?: RunnerTask } | undefined)?.current
}

/** What `expect.addEqualityTesters` was given. Only matchers are handed it, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  return (globals[Symbol.for('$$jest-matchers-object')] as { customEqualityTesters: Tester[] })
    .customEqualityTesters
}
