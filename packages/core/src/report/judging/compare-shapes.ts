// Compares one claimed shape with the real shapes at its place. An argument is judged more leniently than an answer,
// because the real tests pass only a few of the things that a member accepts.
import {
  isAtom,
  OBSERVABLE,
  optionsOf,
  type Container,
  type Emissions,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import { EMITTED, ERROR, pathTo, stepInto } from '../../contracts/signatures/signature.js'
import { asUntestedCase, type Discrepancy } from './discrepancy.js'
import { isDataKey, judgeMissingFields, similarField } from './renames.js'
import {
  isEmptyCollection,
  isNullishType,
  kindOfObject,
  typeNameOf,
  type ObjectPool,
  type Observed,
  type ShapePool,
} from './shape-pool.js'

/** Fakes in a pool are compared one by one, so only this many are looked at. */
const MAX_FAKES = 64

/** A place in a call, with what the real calls had there. `argument` counts from 1, and is undefined in the outcome. */
interface ComparedPlace {
  readonly real: ShapePool
  readonly argument: number | undefined
  readonly path: string
}

export function compareShape(claimed: Shape, place: ComparedPlace): Discrepancy[] {
  const { real, argument } = place
  // The pool is empty where the real collections all were, or where a `fulfills` says `never`. It then backs any shape.
  if (real.isEmpty) return []
  return optionsOf(claimed).flatMap((option) => {
    const type = typeNameOf(option)
    if (type === 'unknown' || real.has('unknown')) return []
    if (!real.has(type)) return [typeDiscrepancy(option, place)]
    if (option.kind === 'container') return compareContainerContents(option, place)
    if (option.kind !== 'object') return []
    if (argument) return comparePassedObject(option, place)
    return option.emissions
      ? compareObservable(option, option.emissions, place)
      : compareReturnedObject(option, place)
  })
}

function typeDiscrepancy(claimed: Shape, place: ComparedPlace): Discrepancy {
  const { real } = place
  const type = typeNameOf(claimed)
  // A claimed `null` is best explained by a real call with `undefined`, and the other way round.
  const typeToShow = isNullishType(type) ? (type === 'null' ? 'undefined' : 'null') : real.valueTypes[0]
  const { call } = (real.ofType(typeToShow ?? '')[0] ?? real.observed[0]) as Observed
  return { ...place, kind: 'shape', claimed, call, contradicts: isTypeContradicted(claimed, place) }
}

/** Whether a type that no real call had at this place is a mismatch, and not just an untested case. */
function isTypeContradicted(claimed: Shape, { real, argument, path }: ComparedPlace): boolean {
  const type = typeNameOf(claimed)
  const types = real.valueTypes
  if (isNullishType(type)) return !argument && (real.has('null') || real.has('undefined'))
  // A real method that only gave `undefined` is taken to be void. One that gave `null` has values in other cases.
  if (types.length === 0) return !argument && (path === '' || path === EMITTED) && !real.has('null')
  // A member of `fake.deep` or `mockDeep` is a function, even where it stands for an object.
  if (type === 'function' ? real.has('object') : type === 'object' && real.has('function')) return false
  return !argument || !isOneForMany(claimed, real)
}

/** Whether one side passes an item and the other a list of such items. Many members take both: `string | string[]`. */
function isOneForMany(claimed: Shape, real: ShapePool): boolean {
  const lists = ['Array', 'Set'] as const
  if (claimed.kind === 'container' && lists.some((name) => name === claimed.name))
    return optionsOf(claimed.of[0] as Shape).every((item) => real.has(typeNameOf(item)))
  return lists.some((name) => real.contents(name).has(typeNameOf(claimed)))
}

function compareContainerContents(claimed: Container, place: ComparedPlace): Discrepancy[] {
  return claimed.of.flatMap((part, index) => {
    const real = place.real.contents(claimed.name, index)
    return compareShape(part, { ...place, real, path: place.path + stepInto(claimed, index) })
  })
}

/** The paths at which the claim has items, and the real collections were all empty. */
export function unseenItems(claimed: Shape, real: ShapePool, path = ''): string[] {
  return optionsOf(claimed).flatMap((shape) => {
    if (!real.has(typeNameOf(shape))) return []
    if (shape.kind === 'object' && shape.emissions)
      return unseenItems(shape.emissions.values, real.objects.emitted('values'), path + EMITTED)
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

function classDiscrepancy(claimed: ObjectShape, place: ComparedPlace, contradicts = false): Discrepancy[] {
  const { call } = place.real.objects.observed[0] as Observed
  return [{ ...place, kind: 'class', claimed, call, contradicts }]
}

function fieldDiscrepancy(
  key: string,
  claimed: ObjectShape,
  real: ObjectPool,
  place: ComparedPlace,
): Discrepancy {
  const { call } = real.observed[0] as Observed
  const path = pathTo(place.path, key)
  return { ...place, kind: 'field', path, claimed: claimed.fields.get(key), call, contradicts: false }
}

/** Compares the fields that the real objects have too, and names the others. */
function compareSharedFields(
  claimed: ObjectShape,
  real: ObjectPool,
  place: ComparedPlace,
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

/** Whether the claimed fake has only a name, and the real objects are named fakes, so that only names can be compared. */
function areOnlyNamedFakes({ names, fields }: ObjectShape, real: ObjectPool): boolean {
  const isNamedFake = ({ shape }: Observed<ObjectShape>): boolean => shape.isOpen && shape.names.length > 0
  return names.length > 0 && fields.size === 0 && real.observed.slice(0, MAX_FAKES).every(isNamedFake)
}

function isSameFake({ isOpen, names: [name] }: ObjectShape, real: ObjectPool): boolean {
  return isOpen && name !== undefined && real.ofKind('open').extending(name).size > 0
}

/** The fields of an instance that hold data, without its methods and the getters whose values are unknown. */
export function dataFieldsOf({ fields }: ObjectShape): [string, Shape][] {
  return [...fields].filter(([, field]) => !isAtom(field, 'unknown') && !isAtom(field, 'function'))
}

/** Compares an object in an answer. A stub may leave out fields that the real answer has. */
function compareReturnedObject(claimed: ObjectShape, place: ComparedPlace): Discrepancy[] {
  const { objects } = place.real
  if (isSameFake(claimed, objects)) return []
  if (claimed.isOpen && areOnlyNamedFakes(claimed, objects)) return classDiscrepancy(claimed, place)
  const isInstance = kindOfObject(claimed) === 'instance'
  const real = isInstance ? objects.extending(claimed.names[0] as string) : objects
  if (real.size === 0) return classDiscrepancy(claimed, place, !mayStandFor(claimed, objects))
  const shown = isInstance ? { ...claimed, fields: new Map(dataFieldsOf(claimed)) } : claimed
  const { found, missing } = compareSharedFields(shown, real, place)
  if (missing.length === 0) return found
  return [
    ...judgeMissingFields(missing, claimed, real).map(({ key, ...verdict }) => ({
      ...fieldDiscrepancy(key, claimed, real, place),
      ...verdict,
    })),
    ...found,
    ...compareDictionaryValues(missing, claimed, real, place),
  ]
}

/** Compares an Observable by what it emitted. Its class doesn't count, so that a `Subject` can stand for any. */
function compareObservable(claimed: ObjectShape, emissions: Emissions, place: ComparedPlace): Discrepancy[] {
  const { objects } = place.real
  const ofClass = objects.extending(OBSERVABLE).size > 0 ? [] : compareReturnedObject(claimed, place)
  if (ofClass.length > 0) return ofClass
  const compare = (part: keyof Emissions, step: string): Discrepancy[] => {
    const inner = { ...place, real: objects.emitted(part), path: place.path + step }
    if (!inner.real.isEmpty) return compareShape(emissions[part], inner)
    const { call } = objects.observed[0] as Observed
    return optionsOf(emissions[part])
      .filter((shape) => !isAtom(shape, 'unknown'))
      .map((shape) => ({ ...inner, kind: 'emission', claimed: shape, call, contradicts: false }))
  }
  // Another class of error is an untested case, as it is for a rejection.
  return [...compare('values', EMITTED), ...compare('error', ERROR).map(asUntestedCase)]
}

/** Compares the values of two dictionaries. Their keys may differ, but their values must have one type. */
function compareDictionaryValues(
  missing: readonly string[],
  claimed: ObjectShape,
  real: ObjectPool,
  place: ComparedPlace,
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

/** Whether an instance of a class that the real member never gave may still fit that member's return type. */
function mayStandFor({ names, fields }: ObjectShape, real: ObjectPool): boolean {
  const [realName = ''] = (real.observed[0] as Observed<ObjectShape>).shape.names
  const isOfSeveralClasses = real.named(realName).size < real.ofKind('instance').size
  if (isOfSeveralClasses || real.ofKind('open').size > 0) return true
  // A generator and an async generator have the same methods, but `for…of` takes only the first.
  if (names.includes('AsyncGenerator') !== (realName === 'AsyncGenerator')) return false
  if (names.some((name) => real.extending(name).size > 0)) return true
  const methods = [...fields].filter(([, field]) => isAtom(field, 'function')).map(([key]) => key)
  const members = methods.length > 0 ? methods : [...fields.keys()]
  return members.length > 0 && members.every((key) => real.hasField(key))
}

/** Compares an object in an argument. An instance, a fake and a plain object fit each other if their fields do. */
function comparePassedObject(claimed: ObjectShape, place: ComparedPlace): Discrepancy[] {
  const { objects } = place.real
  const { names, fields } = claimed
  const isRelatedClass =
    names.some((name) => objects.named(name).size > 0) ||
    (names[0] !== undefined && objects.extending(names[0]).size > 0)
  if (isRelatedClass) return []
  if (claimed.isOpen) {
    if (areOnlyNamedFakes(claimed, objects)) return classDiscrepancy(claimed, place)
    const lacking = [...fields.keys()].filter((key) => !objects.hasField(key))
    return lacking.map((key) => fieldDiscrepancy(key, claimed, objects, place))
  }
  const fakes = objects.ofKind('open').observed.slice(0, MAX_FAKES)
  if (fakes.some(({ shape }) => [...shape.fields.keys()].every((key) => fields.has(key)))) return []
  const [plain, instances] = [objects.ofKind('plain'), objects.ofKind('instance')]
  if (names.length > 0) return hasFieldsOf(claimed, plain) ? [] : classDiscrepancy(claimed, place)
  if (fields.size > 0 && instances.size > 0 && comparePassedFields(claimed, instances, place).length === 0)
    return []
  return plain.size > 0 ? comparePassedFields(claimed, plain, place) : classDiscrepancy(claimed, place)
}

/** Whether an instance has the fields of the real plain objects. It may have more, such as methods. */
function hasFieldsOf({ fields }: ObjectShape, plain: ObjectPool): boolean {
  return (
    [...fields.keys()].some((key) => plain.hasField(key)) && plain.required.every((key) => fields.has(key))
  )
}

/** Compares the fields of an argument. It must have each field that all real arguments had, which may be required. */
function comparePassedFields(claimed: ObjectShape, real: ObjectPool, place: ComparedPlace): Discrepancy[] {
  const { found, missing } = compareSharedFields(claimed, real, place)
  const { call, shape: first } = real.observed[0] as Observed<ObjectShape>
  const isMethod = (key: string): boolean => first.names.length > 0 && real.field(key).has('function')
  return [
    ...missing.map((key) => {
      const movedTo = similarField(key, claimed, real)
      return { ...fieldDiscrepancy(key, claimed, real, place), movedTo, contradicts: movedTo !== undefined }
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
