// A guess: whether a field that a stub has, and that no real object had, was renamed.
//
// The case: a stub answers `{ name }`, and the real method now gives `{ fullName }`. Shapes can't tell that from an
// optional field, from the keys of a dictionary (`{ EUR }` against `{ USD }`), or from the other side of a result
// (`{ error }` against `{ value }`), none of which is a mismatch.
//
// The rule: the field counts as renamed where all real objects have a field that the stub lacks and that could have
// taken its place, unless the spelling of the keys suggests a dictionary or the result of a failure.
//
// This is the only file of the judging that draws conclusions from how a key is spelt.
import {
  isAtom,
  printKey,
  printShape,
  UNDEFINED,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import { isEmptyCollection, isNullishType, typeNameOf, type ObjectPool } from './shape-pool.js'

/** Words that commonly end the name of a field, as in `userId`, but not the key of a dictionary. */
const FIELD_WORDS = /^(?:id|name|type|kind|data|value|result|item|count|total|code|message|error|url)$/

/** Common names for the field in which a result object reports a failure. */
const FAILURE_FIELD = /^(?:err|errors|error(?:_?(?:code|message))?|failure|issues|reason)$/i

/** Whether a key is more likely data than the name of a field, as `"sku-1"`, `42`, `user7` and `EUR` are. */
export function isDataKey(key: string): boolean {
  return printKey(key) !== key || /\d$|^[A-Z][A-Z_]*$/.test(key)
}

/** The words of a key, in lower case and without the `s` of a plural. */
function wordsInKey(key: string): string[] {
  return key
    .split(/[\W_]+|(?<=[a-z\d])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase().replace(/(?<=...)s$/, ''))
}

/** Whether two keys are alike, as `userId` and `user_id`, `item` and `items`, or `name` and `fullName` are. */
function areSimilar(a: string, b: string): boolean {
  const [fewer = [], more = []] = [wordsInKey(a), wordsInKey(b)].sort((x, y) => x.length - y.length)
  return fewer.join('') === more.join('') || (fewer.length > 0 && fewer.every((word) => more.includes(word)))
}

/** The fields that the real objects always have, and the claim doesn't. */
function spareFields(claimed: ObjectShape, real: ObjectPool): string[] {
  return real.required.filter((key) => !claimed.fields.has(key) && !isDataKey(key))
}

/** Those of the real fields `keys` that had the type of the claimed `field`. */
function ofSameType(keys: readonly string[], field: Shape, real: ObjectPool): string[] {
  const type = typeNameOf(field)
  return isNullishType(type) || type === 'unknown' ? [] : keys.filter((key) => real.field(key).has(type))
}

/** The real field that has the type of the claimed field `key` and a similar name, if there is one. */
export function similarField(key: string, claimed: ObjectShape, real: ObjectPool): string | undefined {
  if (isDataKey(key)) return undefined
  const candidates = ofSameType(spareFields(claimed, real), claimed.fields.get(key) as Shape, real)
  return candidates.find((other) => areSimilar(key, other))
}

/** Whether both sides look like a dictionary: all values have one type, and they are objects or more than two. */
function isDictionary(claimed: ObjectShape, real: ObjectPool): boolean {
  const types = [...claimed.fields.values()].map(typeNameOf)
  const [type] = types
  const keys = [...claimed.fields.keys(), ...real.required]
  return (
    claimed.names.length === 0 &&
    real.ofKind('plain').size === real.size &&
    type !== 'function' &&
    (keys.length > 2 || type === 'object') &&
    !keys.some((key) => FIELD_WORDS.test(wordsInKey(key).at(-1) ?? '')) &&
    types.every((other) => other === type) &&
    real.required.every((key) => real.field(key).has(type as string))
  )
}

/** Whether the fields are several objects of one shape, as in a table of users by name. */
function isTable({ fields }: ObjectShape): boolean {
  const entries = [...fields.values()]
  return (
    entries.length > 1 &&
    entries.every(({ kind }) => kind === 'object') &&
    new Set(entries.map((entry) => printShape(entry))).size === 1
  )
}

/** Whether just one side reports a failure, as in `{ ok, error }` against `{ ok, value }`. */
function isOtherResult(missing: readonly string[], claimed: ObjectShape, real: ObjectPool): boolean {
  const reportsFailure = (key: string, shape: Shape): boolean =>
    FAILURE_FIELD.test(key) && !isNullishType(typeNameOf(shape)) && !isEmptyCollection(shape)
  const stubFails = missing.some((key) => reportsFailure(key, claimed.fields.get(key) as Shape))
  const realFails = spareFields(claimed, real).some((key) =>
    reportsFailure(key, real.field(key).observed[0]?.shape ?? UNDEFINED),
  )
  return stubFails !== realFails
}

/** For each claimed field that no real answer has: whether that is a mismatch, and where the field seems to be now. */
export function judgeMissingFields(
  missing: readonly string[],
  claimed: ObjectShape,
  real: ObjectPool,
): { readonly key: string; readonly contradicts: boolean; readonly movedTo?: string | undefined }[] {
  const spare = spareFields(claimed, real)
  const sharesNothing = ![...claimed.fields.keys()].some((key) => real.hasField(key))
  // Where the real method passed on a fake, that fake has only the members that its test needed.
  const isComplete = real.ofKind('open').size === 0
  const isKeyed = (sharesNothing || isTable(claimed)) && isDictionary(claimed, real)
  const isOtherCase = isOtherResult(missing, claimed, real)
  return missing.map((key) => {
    const field = claimed.fields.get(key) as Shape
    if (!isComplete || isDataKey(key)) return { key, contradicts: false }
    const similar = similarField(key, claimed, real)
    if (isOtherCase && !similar && !isAtom(field, 'function')) return { key, contradicts: false }
    const wrapper = spare.find((other) => real.field(other).objects.required.includes(key))
    const candidates = isKeyed ? [] : ofSameType(spare, field, real)
    const alike = missing.filter(
      (other) => typeNameOf(claimed.fields.get(other) as Shape) === typeNameOf(field),
    )
    // If the stub omits more real fields of this type than it has unknown ones, it may just be a partial answer.
    const isSwapped = candidates.length > 0 && candidates.length <= alike.length
    const movedTo =
      (similar && printKey(similar)) ??
      (sharesNothing && wrapper ? `${printKey(wrapper)}.${printKey(key)}` : undefined) ??
      (isSwapped && alike.length === 1 ? printKey(candidates[0] as string) : undefined)
    const isLostMethod = isAtom(field, 'function') && real.ofKind('instance').size === real.size
    const isOtherObject = sharesNothing && spare.length > 0 && !isKeyed
    return { key, movedTo, contradicts: movedTo !== undefined || isSwapped || isLostMethod || isOtherObject }
  })
}
