// The keys under which a baseline stores claims and places. Changing a key needs a new version of the format.
import { createHash } from 'node:crypto'
import { parseSignature, parseTarget } from '../../contracts/signatures/parse.js'
import {
  objectShape,
  OBSERVABLE,
  unionOf,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import { printSignature, printTarget, type Signature } from '../../contracts/signatures/signature.js'
import { dataFieldsOf } from './compare-shapes.js'
import { mapObjects, mapSignature } from './read-signature.js'
import { isDataKey } from './renames.js'
import { kindOfObject } from './shape-pool.js'

const MAX_KEY = 120

export function shortHashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10)
}

/** Cuts a long key to its beginning, for whoever reviews the baseline, and a hash of the whole. */
export function abridgeKey(text: string): string {
  return text.length > MAX_KEY ? `${text.slice(0, MAX_KEY - 14)}... ${shortHashOf(text)}` : text
}

/** In the list of verified claims, this stands before the key of a claim that only a `fulfills` backs. */
export const DECLARED = 'declared '

export const ANSWER = 'answer'

/** The key of a place in a call, such as `answer.tags[]` or `argument 2.to`. */
export function placeInCall(argument: number | undefined, path: string): string {
  return (argument ? `argument ${argument}` : ANSWER) + (/^(?:\[|$)/.test(path) ? path : `.${path}`)
}

export function isInAnswer(place: string): boolean {
  return place.startsWith(ANSWER)
}

/** Merges a dictionary's entries into one, since their keys may be ids or dates that differ in each run. */
export function withoutDataKeys(shape: Shape): Shape {
  return mapObjects(shape, (object) => {
    const fields = [...object.fields]
    const entries = fields.filter(([key]) => isDataKey(key)).map(([, entry]) => entry)
    if (entries.length === 0) return object
    const named = fields.filter(([key]) => !isDataKey(key))
    return objectShape(object.names, [...named, ['any', unionOf(entries)]], object.isOpen)
  })
}

/**
 * The keys of a claim and of its outcome. A class counts only by its name. Otherwise a new method or base class would
 * turn the claim into a new one, which the baseline doesn't guard. An Observable with emissions counts only by those.
 */
export function baselineKeysOf(
  claim: Signature,
  exact: string | undefined,
): { claim: string; outcome: string } {
  const byName = (object: ObjectShape, fields: Iterable<[string, Shape]>): Shape => {
    if (object.emissions) return { ...objectShape([OBSERVABLE], []), emissions: object.emissions }
    return kindOfObject(object) === 'plain' ? object : objectShape(object.names.slice(0, 1), fields)
  }
  const essence = mapSignature(
    claim,
    (object) => byName(object, object.names.length > 0 ? [] : object.fields),
    (object) =>
      byName(
        object,
        object.names.includes('Error') ? [] : object.names.length > 0 ? dataFieldsOf(object) : object.fields,
      ),
  )
  const print = (signature: Signature): string =>
    printSignature(signature, 'full').slice(printTarget(signature).length)
  return {
    claim: abridgeKey(print(essence).trim() + (exact ? ` exactly ${exact}` : '')),
    outcome: abridgeKey(print({ ...essence, args: [] }).replace(/^(?:\(\))? ?/, '')),
  }
}

/** Whether a text is a key that `placeInCall` can give. */
export function isPlaceKey(text: string): boolean {
  return /^(?:answer|argument [1-9]\d*)(?:$|[.[])/.test(text)
}

/** Whether a text is a member's name just as the report prints it. Stipulated free texts have the empty name. */
export function isMemberKey(text: string): boolean {
  try {
    return text === '' || printTarget(parseTarget(`${text}()`)) === text
  } catch {
    return false
  }
}

/** Whether `key` parses after `prefix`, and is just the key that the parsed signature has. */
function isOwnKey(prefix: string, key: string, part: 'claim' | 'outcome'): boolean {
  // The rest of a key that was cut is lost, so only its form can be checked.
  if (key.length === MAX_KEY && /\.\.\. [\da-f]{10}$/.test(key)) return true
  try {
    return (
      key.length <= MAX_KEY && baselineKeysOf(parseSignature(`${prefix} ${key}`), undefined)[part] === key
    )
  } catch {
    return false
  }
}

/** Whether a text is a key that a claim about `member` can have. */
export function isClaimKey(member: string, text: string): boolean {
  if (text.length > MAX_KEY) return false
  if (member === '' || isOwnKey(member, text, 'claim')) return true
  return [...text.matchAll(/ exactly(?= )/g)].some(({ index }) =>
    isOwnKey(member, text.slice(0, index), 'claim'),
  )
}

/** Whether a text is a key that an outcome of `member` can have. */
export function isOutcomeKey(member: string, text: string): boolean {
  return text !== '' && isOwnKey(`${member}()`, text, 'outcome')
}
