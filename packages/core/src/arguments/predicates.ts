// The matchers that run the user's code.
import { describeCall } from '../calls/describe.js'
import { isOurError, UsageError } from '../errors/errors.js'
import { inMode, world } from '../state/world.js'
import { isObjectLike } from '../values/kinds.js'
import { refusePromise, type Rule } from '../values/matcher.js'
import { print } from '../values/print.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** The part of the Standard Schema interface that we use. Zod, Valibot and ArkType have it. */
export interface StandardSchema {
  readonly '~standard': { readonly vendor: string; readonly validate: (value: unknown) => unknown }
}

function runUsersCheck(
  describe: () => string,
  check: (actual: unknown) => unknown,
  actual: unknown,
): unknown {
  try {
    return refusePromise(
      inMode('looking', () => check(actual)),
      describe,
    )
  } catch (cause) {
    if (isOurError(cause)) throw cause
    const call = world.matching?.call
    const where = call ? `, in ${call.double.name}'s call ${describeCall(call)}` : ''
    throw new UsageError(
      `${describe()} threw on ${print(actual)}${where}:\n  ${String(isObjectLike(cause) && 'message' in cause ? cause.message : cause)}\n` +
        'It is tried on every call of the member, so make it return false for values of another shape.',
      { cause },
    )
  }
}

export function where(predicate: (actual: unknown) => unknown, description: string | undefined): Rule {
  const describe = (): string => `arg.where(${description ?? (predicate.name || 'predicate')})`
  return { describe, test: (actual) => Boolean(runUsersCheck(describe, predicate, actual)) }
}

export function conforming(schema: StandardSchema): Rule {
  const standard = schema['~standard']
  const describe = (): string => `arg.conforming(${standard.vendor} schema)`
  const issuesOf = (actual: unknown): readonly SchemaIssue[] | undefined =>
    (runUsersCheck(describe, (value) => standard.validate(value), actual) as { issues?: SchemaIssue[] })
      .issues
  return {
    describe,
    test: (actual) => !issuesOf(actual),
    explain(actual) {
      const issue = issuesOf(actual)?.[0]
      const path = issue?.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
      return issue && (path ? `${path}: ${issue.message}` : issue.message)
    },
  }
}
