// A field that no real object had may be optional, a dictionary's key, or one that was renamed. Shapes can't prove
// which, so a field counts as renamed only where the real objects always have one that could have taken its place.
import {
  isAtom,
  printKey,
  printShape,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import { isEmptyCollection, isNullish, typeOf, type ObjectPool, type Observed } from './shape-pool.js'

/** How the names of fields commonly end, and a dictionary's keys don't. */
const FIELD_WORDS = /^(?:id|name|type|kind|data|value|result|item|count|total|code|message|error|url)$/

/** What a result that tells of a failure commonly calls it. */
const FAILURE_FIELD = /^(?:err|errors|error(?:_?(?:code|message))?|failure|issues|reason)$/i

/** `"sku-1"`, `42`, `user7`, `EUR`: more likely data than the name of a field. */
export function isDataKey(key: string): boolean {
  return printKey(key) !== key || /\d$|^[A-Z][A-Z_]*$/.test(key)
}

function wordsOf(key: string): string[] {
  return key
    .split(/[\W_]+|(?<=[a-z\d])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase().replace(/(?<=...)s$/, ''))
}

/** `userId` and `user_id`, `item` and `items`, `name` and `fullName`. */
function areSimilar(a: string, b: string): boolean {
  const [fewer = [], more = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length)
  return fewer.join('') === more.join('') || (fewer.length > 0 && fewer.every((word) => more.includes(word)))
}

/** The fields that the real objects always have, and the claim doesn't. */
function spareFields(claimed: ObjectShape, real: ObjectPool): string[] {
  return real.required.filter((key) => !claimed.fields.has(key) && !isDataKey(key))
}

function ofSameType(keys: readonly string[], field: Shape, real: ObjectPool): string[] {
  const type = typeOf(field)
  return isNullish(type) || type === 'unknown' ? [] : keys.filter((key) => real.field(key).has(type))
}

/** The real field of the same type whose name is like this one. */
export function similarField(key: string, claimed: ObjectShape, real: ObjectPool): string | undefined {
  if (isDataKey(key)) return undefined
  const candidates = ofSameType(spareFields(claimed, real), claimed.fields.get(key) as Shape, real)
  return candidates.find((other) => areSimilar(key, other))
}

/** Entries all of one type, which are several or are records themselves. */
function isDictionary(claimed: ObjectShape, real: ObjectPool): boolean {
  const types = [...claimed.fields.values()].map(typeOf)
  const [type] = types
  const keys = [...claimed.fields.keys(), ...real.required]
  return (
    claimed.names.length === 0 &&
    real.ofKind('plain').size === real.size &&
    type !== 'function' &&
    (keys.length > 2 || type === 'object') &&
    !keys.some((key) => FIELD_WORDS.test(wordsOf(key).at(-1) ?? '')) &&
    types.every((other) => other === type) &&
    real.required.every((key) => real.field(key).has(type as string))
  )
}

/** Several records of one shape, as in a table of rooms or of users. */
function isTable({ fields }: ObjectShape): boolean {
  const entries = [...fields.values()]
  return (
    entries.length > 1 &&
    entries.every(({ kind }) => kind === 'object') &&
    new Set(entries.map((entry) => printShape(entry))).size === 1
  )
}

/** `{ ok, error }` against `{ ok, value }`: only one side tells of a failure, so each has fields of its own. */
function isOtherResult(missing: readonly string[], claimed: ObjectShape, real: ObjectPool): boolean {
  const isFailure = (key: string, shape: Shape): boolean =>
    FAILURE_FIELD.test(key) && !isNullish(typeOf(shape)) && !isEmptyCollection(shape)
  const stubFails = missing.some((key) => isFailure(key, claimed.fields.get(key) as Shape))
  const realFails = spareFields(claimed, real).some((key) =>
    isFailure(key, (real.field(key).observed[0] as Observed).shape),
  )
  return stubFails !== realFails
}

/** Whether the real answers contradict each of these fields, which none of them has, and where they have it instead. */
export function judgeMissingFields(
  missing: readonly string[],
  claimed: ObjectShape,
  real: ObjectPool,
): { readonly key: string; readonly contradicts: boolean; readonly movedTo?: string | undefined }[] {
  const spare = spareFields(claimed, real)
  const sharesNothing = ![...claimed.fields.keys()].some((key) => real.hasField(key))
  // A fake in the real one's test shows only the members that this test needed.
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
    const alike = missing.filter((other) => typeOf(claimed.fields.get(other) as Shape) === typeOf(field))
    // Among several fields that the stub leaves out, nothing marks one as this field's new name.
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
