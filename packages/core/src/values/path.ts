import { MAX_STRING, print } from './print.js'
import { printMember } from './words.js'

export type Step = string | symbol | number | { readonly mapKey: unknown }

/** Two values to compare, and the way to them from the two at the top. */
export interface Pair {
  readonly actual: unknown
  readonly expected: unknown
  readonly parent?: Pair
  readonly step?: Step
  /** How many objects it lies within. None, if left out. */
  readonly depth?: number
  /** The fields below were read like any property, not only from the object's own. */
  readonly readsGetters?: boolean
}

const MAX_STEPS = 12
const STEPS_AT_EACH_END = 4
const NAME = /^[A-Za-z_$][\w$]*$/

function printStep(step: Step, owner: unknown): string {
  if (typeof step === 'object') return `.get(${print(step.mapKey)})`
  if (String(step).length > MAX_STRING) return `[${print(step)}]`
  if (typeof step === 'symbol') return printMember(step)
  if (typeof step === 'number' || (Array.isArray(owner) && /^\d+$/.test(step))) return `[${step}]`
  return NAME.test(step) ? `.${step}` : `[${print(step)}]`
}

/** The pairs from the top down to this one. */
export function lineageOf(pair: Pair): Pair[] {
  const lineage: Pair[] = []
  for (let link: Pair | undefined = pair; link; link = link.parent) lineage.push(link)
  return lineage.reverse()
}

/** `tags[0]`, or nothing for the top pair. */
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
