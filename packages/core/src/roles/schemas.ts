// Runs what a role's `args` and `returns` hold: a Standard Schema, or a matcher.
import { UsageError } from '../base/errors.js'
import { isObjectLike, isThenable } from '../reflection/reflection.js'
import { validateWithYup, type YupSchema } from './yup.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined
}

/** The part of the Standard Schema interface that we use. Zod, Valibot, ArkType and Yup have it. */
export interface StandardSchema {
  readonly '~standard': { readonly vendor: string; readonly validate: (value: unknown) => unknown }
}

interface Matcher {
  asymmetricMatch(actual: unknown): unknown
  toAsymmetricMatcher?(): string
}

export interface Issue {
  readonly message: string
  readonly path: readonly PropertyKey[]
}

export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function'
}

export function isCheck(value: unknown): value is object {
  return isSchema(value) || (isObjectLike(value) && typeof (value as Matcher).asymmetricMatch === 'function')
}

/** The schema's answer, which may be a promise. */
export function validate(schema: StandardSchema, value: unknown): unknown {
  const standard = schema['~standard']
  return standard.vendor === 'yup' && 'validateSync' in schema
    ? validateWithYup(schema as YupSchema, value)
    : standard.validate(value)
}

/** The key of a `Map` may be any object, and not every object can be made a string. */
function keyOf(step: PropertyKey | { readonly key: unknown }): PropertyKey {
  const key = isObjectLike(step) ? step.key : step
  return isObjectLike(key) ? '(an object)' : (key as PropertyKey)
}

/** What a schema's `validate` found. */
export function issuesIn(result: unknown): Issue[] {
  const { issues } = result as { issues?: readonly SchemaIssue[] }
  // Any list of issues is a refusal, an empty one too.
  if (issues?.length === 0) return [{ message: 'the schema refuses it', path: [] }]
  return (issues ?? []).map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, keyOf),
  }))
}

/** Empty if the value is accepted. `what` names the check in the role. */
export function issuesOf(check: object, value: unknown, what: string): Issue[] {
  const matcher = check as Matcher
  const result = isSchema(check) ? validate(check, value) : matcher.asymmetricMatch(value)
  if (isThenable(result)) {
    result.then(undefined, () => {})
    throw new UsageError(
      `The check of ${what} returned a promise, but a role can't wait for one. Use a synchronous schema that doesn't throw.`,
    )
  }
  if (isSchema(check)) return issuesIn(result)
  return result ? [] : [{ message: `expected ${matcher.toAsymmetricMatcher?.() ?? 'a match'}`, path: [] }]
}

export function describeIssue({ message, path }: Issue): string {
  return path.length > 0 ? `${path.map(String).join('.')}: ${message}` : message
}
