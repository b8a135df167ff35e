// Compares the shape of an answer with a type.
import ts from 'typescript'
import type { Shape } from '../records.js'
import { shorten } from './syntax.js'
import type { TypedCall } from './types.js'
import { AWAITED, ITEM, partsAt, type Step } from './uses.js'

const { TypeFlags } = ts
/** Types that say nothing certain of a value. */
const OPEN =
  TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.Void | TypeFlags.InstantiableNonPrimitive
const NULLISH = TypeFlags.Null | TypeFlags.Undefined
const PRIMITIVES = {
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  boolean: TypeFlags.BooleanLike,
  bigint: TypeFlags.BigIntLike,
  symbol: TypeFlags.ESSymbolLike,
}
const PRIMITIVE = Object.values(PRIMITIVES).reduce((all, flags) => all | flags)

/** One part of an answer, beside the types that the real function may give there. */
export interface Part {
  readonly path: readonly Step[]
  readonly shape: Shape
  /** The members of a union, or the one type. */
  readonly types: readonly ts.Type[]
  /** The answer has no such field, and each type that its object may have requires one. */
  readonly isMissing: boolean
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type]
}

/** The answer itself, and its parts at each step of a path, as far as both the answer and the type go. */
export function partsAlong(answer: Shape, path: readonly Step[], typed: TypedCall): Part[] {
  let parts: Part[] = [{ path: [], shape: answer, types: membersOf(typed.type), isMissing: false }]
  const all = [...parts]
  for (const step of path) {
    parts = parts.flatMap((part) => stepInto(part, step, typed))
    all.push(...parts)
  }
  return all
}

function stepInto({ path, shape, types }: Part, step: Step, typed: TypedCall): Part[] {
  const { checker } = typed
  const owners =
    step === AWAITED ? types : types.filter((type) => !(type.flags & NULLISH) && mayBe(type, shape, typed))
  const inner = owners.map((type) => typeAt(type, step, checker))
  if (inner.length === 0 || inner.includes(undefined)) return []
  const innerTypes = (inner as ts.Type[]).flatMap(membersOf)
  const isMissing =
    typeof step === 'string' &&
    shape.kind === 'object' &&
    !Object.hasOwn(shape.fields ?? {}, step) &&
    owners.every((type) => isRequired(type.getProperty(step))) &&
    !innerTypes.some((type) => type.flags & (OPEN | TypeFlags.Undefined))
  return partsAt(shape, step).map((part) => ({
    path: [...path, step],
    shape: part,
    types: innerTypes,
    isMissing,
  }))
}

function typeAt(type: ts.Type, step: Step, checker: ts.TypeChecker): ts.Type | undefined {
  if (step === AWAITED) return checker.getAwaitedType(type)
  if (step === ITEM) return checker.isArrayType(type) ? type.getNumberIndexType() : undefined
  const property = type.getProperty(step)
  return property && checker.getTypeOfSymbol(property)
}

function isRequired(property: ts.Symbol | undefined): boolean {
  return property !== undefined && !(property.flags & ts.SymbolFlags.Optional)
}

/** Whether an object may be this member of a union. A field such as `ok: true` rules out the members that differ in it. */
function mayBe(type: ts.Type, shape: Shape, typed: TypedCall): boolean {
  if (!admits(type, shape, typed)) return false
  if (shape.kind !== 'object') return true
  return Object.entries(shape.fields ?? {}).every(([name, field]) => {
    const fieldType =
      'value' in field && field.kind !== 'promise' ? typeAt(type, name, typed.checker) : undefined
    return !fieldType || !(fieldType.flags & TypeFlags.Unit) || admits(fieldType, field, typed)
  })
}

export function isRuledOut({ types, shape }: Part, typed: TypedCall): boolean {
  return !types.some((type) => admits(type, shape, typed))
}

export function isPromiseType(type: ts.Type): boolean {
  return type.getProperty('then') !== undefined
}

/** Looks at the value itself, and not at its fields or items. */
function admits(type: ts.Type, shape: Shape, typed: TypedCall): boolean {
  const { checker } = typed
  if (type.flags & OPEN || shape.kind === 'unknown' || shape.kind === 'function') return true
  if (shape.kind === 'null' || shape.kind === 'undefined') {
    return checker.isTypeAssignableTo(
      shape.kind === 'null' ? checker.getNullType() : checker.getUndefinedType(),
      type,
    )
  }
  // A branded type, such as `string & { brand: 'id' }`, is its primitive at run time.
  const parts = type.isIntersection() ? type.types : [type]
  if (parts.some((part) => part.flags & OPEN)) return true
  const primitive = parts.find((part) => part.flags & PRIMITIVE)
  if (primitive) return admitsPrimitive(primitive, shape, typed)
  if (type.flags & NULLISH) return false

  const required = type
    .getProperties()
    .filter(isRequired)
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('__@'))
  if (shape.kind === 'promise')
    return required.every((name) => name in Promise.prototype) || isPromiseType(type)
  if (shape.kind === 'array')
    return checker.isArrayLikeType(type) || required.every((name) => name in Array.prototype)
  if (shape.kind === 'object') return !(shape.fields && checker.isArrayType(type))
  const sample = Object(
    { string: '', number: 0, boolean: false, bigint: 0n, symbol: Symbol() }[shape.kind],
  ) as object
  return !(type.flags & TypeFlags.NonPrimitive) && required.every((name) => name in sample)
}

function admitsPrimitive(type: ts.Type, shape: Shape, { checker, isInferred }: TypedCall): boolean {
  if (!(shape.kind in PRIMITIVES) || !(type.flags & PRIMITIVES[shape.kind as keyof typeof PRIMITIVES]))
    return false
  if (!('value' in shape) || shape.value === undefined || isInferred) return true
  // The members of a numeric enum may be flags, which combine.
  if (type.flags & TypeFlags.EnumLike && shape.kind === 'number') return true
  if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === String(shape.value)
  return type.isLiteral() ? type.value === shape.value : true
}

export function describeTypes({ types, path }: Part, { checker, type }: TypedCall): string {
  const names = path.length === 0 ? [type] : types
  const text = [...new Set(names.map((one) => checker.typeToString(one)))].join(' | ')
  return shorten(text.replace('false | true', 'boolean'), 100)
}

export function describeShape(shape: Shape): string {
  if (shape.kind === 'promise') return 'a promise'
  if ('value' in shape) return JSON.stringify(shape.value)
  if (shape.kind === 'null' || shape.kind === 'undefined') return shape.kind
  return `${shape.kind === 'object' || shape.kind === 'array' ? 'an' : 'a'} ${shape.kind}`
}
