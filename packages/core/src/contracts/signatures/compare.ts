// Whether what the real collaborator did backs a claim, and if not, where they first differ.
import {
  container,
  isAtom,
  optionsOf,
  printKey,
  UNDEFINED,
  UNKNOWN,
  type Container,
  type ObjectShape,
  type Shape,
} from './shape.js'
import type { Ending, Signature } from './signature.js'

export type Difference =
  | { readonly kind: 'count' | 'ending' }
  | {
      readonly kind: 'shape'
      /** The position of the argument, from 1. Undefined for the answer. */
      readonly argument: number | undefined
      readonly path: string
      /** Undefined for a field that is missing. */
      readonly claimed: Shape | undefined
      readonly real: Shape | undefined
    }

export interface Comparison {
  readonly difference: Difference | undefined
  /** How much was alike before the difference. The nearest evidence has the most. */
  readonly likeness: number
  /** The claim has items where the real collection was empty, so those were never seen. */
  readonly isVacuous: boolean
  /** The first difference inside the items of a collection in the answer, whatever differs before it. */
  readonly inItems: Difference | undefined
}

/** Arguments that all fit count for more than any part of an answer. */
const ARGUMENTS_FIT = 1e6

class Comparer {
  likeness = 0
  isVacuous = false
  inItems: Difference | undefined
  #argument: number | undefined
  /** A stub shows values, each of which the real one must have given. A type lists those that are allowed. */
  readonly #isType: boolean

  constructor(isType: boolean) {
    this.#isType = isType
  }

  arguments(claimed: readonly Shape[], real: readonly Shape[]): Difference | undefined {
    if (claimed.length === real.length) this.likeness++
    for (let index = 0; index < Math.max(claimed.length, real.length); index++) {
      this.#argument = index + 1
      const difference = this.#shapes(claimed[index], real[index], '')
      if (difference) return claimed[index] && real[index] ? difference : { kind: 'count' }
    }
    this.#argument = undefined
    this.likeness = ARGUMENTS_FIT
    return undefined
  }

  endings(claimed: Ending, real: Ending | undefined): Difference | undefined {
    // A promise that nobody looked into may have ended either way.
    const seen: Ending | undefined =
      real?.kind === 'rejects' && claimed.kind === 'returns' && isUnseenPromise(claimed.shape)
        ? { kind: 'returns', shape: container('Promise', UNKNOWN) }
        : real
    if (claimed.kind !== seen?.kind) return { kind: 'ending' }
    this.likeness++
    return this.#shapes(claimed.shape, seen.shape, '')
  }

  #differ(claimed: Shape | undefined, real: Shape | undefined, path: string): Difference {
    return { kind: 'shape', argument: this.#argument, path, claimed, real }
  }

