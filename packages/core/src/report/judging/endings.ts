// The ways in which a member ends, coarsely: each is a case that its consumers have to handle.
import { append, byText } from '../../contracts/signatures/lists.js'
import { optionsOf, type Shape } from '../../contracts/signatures/shape.js'
import type { Ending, Signature } from '../../contracts/signatures/signature.js'
import { outline } from './outline.js'
import { isEmptyCollection, isNullish, typeOf, type SeenCall } from './shape-pool.js'

export const UNAWAITED = 'returns a promise'

/** An ending with no union at its top, and with its promise opened. */
interface SingleEnding {
  readonly verb: Ending['kind'] | 'resolves'
  readonly shape: Shape
}

export interface WayToEnd {
  /** As the baseline has it: `returns a value`, `resolves null`, `throws NotFound`. */
  readonly name: string
  /** The same for each base class of its error. */
  readonly broader: readonly string[]
  readonly kind: 'value' | 'nothing' | 'failure'
  readonly calls: readonly SeenCall[]
}

function singlesOf(ending: Ending | undefined): SingleEnding[] {
  if (!ending) return []
  return optionsOf(ending.shape).flatMap((shape): SingleEnding[] =>
    ending.kind === 'returns' && shape.kind === 'container' && shape.name === 'Promise'
      ? optionsOf(shape.of[0] as Shape).map((value) => ({ verb: 'resolves', shape: value }))
      : [{ verb: ending.kind, shape }],
  )
}

function classify({ verb, shape }: SingleEnding): Omit<WayToEnd, 'calls'> {
  const type = typeOf(shape)
  if (verb === 'throws' || verb === 'rejects') {
    const [own = type, ...bases] = shape.kind === 'object' ? shape.names : []
    return { name: `${verb} ${own}`, broader: bases.map((base) => `${verb} ${base}`), kind: 'failure' }
  }
  if (isNullish(type)) return { name: `${verb} ${type}`, broader: [], kind: 'nothing' }
  const name = verb === 'resolves' && type === 'unknown' ? UNAWAITED : `${verb} a value`
  return { name, broader: [], kind: 'value' }
}

export function waysToEnd(calls: readonly SeenCall[]): WayToEnd[] {
  const ways = new Map<string, Omit<WayToEnd, 'calls'>>()
  const callsOf = new Map<string, SeenCall[]>()
  for (const call of calls) {
    for (const way of singlesOf(call.signature.ending).map(classify)) {
      if (!ways.has(way.name)) ways.set(way.name, way)
      append(callsOf, way.name, call)
    }
  }
  return [...ways.values()]
    .sort((a, b) => byText(a.name, b.name))
    .map((way) => ({ ...way, calls: callsOf.get(way.name) as SeenCall[] }))
}

/** Gives the test of whether the consumers have met a way to end. A stub's error stands for those that extend it. */
export function coverageBy(claims: readonly Signature[]): (way: WayToEnd) => boolean {
  const stubbed = new Set(claims.flatMap(({ ending }) => singlesOf(ending).map((one) => classify(one).name)))
  // With no stub at all, `undefined` is what they have been getting.
  if (stubbed.size === 0) stubbed.add('returns undefined').add('resolves undefined')
  return ({ name, broader }) => stubbed.has(name) || broader.some((base) => stubbed.has(base))
}

/** For a reader: one for each verb and each type or class. */
export function describeEndings(calls: readonly SeenCall[]): string[] {
  const shown = new Map<string, SingleEnding>()
  for (const single of calls.flatMap(({ signature }) => singlesOf(signature.ending))) {
    const { verb, shape } = single
    const key = `${verb} ${(shape.kind === 'object' && shape.names[0]) || typeOf(shape)}`
    const known = shown.get(key)
    if (!known || isEmptyCollection(known.shape)) shown.set(key, single)
  }
  const describe = (single: SingleEnding): string =>
    classify(single).name === UNAWAITED
      ? `${UNAWAITED} that nobody awaited`
      : `${single.verb} ${outline(single.shape)}`
  return [...shown.values()].map(describe).sort(byText)
}
