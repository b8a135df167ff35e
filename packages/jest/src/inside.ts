// What the adapter reads of the inside of Jest's `expect`. The tests run it on every supported major.
import { unsupportedRunner, type Tester } from '@truefake/core/adapter'
import type { TestEntry } from './circus.js'

interface MatchersObject {
  matchers: Record<string, Function>
  readonly customEqualityTesters: Tester[]
  readonly state: { readonly currentTestIdentity?: () => TestEntry | undefined }
}

let known: MatchersObject | undefined

/** Looked up once, because reading a global is slow in Jest's sandbox. */
function matchersObject(): MatchersObject {
  known ??= (globalThis as Record<symbol, MatchersObject | undefined>)[Symbol.for('$$jest-matchers-object')]
  if (!known?.matchers || !known.customEqualityTesters || !known.state) {
    throw unsupportedRunner('its expect keeps its matchers in another place')
  }
  return known
}

/** Every matcher by its name, the built-in ones too. `expect` reads it for each assertion. */
export function matcherTable(): Record<string, Function> {
  return matchersObject().matchers
}

/** Runs `work` while `expect` has no other matcher. Each `expect(…)` makes six functions for every one that it has. */
export function withOnlyMatcher<R>(name: string, work: () => R): R {
  const holder = matchersObject()
  const { matchers } = holder
  holder.matchers = { [name]: matchers[name] as Function }
  try {
    return work()
  } finally {
    holder.matchers = matchers
  }
}

/** What `expect.addEqualityTesters` was given. Only matchers are handed it, and stubs need it too. */
export function equalityTesters(): readonly Tester[] {
  return matchersObject().customEqualityTesters
}

/** The test whose async work is running. Jest 29 and early versions of 30 don't follow it. */
export function followedTest(): TestEntry | undefined {
  return (known ?? matchersObject()).state.currentTestIdentity?.()
}

export function followsTests(): boolean {
  return matchersObject().state.currentTestIdentity !== undefined
}
