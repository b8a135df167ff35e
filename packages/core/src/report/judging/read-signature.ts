// Signatures as they are judged.
import { parseSignature } from '../../contracts/signatures/parse.js'
import {
  container,
  isAtom,
  objectShape,
  unionOf,
  UNKNOWN,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import type { Signature } from '../../contracts/signatures/signature.js'

/** Version 1 files spell out other libraries' mocks, with whatever members a test happened to touch. */
const MOCK_MARKS = ['_isMockObject', '__tsmockitoMocker', '__tsmockitoInterfaceMocker']

export function mapObjects(shape: Shape, change: (object: ObjectShape) => Shape): Shape {
  if (shape.kind === 'atom') return shape
  const inner = (part: Shape): Shape => mapObjects(part, change)
  if (shape.kind === 'union') return unionOf(shape.options.map(inner))
  if (shape.kind === 'container') return container(shape.name, ...shape.of.map(inner))
  const changed = change(shape)
  if (changed.kind !== 'object') return changed
  return { ...changed, fields: new Map([...changed.fields].map(([key, field]) => [key, inner(field)])) }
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

/** A name that someone wrote may be a role's or an interface's, which any object can play. */
export function withOpenNames(signature: Signature): Signature {
  return mapSignature(signature, (object) =>
    object.names.length > 0 && object.fields.size === 0 ? objectShape([], [], true) : object,
  )
}

/** Where someone wrote `=>unknown`, any answer will do. From a stub it is a mock, which is no promise. */
export function withoutAnyAnswer(written: Signature): Signature {
  const { ending } = written
  return ending?.kind === 'returns' && isAtom(ending.shape, 'unknown')
    ? { ...written, ending: undefined }
    : written
}
