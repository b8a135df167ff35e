// Parses stored signatures, and rewrites the parts of them that must not be compared literally.
import { parseSignature } from '../../contracts/signatures/parse.js'
import {
  container,
  isAtom,
  OBSERVABLE,
  unionOf,
  UNKNOWN,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import type { Signature } from '../../contracts/signatures/signature.js'

/**
 * The fields that mark a mock of jest-mock-extended or ts-mockito. A contract file of version 1 lists such a mock with
 * whatever members a test happened to touch, which says nothing about its type.
 */
const MOCK_MARKS = ['_isMockObject', '__tsmockitoMocker', '__tsmockitoInterfaceMocker']

/** Replaces each object in a shape, at any depth, with what `change` gives for it. */
export function mapObjects(shape: Shape, change: (object: ObjectShape) => Shape): Shape {
  if (shape.kind === 'atom') return shape
  const inner = (part: Shape): Shape => mapObjects(part, change)
  if (shape.kind === 'union') return unionOf(shape.options.map(inner))
  if (shape.kind === 'container') return container(shape.name, ...shape.of.map(inner))
  const changed = change(shape)
  if (changed.kind !== 'object') return changed
  const { fields, emissions } = changed
  return {
    ...changed,
    fields: new Map([...fields].map(([key, field]) => [key, inner(field)])),
    emissions: emissions && { values: inner(emissions.values), error: inner(emissions.error) },
  }
}

export function mapSignature(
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

/** Lets each class name stand for any object: a name in a `fulfills` may be that of a role or an interface. */
export function withOpenNames(signature: Signature): Signature {
  return mapSignature(signature, (object) =>
    object.names.length > 0 && object.fields.size === 0 ? { ...object, names: [], isOpen: true } : object,
  )
}

/** Leaves each Observable with only its class. */
export function withoutEmissions(signature: Signature): Signature {
  return mapSignature(signature, (object) => ({ ...object, emissions: undefined }))
}

/** Lets a bare `Observable` in a `fulfills` emit anything, as a bare `Promise` there gives anything. */
export function withAnyEmissions(written: Signature): Signature {
  return mapSignature(written, (object) =>
    object.names.includes(OBSERVABLE) && !object.emissions
      ? { ...object, emissions: { values: UNKNOWN, error: UNKNOWN } }
      : object,
  )
}

/** Drops the `=>unknown` of a written signature, where it allows any answer. In a stub's claim it excludes a promise. */
export function withoutAnyAnswer(written: Signature): Signature {
  const { ending } = written
  return ending?.kind === 'returns' && isAtom(ending.shape, 'unknown')
    ? { ...written, ending: undefined }
    : written
}
