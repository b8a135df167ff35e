// The matchers that are made of other expected values.
import { UsageError } from '../base/errors.js'
import { differsOnlyByClosures, equals } from '../equality/equality.js'
import { dropCapturesOnFailure } from '../equality/matching.js'
import { ruleOf, type MatcherRule } from '../quirks/asymmetric-matchers.js'

type Combination = Omit<MatcherRule, 'describe'>

/** Whether the part accepts a missing field on purpose, as `undefined` and `arg.nullish()` do. */
function asksForAbsence(part: unknown): boolean {
  return !ruleOf(part)?.needsField?.() && equals(undefined, part)
}

const ANY_VALUE = Symbol('any value')

/** Whether the part is `arg.defined()` or the like, which says only that there is a value. */
function asksForPresence(part: unknown): boolean {
  try {
    return equals(ANY_VALUE, part)
  } catch {
    return false
  }
}

export function not(part: unknown): Combination {
  return {
    parts: [part],
    needsField: () => !asksForPresence(part),
    test(actual) {
      if (equals(actual, part)) return false
      const reason = differsOnlyByClosures(() => equals(actual, part))
      if (reason) throw new UsageError(`This arg.not matches everything. ${reason}`)
      return true
    },
  }
}

export function oneOf(parts: readonly unknown[]): Combination {
  return {
    parts,
    needsField: () => !parts.some(asksForAbsence),
    test: (actual) => parts.some((part) => equals(actual, part)),
  }
}

export function allOf(parts: readonly unknown[]): Combination {
  return {
    parts,
    needsField: () => !parts.some(asksForAbsence),
    test: (actual) => dropCapturesOnFailure(() => parts.every((part) => equals(actual, part))),
  }
}
