// Recognises asymmetric matchers: ours, from any copy of core, and the runners'.
import { Object } from '../base/built-ins.js'
import { findDescriptor, isObjectLike } from '../reflection/reflection.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { isMarkedMock } from './foreign-mock.js'

const RULE: unique symbol = Symbol.for('truefake.matcher')

/** What one of our matchers accepts, and how it describes itself. */
export interface MatcherRule {
  readonly describe: () => string
  readonly test: (actual: unknown) => boolean
  /** Says why `actual` does not match, where the description alone would not show it. */
  readonly explain?: (actual: unknown) => string | undefined
  /** Marks `arg.rest()` and `arg.none()`, which stand for a stretch of the argument list. */
  readonly spans?: 'rest' | 'none'
  /** Whether `arg.including({ id: matcher })` demands that `id` exists, even if the matcher accepts `undefined`. */
  readonly needsField?: () => boolean
  /** The expected values inside this matcher. */
  readonly parts?: readonly unknown[]
}

/** The protocol of the runners' asymmetric matchers, which ours follow too. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown, testers?: readonly unknown[]): unknown
  toAsymmetricMatcher?(): string
  getExpectedType?(): string
  readonly sample?: unknown
}

export class Matcher implements AsymmetricMatcher {
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher')
  declare readonly [RULE]: MatcherRule

  constructor(rule: MatcherRule) {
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

/** Whether the value is our matcher or the runner's. A fake or a mock never is, whatever members it has. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  if (!isObjectLike(value) || isFakeValue(value)) return false
  try {
    return typeof findDescriptor(value, 'asymmetricMatch')?.value === 'function' && !isMarkedMock(value)
  } catch {
    // The value is a proxy that is revoked, or whose traps throw.
    return false
  }
}

/** The rule of one of our matchers, or `undefined` for any other value. */
export function ruleOf(value: unknown): MatcherRule | undefined {
  return isMatcher(value) ? (value as Partial<Matcher>)[RULE] : undefined
}
