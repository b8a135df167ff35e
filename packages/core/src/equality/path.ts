// A pair of values in a comparison, and the path that leads to it.
import { Array, Map, String } from '../base/built-ins.js'
import { MAX_STRING, print } from '../text/print.js'
import { escapeControls, printMember } from '../text/words.js'

/** One link of a path: a key, an index, the key of a map, or a method that was called. */
export type Step = string | symbol | number | { readonly mapKey: unknown } | { readonly method: string }

/** Two values to compare, and the path to them from the root pair. */
export interface Pair {
  readonly actual: unknown
  readonly expected: unknown
  readonly parent?: Pair
  readonly step?: Step
  /** How many objects the pair lies within. The default is 0. */
  readonly depth?: number
  /** `expected` is only a part of `actual`: some of its fields, or some at every depth. */
  readonly part?: 'fields' | 'deep' | undefined
  /** A part demands this field, and `actual` has none. */
  readonly isMissing?: boolean
  /** The nearest expected instance that the pair lies within. */
  readonly holder?: object | undefined
  /** How many of the objects on the path a getter or a proxy gave. */
  readonly getters?: number | undefined
  /** How many getters on the path make a new value at each read. */
  readonly computed?: number | undefined
}

/** What a pair passes on to the pairs within it. */
export type Place = Pick<Pair, 'depth' | 'holder' | 'getters' | 'computed'>

/** The place of the values one level down. */
export function within({ depth = 0, holder, getters, computed }: Pair): Place {
  return { depth: depth + 1, holder, getters, computed }
}

const MAX_STEPS = 12
const STEPS_AT_EACH_END = 4
const NAME = /^[A-Za-z_$][\w$]*$/

function printStep(step: Step, owner: unknown): string {
  if (typeof step === 'object')
    return 'method' in step ? `.${escapeControls(step.method)}()` : `.get(${print(step.mapKey)})`
  if (String(step).length > MAX_STRING) return `[${print(step)}]`
  if (typeof step === 'symbol') return printMember(step)
  if (typeof step === 'number' || (Array.isArray(owner) && /^\d+$/.test(step))) return `[${step}]`
  return NAME.test(step) ? `.${step}` : `[${print(step)}]`
}

/** The pairs from the root down to this one. */
export function lineageOf(pair: Pair): Pair[] {
  const lineage: Pair[] = []
  for (let link: Pair | undefined = pair; link; link = link.parent) lineage.push(link)
  return lineage.reverse()
}

/** Gives a path such as `tags[0]`. That of the root pair is empty. */
export function printPath(pair: Pair): string {
  const links = lineageOf(pair).slice(1)
  const text = (some: readonly Pair[]): string =>
    some.map(({ step, parent }) => printStep(step as Step, (parent as Pair).actual)).join('')
  const skipped = links.length - 2 * STEPS_AT_EACH_END
  const path =
    links.length > MAX_STEPS
      ? `${text(links.slice(0, STEPS_AT_EACH_END))}…(${skipped} more)…${text(links.slice(-STEPS_AT_EACH_END))}`
      : text(links)
  return path.replace(/^\./, '')
}

/** A map whose keys are the two values of a pair. */
export class PairMap<V> {
  readonly #byExpected = new Map<unknown, Map<unknown, V>>()

  get({ actual, expected }: Pair): V | undefined {
    return this.#byExpected.get(expected)?.get(actual)
  }

  set({ actual, expected }: Pair, value: V): void {
    this.#byExpected.set(
      expected,
      (this.#byExpected.get(expected) ?? new Map<unknown, V>()).set(actual, value),
    )
  }
}
