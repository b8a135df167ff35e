// The names by which the baseline knows claims again. Changing them needs a new version of its format.
import { createHash } from 'node:crypto'
import { objectShape, unionOf, type ObjectShape, type Shape } from '../../contracts/signatures/shape.js'
import { printSignature, printTarget, type Signature } from '../../contracts/signatures/signature.js'
import { givenFields } from './compare-shapes.js'
import { mapObjects, mapSignature } from './read-signature.js'
import { isDataKey } from './renames.js'
import { kindOfObject } from './shape-pool.js'

const MAX_KEY = 120

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10)
}

/** Keeps the baseline small. The beginning is for whoever reviews its changes. */
export function abridged(text: string): string {
  return text.length > MAX_KEY ? `${text.slice(0, MAX_KEY - 14)}... ${hashOf(text)}` : text
}

/** A dictionary's keys may be ids or dates that differ in each run. Its entries become one. */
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
 * What the baseline calls a claim and its outcome. A class counts by its name, so a new method or base class doesn't
 * make the claim a new one, which nothing would guard.
 */
export function keysOf(claim: Signature, exact: string | undefined): { claim: string; outcome: string } {
  const byName = (object: ObjectShape, fields: Iterable<[string, Shape]>): Shape =>
    kindOfObject(object) === 'plain' ? object : objectShape(object.names.slice(0, 1), fields)
  const essence = mapSignature(
    claim,
    (object) => byName(object, object.names.length > 0 ? [] : object.fields),
    (object) =>
      byName(
        object,
        object.names.includes('Error') ? [] : object.names.length > 0 ? givenFields(object) : object.fields,
      ),
  )
  const print = (signature: Signature): string =>
    printSignature(signature, 'full').slice(printTarget(signature).length)
  return {
    claim: abridged(print(essence).trim() + (exact ? ` exactly ${exact}` : '')),
    outcome: abridged(print({ ...essence, args: [] }).replace(/^(?:\(\))? ?/, '')),
  }
}
