// Runs what a role's `args` and `returns` hold: a Standard Schema, or a matcher.
import { Array, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isObjectLike, isThenable } from '../reflection/reflection.js'
import { escapeControls } from '../text/words.js'
import { validateWithYup, type YupSchema } from './yup.js'
import { withoutCoercion } from './zod.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined
}

/** The part of the Standard Schema interface that we use. Zod, Valibot, ArkType, Yup and Joi have it. */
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

interface JoiSchema {
  prefs(preferences: object): StandardSchema
}

/**
 * Runs the schema and gives its result, which may be a promise. The code under test gets the value as it is, so no
 * schema may cast it. Yup, Joi and Zod's `coerce` would, while Valibot and ArkType convert only where they are told to.
 */
export function runSchema(schema: StandardSchema, value: unknown): unknown {
  const { vendor } = schema['~standard']
  if (vendor === 'yup' && 'validateSync' in schema) return validateWithYup(schema as YupSchema, value)
  let strict = schema
  if (vendor === 'zod') strict = withoutCoercion(schema)
  if (vendor === 'joi' && 'prefs' in schema)
    strict = (schema as JoiSchema).prefs({ convert: false, abortEarly: false })
  return strict['~standard'].validate(value)
}

/** The key of one step of an issue's path. A `Map`'s key may be any object, even one that can't be made a string. */
function keyOfPathStep(step: PropertyKey | { readonly key: unknown }): PropertyKey {
  const key = isObjectLike(step) ? step.key : step
  return isObjectLike(key) ? '(an object)' : (key as PropertyKey)
}

/** The issues in the result of a schema's `validate`. */
export function issuesInResult(result: unknown): Issue[] {
  const { issues } = result as { issues?: readonly SchemaIssue[] }
  // Any list of issues is a refusal, an empty one too.
  if (issues?.length === 0) return [{ message: 'the schema refuses it', path: [] }]
  return (issues ?? []).map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, keyOfPathStep),
  }))
}

/** The issues that a schema or a matcher has with the value: none if it accepts it. `what` names the check. */
export function findIssues(check: object, value: unknown, what: string): Issue[] {
  const matcher = check as Matcher
  const result = isSchema(check) ? runSchema(check, value) : matcher.asymmetricMatch(value)
  if (isThenable(result)) {
    result.then(undefined, () => {})
    throw new UsageError(
      `The check of ${what} returned a promise, but a role can't wait for one. Use a synchronous schema that doesn't throw.`,
    )
  }
  if (isSchema(check)) return issuesInResult(result)
  return result ? [] : [{ message: `expected ${matcher.toAsymmetricMatcher?.() ?? 'a match'}`, path: [] }]
}

export function describeIssue({ message, path }: Issue): string {
  return escapeControls(path.length > 0 ? `${path.map(String).join('.')}: ${message}` : message)
}