  /** A shape that is missing counts as `undefined`. */
  #shapes(claimed: Shape | undefined, real: Shape | undefined, path: string): Difference | undefined {
    const [wanted, found] = [claimed ?? UNDEFINED, real ?? UNDEFINED]
    if (isAtom(wanted, 'unknown') || (this.#argument && !this.#isType && isAtom(found, 'unknown')))
      return undefined
    if (this.#isType && found.kind === 'container' && isAnyObject(wanted) && found.name !== 'Promise')
      return undefined
    if (wanted.kind === 'union' || found.kind === 'union') return this.#unions(wanted, found, path)
    if (wanted.kind === 'object' && found.kind === 'object') return this.#objects(wanted, found, path)
    if (wanted.kind === 'object' || found.kind === 'object' || wanted.name !== found.name) {
      return this.#differ(claimed, real, path)
    }
    this.likeness++
    return wanted.kind === 'container' ? this.#contents(wanted, found as Container, path) : undefined
  }

  #contents(claimed: Container, real: Container, path: string): Difference | undefined {
    for (const [index, wanted] of claimed.of.entries()) {
      const found = real.of[index] as Shape
      if (claimed.name === 'Promise') return this.#shapes(wanted, found, path)
      if (optionsOf(found).length === 0) {
        this.isVacuous ||= optionsOf(wanted).length > 0
        continue
      }
      const step = claimed.name !== 'Map' ? '[]' : index === 0 ? '[key]' : '[value]'
      const difference = this.#shapes(wanted, found, path + step)
      if (!this.#argument) this.inItems ??= difference
      if (difference) return difference
    }
    return undefined
  }

  #unions(claimed: Shape, real: Shape, path: string): Difference | undefined {
    const [each, some] = this.#isType ? [real, claimed] : [claimed, real]
    for (const option of optionsOf(each)) {
      const tries = optionsOf(some).map((other) => {
        const trial = new Comparer(this.#isType)
        trial.#argument = this.#argument
        const difference = this.#isType
          ? trial.#shapes(other, option, path)
          : trial.#shapes(option, other, path)
        return comparisonOf(trial, difference)
      })
      const best = bestOf(tries)
      this.likeness += best?.likeness ?? 0
      this.isVacuous ||= best?.isVacuous ?? false
      if (best && !best.difference) continue
      if (best?.likeness) return best.difference
      return this.#isType ? this.#differ(claimed, option, path) : this.#differ(option, real, path)
    }
    return undefined
  }

  #objects(claimed: ObjectShape, real: ObjectShape, path: string): Difference | undefined {
    const isArgument = this.#argument !== undefined
    const [wanted, found] = [claimed.names[0], real.names[0]]
    const isKin =
      real.names.includes(wanted as string) ||
      (isArgument && !this.#isType && claimed.names.includes(found as string))
    if (claimed.isOpen && real.isOpen && isKin) return undefined
    if (claimed.isOpen || (real.isOpen && isArgument && !this.#isType)) {
      const [open, other] = claimed.isOpen ? [claimed, real] : [real, claimed]
      if (other.isOpen && wanted && found && open.fields.size === 0) return this.#differ(claimed, real, path)
      const lacking = [...open.fields.keys()].find((key) => !other.fields.has(key))
      if (lacking === undefined) return isArgument ? undefined : this.#fields(claimed, real, path)
      return this.#differ(claimed.fields.get(lacking), real.fields.get(lacking), pathTo(path, lacking))
    }
    if (wanted === undefined ? isArgument && found !== undefined : !isKin)
      return this.#differ(claimed, real, path)
    // A class is known by its name, but for what its fake was given.
    if (wanted !== undefined && !this.#isType)
      return isArgument ? undefined : this.#fields(withGivenFields(claimed), real, path)
    const difference = this.#fields(claimed, real, path)
    if (difference || !isArgument || wanted !== undefined) return difference
    // An answer may be a part of the real one. An argument may not.
    for (const [key, field] of real.fields) {
      const extra = claimed.fields.has(key) ? undefined : this.#shapes(undefined, field, pathTo(path, key))
      if (extra) return extra
    }
    return undefined
  }

  /** A getter is not run, so of its field only the presence is known. */
  #field(claimed: Shape, real: Shape | undefined, path: string): Difference | undefined {
    if (this.#isType) return this.#shapes(claimed, real, path)
    if (isAtom(claimed, 'unknown') && !real) return this.#differ(claimed, real, path)
    return isAtom(real, 'unknown') ? undefined : this.#shapes(claimed, real, path)
  }

  #fields(claimed: ObjectShape, real: ObjectShape, path: string): Difference | undefined {
    this.likeness++
    let first: Difference | undefined
    // All fields are compared, so that the likeness does not depend on their order.
    for (const [key, field] of claimed.fields) {
      const difference = this.#field(field, real.fields.get(key), pathTo(path, key))
      first ??= difference
    }
    return first
  }
}

function isAnyObject(shape: Shape): boolean {
  return shape.kind === 'object' && shape.isOpen && shape.names.length + shape.fields.size === 0
}

/** Without the members that are listed only by their names. */
function withGivenFields(shape: ObjectShape): ObjectShape {
  const given = [...shape.fields].filter(
    ([, field]) => !isAtom(field, 'unknown') && !isAtom(field, 'function'),
  )
  return { ...shape, fields: new Map(given) }
}

function isUnseenPromise(shape: Shape): boolean {
  return shape.kind === 'container' && shape.name === 'Promise' && isAtom(shape.of[0], 'unknown')
}

function pathTo(path: string, key: string): string {
  return `${path}${path && '.'}${printKey(key)}`
}

function comparisonOf(
  { likeness, isVacuous, inItems }: Comparer,
  difference: Difference | undefined,
): Comparison {
  return { difference, likeness, isVacuous, inItems }
}

function rankOf({ difference, isVacuous, likeness }: Comparison): number {
  return difference ? likeness : isVacuous ? Number.MAX_SAFE_INTEGER : Infinity
}

/** A full fit, or else a vacuous one, or else the nearest miss. The first among equals. */
export function bestOf<C extends Comparison>(comparisons: readonly C[]): C | undefined {
  let best: C | undefined
  for (const comparison of comparisons) if (!best || rankOf(comparison) > rankOf(best)) best = comparison
  return best
}

/** With `type`, the claim is what a user wrote for `toFulfill`, where a union lists alternatives. */
export function compare(
  claim: Signature,
  real: Signature,
  reading: 'sample' | 'type' = 'sample',
): Comparison {
  const comparer = new Comparer(reading === 'type')
  const difference =
    comparer.arguments(claim.args, real.args) ?? (claim.ending && comparer.endings(claim.ending, real.ending))
  return comparisonOf(comparer, difference)
}
