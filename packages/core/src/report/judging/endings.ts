// Sorts the outcomes of a member into a few ways to end. Each is a case that the member's consumers have to handle.
import { byText, sortedByKey } from '../../contracts/signatures/lists.js'
import { optionsOf, type Shape } from '../../contracts/signatures/shape.js'
import type { Ending, Signature } from '../../contracts/signatures/signature.js'
import { outlineShape } from './outline.js'
import { getOrCreate, isEmptyCollection, isNullishType, typeNameOf, type SeenCall } from './shape-pool.js'

export const UNAWAITED = 'returns a promise'

/**
 * One option of an ending's union. A promise counts as `resolves`, with the shape of its value. An Observable also
 * `emits`, or `errors with`, what a subscription got.
 */
interface SingleEnding {
  readonly verb: Ending['kind'] | 'resolves' | 'emits' | 'errors with'
  readonly shape: Shape
}

export interface WayToEnd {
  /** The name in the baseline, such as `returns a value`, `resolves null`, `throws NotFound`. */
  readonly name: string
  /** The names that the base classes of the error would give, such as `throws Error`. */
  readonly broader: readonly string[]
  readonly kind: 'value' | 'nothing' | 'failure'
  readonly calls: readonly SeenCall[]
}

function splitEmissions({ verb, shape }: SingleEnding): SingleEnding[] {
  if (shape.kind !== 'object' || !shape.emissions) return [{ verb, shape }]
  return [
    { verb, shape: { ...shape, emissions: undefined } },
    ...optionsOf(shape.emissions.values).map((value): SingleEnding => ({ verb: 'emits', shape: value })),
    ...optionsOf(shape.emissions.error).map((error): SingleEnding => ({ verb: 'errors with', shape: error })),
  ]
}

function splitEnding(ending: Ending | undefined): SingleEnding[] {
  if (!ending) return []
  const singles = optionsOf(ending.shape).flatMap((shape): SingleEnding[] =>
    ending.kind === 'returns' && shape.kind === 'container' && shape.name === 'Promise'
      ? optionsOf(shape.of[0] as Shape).map((value) => ({ verb: 'resolves', shape: value }))
      : [{ verb: ending.kind, shape }],
  )
  return singles.flatMap(splitEmissions)
}

function classifyEnding({ verb, shape }: SingleEnding): Omit<WayToEnd, 'calls'> {
  const type = typeNameOf(shape)
  if (verb === 'throws' || verb === 'rejects' || verb === 'errors with') {
    const [own = type, ...bases] = shape.kind === 'object' ? shape.names : []
    return { name: `${verb} ${own}`, broader: bases.map((base) => `${verb} ${base}`), kind: 'failure' }
  }
  if (isNullishType(type)) return { name: `${verb} ${type}`, broader: [], kind: 'nothing' }
  const name = verb === 'resolves' && type === 'unknown' ? UNAWAITED : `${verb} a value`
  return { name, broader: [], kind: 'value' }
}

/** Whether a text is a name that `classifyEnding` can give. */
export function isEndingName(text: string): boolean {
  return (
    text === UNAWAITED ||
    /^(?:(?:returns|resolves|emits) (?:a value|null|undefined)$|(?:throws|rejects|errors with) )/.test(text)
  )
}

export function waysToEnd(calls: readonly SeenCall[]): WayToEnd[] {
  const ways = new Map<string, WayToEnd & { calls: SeenCall[] }>()
  for (const call of calls) {
    for (const way of splitEnding(call.signature.ending).map(classifyEnding))
      getOrCreate(ways, way.name, () => ({ ...way, calls: [] })).calls.push(call)
  }
  return sortedByKey(ways).map(([, way]) => way)
}

/** Gives a function that says whether some stub ends in a given way. A stub's error covers its subclasses. */
export function coverageBy(claims: readonly Signature[]): (way: WayToEnd) => boolean {
  const stubbed = new Set(
    claims.flatMap(({ ending }) => splitEnding(ending).map((one) => classifyEnding(one).name)),
  )
  // If nothing stubs the member, its fakes have been answering `undefined`.
  if (stubbed.size === 0) stubbed.add('returns undefined').add('resolves undefined')
  return ({ name, broader }) => stubbed.has(name) || broader.some((base) => stubbed.has(base))
}

/** Lists the real endings for the report, with one for each verb and each type or class. */
export function describeEndings(calls: readonly SeenCall[]): string[] {
  const shown = new Map<string, SingleEnding>()
  for (const single of calls.flatMap(({ signature }) => splitEnding(signature.ending))) {
    const { verb, shape } = single
    const key = `${verb} ${(shape.kind === 'object' && shape.names[0]) || typeNameOf(shape)}`
    const known = shown.get(key)
    if (!known || isEmptyCollection(known.shape)) shown.set(key, single)
  }
  const describe = (single: SingleEnding): string =>
    classifyEnding(single).name === UNAWAITED
      ? `${UNAWAITED} that nobody awaited`
      : `${single.verb} ${outlineShape(single.shape)}`
  return [...shown.values()].map(describe).sort(byText)
}
