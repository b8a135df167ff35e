// Finds the members whose answer has the type of an argument, as `get<T>(key, fallback: T): T` has.
//
// A stub of such a member may use any type, so a type that the real calls lack is an untested case and no mismatch.
// Types are gone at run time, so the calls must show the link: each real call that has both places has one type at
// both. If the real calls did so with two types, the link is proven. With only one it may be chance, so it then counts
// only outside fields, and only if a stub has a wholly other type at both places. That keeps a mismatch for
// `find(number)=>{ id: number }` against `find(string)=>{ id: string }`.
import {
  isAtom,
  OBSERVABLE,
  optionsOf,
  type Container,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import { EMITTED, pathTo, stepInto, type Signature } from '../../contracts/signatures/signature.js'
import type { Discrepancy } from './discrepancy.js'
import { getOrCreate, isEmptyCollection, typeNameOf, type SeenCall } from './shape-pool.js'

/** Only so many places in a call's arguments, and in its answer, are looked at. The outermost come first. */
const MAX_PLACES = 16

interface Place {
  /** The position of the argument, from 1, or undefined in the answer. */
  readonly argument: number | undefined
  readonly path: string
  /** Whether the place is inside a promise, which its path doesn't show. */
  readonly isPromised: boolean
  readonly isInField: boolean
}

/** What one call has at a place, apart from `undefined` and `unknown`. */
interface Part extends Place {
  readonly shapes: Shape[]
}

/** The parts of one call, by the keys of their places. */
interface CallParts {
  readonly ofArguments: ReadonlyMap<string, Part>
  readonly ofAnswer: ReadonlyMap<string, Part>
}

/** A place in the arguments and one in the answer that had the same type in each real call. */
interface Link {
  /** The parts of the first real call that had both places. */
  readonly source: Part
  readonly target: Part
  /** Whether another real call had another type there. */
  isProven: boolean
}

function keyOfPlace({ argument, path, isPromised }: Place): string {
  return `${argument} ${isPromised} ${path}`
}

function innerPlacesOf(shape: Shape, place: Place): [Shape, Place][] {
  const { path } = place
  if (shape.kind === 'container') {
    const isPromised = place.isPromised || shape.name === 'Promise'
    return shape.of.map((part, index) => [
      part,
      { ...place, isPromised, path: path + stepInto(shape, index) },
    ])
  }
  if (shape.kind !== 'object') return []
  if (shape.emissions) return [[shape.emissions.values, { ...place, path: path + EMITTED }]]
  return [...shape.fields]
    .filter(([, field]) => !isAtom(field, 'function'))
    .map(([key, field]) => [field, { ...place, isInField: true, path: pathTo(path, key) }])
}

/** Whether the shape shows a type of its own. A promise and an Observable only deliver one. */
function showsType(shape: Shape): boolean {
  if (shape.kind === 'object') return !shape.names.includes(OBSERVABLE)
  return !['undefined', 'unknown', 'Promise'].includes(typeNameOf(shape))
}

function partsOf(
  roots: readonly Shape[],
  argumentAt: (index: number) => number | undefined,
): Map<string, Part> {
  const parts = new Map<string, Part>()
  const queue = roots.map((shape, index): [Shape, Place] => [
    shape,
    { argument: argumentAt(index), path: '', isPromised: false, isInField: false },
  ])
  for (const [shape, place] of queue) {
    for (const option of optionsOf(shape)) {
      if (showsType(option))
        getOrCreate(parts, keyOfPlace(place), () => ({ ...place, shapes: [] })).shapes.push(option)
      if (queue.length < MAX_PLACES)
        queue.push(...innerPlacesOf(option, place).slice(0, MAX_PLACES - queue.length))
    }
  }
  return parts
}

function partsOfCall({ args, ending }: Signature): CallParts {
  return {
    ofArguments: partsOf(args, (index) => index + 1),
    ofAnswer: partsOf(ending?.kind === 'returns' ? [ending.shape] : [], () => undefined),
  }
}

/** Objects may be of one type if they share a class or a field. `{}` may be of any. */
function areObjectsAlike(a: ObjectShape, b: ObjectShape): boolean {
  if (a.names.length > 0 && b.names.length > 0) return a.names.some((name) => b.names.includes(name))
  const isEmpty = ({ names, fields }: ObjectShape): boolean => names.length + fields.size === 0
  return isEmpty(a) || isEmpty(b) || [...a.fields.keys()].some((key) => b.fields.has(key))
}

function areContainersAlike(a: Container, b: Container): boolean {
  if (isEmptyCollection(a) || isEmptyCollection(b)) return true
  return a.of.every((part, index) => areAlike(optionsOf(part), optionsOf(b.of[index] as Shape)))
}

/** Whether two lists of options may be of one type. */
function areAlike(some: readonly Shape[], others: readonly Shape[]): boolean {
  return some.some((a) =>
    others.some((b) => {
      if (typeNameOf(a) !== typeNameOf(b)) return false
      if (a.kind === 'object') return areObjectsAlike(a, b as ObjectShape)
      return a.kind !== 'container' || areContainersAlike(a, b as Container)
    }),
  )
}

/** Whether the part holds more than `null`, which a member of any type may take or give for "none". */
function hasValue({ shapes }: Part): boolean {
  return shapes.some((shape) => !isAtom(shape, 'null'))
}

function linksIn(calls: readonly SeenCall[]): Link[] {
  const links = new Map<string, Link | 'broken'>()
  for (const { signature } of calls) {
    const { ofArguments, ofAnswer } = partsOfCall(signature)
    const targets = [...ofAnswer].filter(([, part]) => hasValue(part))
    for (const [sourceKey, source] of [...ofArguments].filter(([, part]) => hasValue(part))) {
      for (const [targetKey, target] of targets) {
        const key = `${sourceKey}\n${targetKey}`
        const link = getOrCreate(links, key, () => ({ source, target, isProven: false }))
        if (link === 'broken') continue
        if (areAlike(source.shapes, target.shapes))
          link.isProven ||= !areAlike(source.shapes, link.source.shapes)
        else links.set(key, 'broken')
      }
    }
  }
  return [...links.values()].filter((link) => link !== 'broken')
}

function isWithin({ argument, path }: Discrepancy, place: Place): boolean {
  if (argument !== place.argument || !path.startsWith(place.path)) return false
  return place.path === '' || /^(?:$|[.[])/.test(path.slice(place.path.length))
}

/** What a claim has at the two places of a link. */
function endsOf(
  { ofArguments, ofAnswer }: CallParts,
  link: Link,
): Record<'passed' | 'answered', Part | undefined> {
  return { passed: ofArguments.get(keyOfPlace(link.source)), answered: ofAnswer.get(keyOfPlace(link.target)) }
}

/** Whether a claim has one type at both places of the link, and another than the first real call had. */
function followsWithOtherType(claim: CallParts, link: Link): boolean {
  const { passed, answered } = endsOf(claim, link)
  if (!passed || !answered) return false
  return areAlike(passed.shapes, answered.shapes) && !areAlike(passed.shapes, link.source.shapes)
}

function explains(link: Link, claim: CallParts, discrepancy: Discrepancy): boolean {
  const { passed, answered } = endsOf(claim, link)
  const follows = passed && answered && areAlike(passed.shapes, answered.shapes)
  const isAnyType = link.isProven || (passed !== undefined && !areAlike(passed.shapes, link.source.shapes))
  if (!isAnyType || discrepancy.kind === 'ending') return false
  const hasAnswer = answered !== undefined && hasValue(answered)
  // Without the argument, as in `get<T>(key)`, the caller picks the answer's type.
  if (isWithin(discrepancy, link.target)) return follows ?? hasAnswer
  // A field with a similar name, as `userId` against `user_id`, is more likely renamed than of another type.
  const isRenamed = discrepancy.kind === 'field' && !link.isProven
  return isWithin(discrepancy, link.source) && !isRenamed && (follows === true || !hasAnswer)
}

/** The links between one member's arguments and its answer. They are looked for at the first contradiction. */
export class Generics {
  readonly #claims: readonly Signature[]
  readonly #calls: readonly SeenCall[]
  #links: readonly Link[] | undefined

  constructor(claims: readonly Signature[], calls: readonly SeenCall[]) {
    this.#claims = claims
    this.#calls = calls
  }

  /** The position of the argument whose type the answer follows, if that explains the discrepancy. */
  argumentBehind(discrepancy: Discrepancy, claim: Signature): number | undefined {
    const links = (this.#links ??= this.#findLinks())
    if (links.length === 0) return undefined
    const parts = partsOfCall(claim)
    return links.find((link) => explains(link, parts, discrepancy))?.source.argument
  }

  /** Whether the discrepancy is a contradiction, even for a generic member. */
  isContradiction(discrepancy: Discrepancy, claim: Signature): boolean {
    return discrepancy.contradicts && this.argumentBehind(discrepancy, claim) === undefined
  }

  #findLinks(): Link[] {
    const links = linksIn(this.#calls)
    const claims = links.length > 0 ? this.#claims.map(partsOfCall) : []
    return links.filter(
      (link) =>
        link.isProven ||
        (!link.source.isInField &&
          !link.target.isInField &&
          claims.some((claim) => followsWithOtherType(claim, link))),
    )
  }
}
