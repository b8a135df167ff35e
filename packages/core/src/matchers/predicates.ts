// The matchers that run the user's code.
import { String } from '../base/built-ins.js'
import { isOurError, UsageError } from '../base/errors.js'
import { askAboutArgument, refusePromise } from '../equality/matching.js'
import type { MatcherRule } from '../quirks/asymmetric-matchers.js'
import { isObjectLike } from '../reflection/reflection.js'
import { faultsOf } from '../roles/conformance.js'
import { labelOfRole, type RoleDefinition } from '../roles/definition.js'
import {
  describeIssue,
  issuesInResult,
  runSchema,
  type Issue,
  type StandardSchema,
} from '../roles/schemas.js'
import { originalOf } from '../snapshots/copies.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { describeCall, print } from '../text/print.js'
import { escapeControls } from '../text/words.js'

/** Runs a predicate or a schema. If that throws, the error names the matcher, the value and the call. */
function runUsersCheck(
  describe: () => string,
  check: (actual: unknown) => unknown,
  actual: unknown,
): unknown {
  try {
    return refusePromise(askAboutArgument(check, actual, check), describe)
  } catch (cause) {
    if (isOurError(cause)) throw cause
    const call = runState.matching?.call
    const where = call ? `, in ${call.double.name}'s call ${describeCall(call)}` : ''
    throw new UsageError(
      `${describe()} threw on ${print(actual)}${where}:\n  ${String(isObjectLike(cause) && 'message' in cause ? cause.message : cause)}\n` +
        'It is tried on every call of the member, so make it return false for values of another shape.',
      { cause },
    )
  }
}

export function where(predicate: (actual: unknown) => unknown, description: string | undefined): MatcherRule {
  const describe = (): string =>
    `arg.where(${escapeControls(description ?? (predicate.name || 'predicate'))})`
  return { describe, test: (actual) => Boolean(runUsersCheck(describe, predicate, actual)) }
}

export function conforming(schema: StandardSchema): MatcherRule {
  const describe = (): string => `arg.conforming(${escapeControls(schema['~standard'].vendor)} schema)`
  const check = (value: unknown): unknown => runSchema(schema, value)
  const issuesOf = (actual: unknown): Issue[] => issuesInResult(runUsersCheck(describe, check, actual))
  return {
    describe,
    test: (actual) => issuesOf(actual).length === 0,
    explain: (actual) => issuesOf(actual).map(describeIssue)[0],
  }
}

export function implementingRole(role: RoleDefinition): MatcherRule {
  const faultsIn = (actual: unknown): string[] =>
    isObjectLike(actual)
      ? inMode('looking', () => faultsOf(originalOf(actual), role)).map(({ text }) => text)
      : ['It is no object.']
  return {
    describe: () => `arg.implementing(${labelOfRole(role)})`,
    test: (actual) => faultsIn(actual).length === 0,
    explain: (actual) =>
      faultsIn(actual)
        .slice(0, 3)
        .join(' ')
        .replace(/^./, (first) => first.toLowerCase())
        .replace(/\.$/, ''),
  }
}
