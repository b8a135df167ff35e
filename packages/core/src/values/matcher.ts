import { UsageError } from '../base/errors.js'
import { inMode } from '../base/mode.js'
import { shared } from '../base/shared-state.js'
import { isFakeValue } from './fake-mark.js'
import { isForeignMock } from './foreign-mock.js'
import type { PrintableCall } from './print-call.js'
import { findDescriptor, isObjectLike, isThenable } from './reflection.js'
import { runnersTesters } from './user-testers.js'
import { askAbout } from './users-code.js'

export interface Capture {
  readonly keep: (call: object, values: unknown[]) => void
  readonly value: unknown
}

/** The comparison of one call that is under way. */
export interface Matching {
  readonly call: PrintableCall
  captures: Capture[]
}

export const comparing = shared('comparing', (): { matching: Matching | undefined } => ({
  matching: undefined,
}))

const RULE: unique symbol = Symbol.for('truefake.matcher')

export interface Rule {
  readonly describe: () => string
  readonly test: (actual: unknown) => boolean
  /** Why `actual` does not match, where the description alone would not show it. */
  readonly explain?: (actual: unknown) => string | undefined
  /** Set on the two matchers that stand for a stretch of the argument list. */
  readonly spans?: 'rest' | 'none'
  /** Whether, as a field of a part, it demands that the field exists though it accepts `undefined`. */
  readonly needsField?: () => boolean
  /** The expected values inside this matcher. */
  readonly parts?: readonly unknown[]
}

/** The protocol of the runners' asymmetric matchers, which ours follow too. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown, testers?: readonly unknown[]): unknown
  toAsymmetricMatcher?(): string
  readonly sample?: unknown
}

export class Matcher implements AsymmetricMatcher {
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher')
  declare readonly [RULE]: Rule

  constructor(rule: Rule) {
    Object.defineProperty(this, RULE, { value: rule })
  }

  asymmetricMatch(actual: unknown): boolean {
    return inMode('internal', () => this[RULE].test(actual))
  }

  toString(): string {
    return this[RULE].describe()
  }

  toAsymmetricMatcher(): string {
    return this.toString()
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString()
  }
}

/** One of ours or one of the runner's. A fake or a mock is never one, whatever members it has. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  if (!isObjectLike(value) || isFakeValue(value)) return false
  try {
    if (!('asymmetricMatch' in value) || isForeignMock(value)) return false
    return typeof findDescriptor(value, 'asymmetricMatch')?.value === 'function'
  } catch {
    // A revoked or hostile proxy.
    return false
  }
}

export function ruleOf(value: unknown): Rule | undefined {
  return isMatcher(value) ? (value as Partial<Matcher>)[RULE] : undefined
}

/** What captors took in the call that is being compared. Outside one, they keep their values at once. */
export function capturesSoFar(): Capture[] {
  return comparing.matching?.captures ?? []
}

/** Runs a comparison whose captures count only if it succeeds. */
export function attempt(compare: () => boolean): boolean {
  const before = capturesSoFar().length
  if (compare()) return true
  capturesSoFar().length = before
  return false
}

/** A runner's matcher may try several candidates. It stops at the one that fits, so the last capture counts. */
function keepLastCaptures(captures: Capture[], from: number): void {
  const last = new Map(captures.splice(from).map((capture) => [capture.keep, capture]))
  captures.push(...last.values())
}

/** Runs the user's code on a value of the call that is being compared. */
export function askAboutArgument<R>(value: unknown, ask: (value: unknown) => R): R {
  return askAbout(comparing.matching?.call.snapshot, value, ask)
}

export function runForeignMatcher(matcher: AsymmetricMatcher, actual: unknown): boolean {
  const before = capturesSoFar().length
  const verdict = askAboutArgument(actual, (seen) => matcher.asymmetricMatch(seen, runnersTesters()))
  keepLastCaptures(capturesSoFar(), before)
  return Boolean(refusePromise(verdict, () => 'An asymmetric matcher'))
}

/** A promise is truthy, so an async predicate would accept everything. */
export function refusePromise<R>(verdict: R, describe: () => string): R {
  if (!isThenable(verdict)) return verdict
  verdict.then(undefined, () => {})
  throw new UsageError(
    `${describe()} returned a promise, but matching can't wait for one. ` +
      'Make the check synchronous, or make it in the test, after the assertion.',
  )
}
