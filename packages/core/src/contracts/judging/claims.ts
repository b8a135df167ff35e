// Signatures as they are judged, and as the baseline knows them again.
import { createHash } from 'node:crypto'
import { parseSignature } from '../signatures/parse.js'
import {
  container,
  objectShape,
  unionOf,
  UNKNOWN,
  type ObjectShape,
  type Shape,
} from '../signatures/shape.js'
import { printSignature, printTarget, type Signature } from '../signatures/signature.js'
import { kindOfObject } from './shape-pool.js'
import { givenFields } from './compare-shapes.js'

/** Version 1 files spell out other libraries' mocks, with whatever members a test happened to touch. */
const MOCK_MARKS = ['_isMockObject', '__tsmockitoMocker', '__tsmockitoInterfaceMocker']

const MAX_KEY = 120

function mapObjects(shape: Shape, change: (object: ObjectShape) => Shape): Shape {
  if (shape.kind === 'atom') return shape
  const inner = (part: Shape): Shape => mapObjects(part, change)
  if (shape.kind === 'union') return unionOf(shape.options.map(inner))
  if (shape.kind === 'container') return container(shape.name, ...shape.of.map(inner))
  const changed = change(shape)
  if (changed.kind !== 'object') return changed
  return { ...changed, fields: new Map([...changed.fields].map(([key, field]) => [key, inner(field)])) }
}

function mapSignature(
  signature: Signature,
  inArguments: (object: ObjectShape) => Shape,
  inOutcome = inArguments,
): Signature {
  const { args, ending } = signature
  return {
    ...signature,
    args: args.map((shape) => mapObjects(shape, inArguments)),
    ending: ending && { kind: ending.kind, shape: mapObjects(ending.shape, inOutcome) },
  }
}

export function readSignature(text: string): Signature {
  const signature = parseSignature(text)
  if (!MOCK_MARKS.some((mark) => text.includes(mark))) return signature
  return mapSignature(signature, (object) =>
    MOCK_MARKS.some((mark) => object.fields.has(mark)) ? UNKNOWN : object,
  )
}

/** A name that someone wrote may be a role's or an interface's, which any object can play. */
export function withOpenNames(signature: Signature): Signature {
  return mapSignature(signature, (object) =>
    object.names.length > 0 && object.fields.size === 0 ? objectShape([], [], true) : object,
  )
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10)
}

/** Keeps the baseline small. The beginning is for whoever reviews its changes. */
export function abridged(text: string): string {
  return text.length > MAX_KEY ? `${text.slice(0, MAX_KEY - 14)}... ${hashOf(text)}` : text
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
