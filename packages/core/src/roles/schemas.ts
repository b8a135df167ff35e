// Runs what a role's `args` and `returns` hold: a Standard Schema, or a matcher.
import { UsageError } from '../base/errors.js'
import { isObjectLike, isThenable } from '../reflection/reflection.js'
import { visible } from '../text/words.js'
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

/** Runs the schema and gives its result, which may be a promise. */
export function validate(schema: StandardSchema, value: unknown): unknown {
  const standard = schema['~standard']
  return standard.vendor === 'yup' && 'validateSync' in schema
    ? validateWithYup(schema as YupSchema, value)
    : standard.validate(value)
}

/** The key of one step of an issue's path. A `Map`'s key may be any object, even one that can't be made a string. */
function keyOfPathStep(step: PropertyKey | { readonly key: unknown }): PropertyKey {
  const key = isObjectLike(step) ? step.key : step
  return isObjectLike(key) ? '(an object)' : (key as PropertyKey)
}

/** The issues in the result of a schema's `validate`. */
export function issuesIn(result: unknown): Issue[] {
  const { issues } = result as { issues?: readonly SchemaIssue[] }
  // Any list of issues is a refusal, an empty one too.
  if (issues?.length === 0) return [{ message: 'the schema refuses it', path: [] }]
  return (issues ?? []).map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, keyOfPathStep),
  }))
}

/** The issues that a schema or a matcher has with the value: none if it accepts it. `what` names the check. */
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
  return visible(path.length > 0 ? `${path.map(String).join('.')}: ${message}` : message)
}
