// Holds one claimed shape against the real ones at its place. An argument is judged more gently than an answer: the
// real tests pass only a few of the things that a member accepts, while what it gave is its own doing.
import { pathTo, stepInto } from '../../contracts/signatures/paths.js'
import {
  isAtom,
  optionsOf,
  type Container,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import type { Discrepancy } from './discrepancy.js'
import { isDataKey, judgeMissingFields, similarField } from './renames.js'
import {
  isEmptyCollection,
  isNullish,
  kindOfObject,
  typeOf,
  type ObjectPool,
  type Observed,
  type ShapePool,
} from './shape-pool.js'

/** So many fakes at one place are tried one by one. */
const MAX_FAKES = 64

interface RealPart {
  readonly real: ShapePool
  readonly argument: number | undefined
  readonly path: string
}

export function compareShape(claimed: Shape, place: RealPart): Discrepancy[] {
  const { real, argument } = place
  return optionsOf(claimed).flatMap((option) => {
    const type = typeOf(option)
    if (type === 'unknown' || real.has('unknown')) return []
    if (!real.has(type)) return [otherType(option, place)]
    if (option.kind === 'container') return compareContents(option, place)
    if (option.kind !== 'object') return []
    return argument ? comparePassedObject(option, place) : compareGivenObject(option, place)
  })
}

function otherType(claimed: Shape, place: RealPart): Discrepancy {
  const { real } = place
  const type = typeOf(claimed)
  const telling = isNullish(type) ? (type === 'null' ? 'undefined' : 'null') : real.valueTypes[0]
  const { call } = (real.ofType(telling ?? '')[0] ?? real.observed[0]) as Observed
  return { ...place, kind: 'shape', claimed, call, contradicts: isTypeContradicted(claimed, place) }
}

function isTypeContradicted(claimed: Shape, { real, argument, path }: RealPart): boolean {
  const type = typeOf(claimed)
  const types = real.valueTypes
  if (isNullish(type)) return !argument && (real.has('null') || real.has('undefined'))
  // Nothing always gives `null`, but much gives nothing at all.
  if (types.length === 0) return !argument && path === '' && !real.has('null')
  // A deep fake or mock is a function, whatever it stands for.
  if (type === 'function' ? real.has('object') : type === 'object' && real.has('function')) return false
  return !argument || !isOneForMany(claimed, real)
}

/** Many members take one thing or a list of them. */
function isOneForMany(claimed: Shape, real: ShapePool): boolean {
  const lists = ['Array', 'Set'] as const
  if (claimed.kind === 'container' && lists.some((name) => name === claimed.name))
    return optionsOf(claimed.of[0] as Shape).every((item) => real.has(typeOf(item)))
  return lists.some((name) => real.contents(name).has(typeOf(claimed)))
}

/** Where the real collections were all empty, they stand for any. */
function compareContents(claimed: Container, place: RealPart): Discrepancy[] {
  return claimed.of.flatMap((part, index) => {
    const real = place.real.contents(claimed.name, index)
    return real.isEmpty
      ? []
      : compareShape(part, { ...place, real, path: place.path + stepInto(claimed, index) })
  })
}

/** The paths at which the claim has items, and the real collections were all empty. */
export function unseenItems(claimed: Shape, real: ShapePool, path = ''): string[] {
  return optionsOf(claimed).flatMap((shape) => {
    if (!real.has(typeOf(shape))) return []
    if (shape.kind === 'object')
      return [...shape.fields].flatMap(([key, field]) =>
        field.kind === 'atom' ? [] : unseenItems(field, real.objects.field(key), pathTo(path, key)),
      )
    if (shape.kind !== 'container' || isEmptyCollection(shape)) return []
    return shape.of.flatMap((part, index) => {
      const [contents, inner] = [real.contents(shape.name, index), path + stepInto(shape, index)]
      return contents.isEmpty ? [inner] : unseenItems(part, contents, inner)
    })
  })
}

function otherClass(claimed: ObjectShape, place: RealPart, contradicts = false): Discrepancy[] {
  const { call } = place.real.objects.observed[0] as Observed
  return [{ ...place, kind: 'class', claimed, call, contradicts }]
}

function missingField(key: string, claimed: ObjectShape, real: ObjectPool, place: RealPart): Discrepancy {
  const { call } = real.observed[0] as Observed
  const path = pathTo(place.path, key)
  return { ...place, kind: 'field', path, claimed: claimed.fields.get(key), call, contradicts: false }
}

/** Compares the fields that the real objects have too, and names the others. */
function compareFields(
  claimed: ObjectShape,
  real: ObjectPool,
  place: RealPart,
): { found: Discrepancy[]; missing: string[] } {
  const missing: string[] = []
  const found = [...claimed.fields].flatMap(([key, field]) => {
    if (isAtom(field, 'undefined') && real.isOptional(key)) return []
    if (real.hasField(key))
      return compareShape(field, { ...place, real: real.field(key), path: pathTo(place.path, key) })
    missing.push(key)
    return []
  })
  return { found, missing }
}

/** Two fakes that have nothing but their names. */
function isOtherFake({ names, fields }: ObjectShape, real: ObjectPool): boolean {
  const isNamedFake = ({ shape }: Observed<ObjectShape>): boolean => shape.isOpen && shape.names.length > 0
  return names.length > 0 && fields.size === 0 && real.observed.slice(0, MAX_FAKES).every(isNamedFake)
}

function isSameFake({ isOpen, names: [name] }: ObjectShape, real: ObjectPool): boolean {
  return isOpen && name !== undefined && real.ofKind('open').extending(name).size > 0
}

/** Without the members that an instance lists only by their names. */
export function givenFields({ fields }: ObjectShape): [string, Shape][] {
  return [...fields].filter(([, field]) => !isAtom(field, 'unknown') && !isAtom(field, 'function'))
}

/** An answer may be a part of the real one. */
function compareGivenObject(claimed: ObjectShape, place: RealPart): Discrepancy[] {
  const { objects } = place.real
  if (isSameFake(claimed, objects)) return []
  if (claimed.isOpen && isOtherFake(claimed, objects)) return otherClass(claimed, place)
  const isInstance = kindOfObject(claimed) === 'instance'
  const real = isInstance ? objects.extending(claimed.names[0] as string) : objects
  if (real.size === 0) return otherClass(claimed, place, !mayStandFor(claimed, objects))
  const shown = isInstance ? { ...claimed, fields: new Map(givenFields(claimed)) } : claimed
  const { found, missing } = compareFields(shown, real, place)
  if (missing.length === 0) return found
  return [
    ...judgeMissingFields(missing, claimed, real).map(({ key, ...verdict }) => ({
      ...missingField(key, claimed, real, place),
      ...verdict,
    })),
    ...found,
    ...compareEntries(missing, claimed, real, place),
  ]
}

/** A dictionary's keys may be any, but its values are of one kind. */
function compareEntries(
  missing: readonly string[],
  claimed: ObjectShape,
  real: ObjectPool,
  place: RealPart,
): Discrepancy[] {
  const keys = [...(real.observed[0] as Observed<ObjectShape>).shape.fields.keys()]
  const types = new Set(keys.flatMap((key) => real.field(key).valueTypes))
  if (!keys.every(isDataKey) || types.size !== 1) return []
  const values = real.field(keys[0] as string)
  return missing
    .filter(isDataKey)
    .flatMap((key) =>
      compareShape(claimed.fields.get(key) as Shape, {
        ...place,
        real: values,
        path: pathTo(place.path, key),
      }),
    )
    .filter(({ contradicts }) => contradicts)
}

/** Whether an instance of a class that the real one never gave could still be what its type promises. */
function mayStandFor({ names, fields }: ObjectShape, real: ObjectPool): boolean {
  const [realName = ''] = (real.observed[0] as Observed<ObjectShape>).shape.names
  const isOfSeveralClasses = real.named(realName).size < real.ofKind('instance').size
  if (isOfSeveralClasses || real.ofKind('open').size > 0) return true
  // They have the same methods, and no loop takes both.
  if (names.includes('AsyncGenerator') !== (realName === 'AsyncGenerator')) return false
  if (names.some((name) => real.extending(name).size > 0)) return true
  const methods = [...fields].filter(([, field]) => isAtom(field, 'function')).map(([key]) => key)
  const members = methods.length > 0 ? methods : [...fields.keys()]
  return members.length > 0 && members.every((key) => real.hasField(key))
}

function comparePassedObject(claimed: ObjectShape, place: RealPart): Discrepancy[] {
  const { objects } = place.real
  const { names, fields } = claimed
  const isKin =
    names.some((name) => objects.named(name).size > 0) ||
    (names[0] !== undefined && objects.extending(names[0]).size > 0)
  if (isKin) return []
  if (claimed.isOpen) {
    if (isOtherFake(claimed, objects)) return otherClass(claimed, place)
    const lacking = [...fields.keys()].filter((key) => !objects.hasField(key))
    return lacking.map((key) => missingField(key, claimed, objects, place))
  }
  const fakes = objects.ofKind('open').observed.slice(0, MAX_FAKES)
  if (fakes.some(({ shape }) => [...shape.fields.keys()].every((key) => fields.has(key)))) return []
  const [plain, instances] = [objects.ofKind('plain'), objects.ofKind('instance')]
  if (names.length > 0) return hasFieldsOf(claimed, plain) ? [] : otherClass(claimed, place)
  if (fields.size > 0 && instances.size > 0 && comparePassedFields(claimed, instances, place).length === 0)
    return []
  return plain.size > 0 ? comparePassedFields(claimed, plain, place) : otherClass(claimed, place)
}

/** An instance may have more: its methods, and what it keeps for itself. */
function hasFieldsOf({ fields }: ObjectShape, plain: ObjectPool): boolean {
  return (
    [...fields.keys()].some((key) => plain.hasField(key)) && plain.required.every((key) => fields.has(key))
  )
}

/** An argument may not be a part of the real ones: what they all had may be needed. */
function comparePassedFields(claimed: ObjectShape, real: ObjectPool, place: RealPart): Discrepancy[] {
  const { found, missing } = compareFields(claimed, real, place)
  const { call, shape: first } = real.observed[0] as Observed<ObjectShape>
  const isMethod = (key: string): boolean => first.names.length > 0 && real.field(key).has('function')
  return [
    ...missing.map((key) => {
      const movedTo = similarField(key, claimed, real)
      return { ...missingField(key, claimed, real, place), movedTo, contradicts: movedTo !== undefined }
    }),
    ...found,
    ...real.required
      .filter((key) => !claimed.fields.has(key) && !isMethod(key))
      .map((key): Discrepancy => {
        const path = pathTo(place.path, key)
        return { ...place, kind: 'shape', path, real: real.field(key), call, contradicts: false }
      }),
  ]
}
