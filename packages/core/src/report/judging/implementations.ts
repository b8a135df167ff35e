// Compares the classes that play one role. A stub of the role stands for each, so the report names one that differs.
import { append, groupByKey, sortedByKey } from '../../contracts/signatures/lists.js'
import type { Evidence } from '../../contracts/signatures/records.js'
import type { Signature } from '../../contracts/signatures/signature.js'
import { ArgumentPools, CallPool, endsInFailure } from './call-pool.js'
import { asUntestedCase, type Discrepancy } from './discrepancy.js'
import { waysToEnd, type WayToEnd } from './endings.js'
import type { Generics } from './generics.js'
import type { SeenCall } from './shape-pool.js'

interface Implementation {
  readonly name: string
  readonly pool: CallPool
  /** The arguments of the calls that didn't fail. */
  readonly accepted: ArgumentPools
  /** The errors that no stub covers and that not all implementations have, with the arguments that led to each. */
  readonly ownFailures: readonly { readonly way: WayToEnd; readonly args: ArgumentPools }[]
}

/** The implementation `name` contradicts a claim that the `others` back. */
interface Disagreement {
  readonly name: string
  readonly others: readonly string[]
  readonly discrepancy: Discrepancy
}

/** One implementation fails for arguments that others answer, and no stub covers that. */
export interface Divergence {
  readonly implementation: string
  /** How the implementation fails, as in `throws NotFound`. */
  readonly ending: string
  readonly others: readonly string[]
  /** Where the implementation's test made the call. */
  readonly at: string
}

function callsByImplementation(subject: string, calls: readonly SeenCall[]): Map<string, SeenCall[]> {
  const byName = new Map<string, SeenCall[]>()
  for (const { signature, entries } of calls) {
    for (const [name, own] of groupByKey(entries, ({ by }) => by ?? subject))
      append(byName, name, { signature, entries: own })
  }
  return byName
}

export class Implementations {
  readonly #all: readonly Implementation[] = []
  /** The names of the implementations that back a stub's answer which another implementation contradicts. */
  readonly #withOwnStubs = new Set<string>()
  readonly #generics: Generics

  constructor(
    subject: string,
    claims: readonly Signature[],
    calls: readonly SeenCall[],
    isCovered: (way: WayToEnd) => boolean,
    generics: Generics,
  ) {
    this.#generics = generics
    const byName = callsByImplementation(subject, calls)
    if (byName.size < 2) return
    const all = sortedByKey(byName).map(([name, own]) => ({ name, own, ways: waysToEnd(own) }))
    const sharers = groupByKey(
      all.flatMap(({ ways }) => ways),
      ({ name }) => name,
    )
    const isOwnFailure = (way: WayToEnd): boolean =>
      way.kind === 'failure' && !isCovered(way) && (sharers.get(way.name)?.length ?? 0) < all.length
    this.#all = all.map(({ name, own, ways }) => ({
      name,
      pool: new CallPool(own),
      accepted: new ArgumentPools(own.filter(({ signature }) => !endsInFailure(signature.ending))),
      ownFailures: ways.filter(isOwnFailure).map((way) => ({ way, args: new ArgumentPools(way.calls) })),
    }))
    for (const claim of claims.filter(({ ending }) => ending?.kind === 'returns')) {
      const judged = this.#compareWithEach(claim)
      if (!judged.some(({ found }) => found.some(({ contradicts }) => contradicts))) continue
      for (const { name, found } of judged) if (found.length === 0) this.#withOwnStubs.add(name)
    }
  }

  /** Compares a claim's outcome with each implementation. One that answers at once fits a stub that gives a promise. */
  #compareWithEach(claim: Signature): (Implementation & { readonly found: Discrepancy[] })[] {
    const relax = (one: Discrepancy): Discrepancy =>
      this.#generics.isContradiction(one, claim) ? one : asUntestedCase(one)
    return this.#all.map((one) => ({ ...one, found: one.pool.compareAwaited(claim.ending).map(relax) }))
  }

  /** The first implementation that contradicts an outcome which others back, or that fails where they give it. */
  findDisagreement(claim: Signature): Disagreement | undefined {
    const judged = this.#compareWithEach(claim)
    const backers = judged.filter(({ found }) => found.length === 0)
    if (backers.length === 0) return undefined
    const others = backers.map(({ name }) => name)
    for (const { name, found, ownFailures } of judged) {
      // Two differences are harmless: an answer of the implementation's own class, and an answer that a backer gives too.
      const contradiction = found.find(
        ({ contradicts, kind, call }) =>
          contradicts &&
          kind !== 'class' &&
          !backers.some(({ pool }) => pool.compareOutcome(call.signature.ending).length === 0),
      )
      // An implementation with stubs of its own plays a generic role, as in `Repository<User>` and `Repository<Order>`.
      if (contradiction && !this.#withOwnStubs.has(name)) return { name, others, discrepancy: contradiction }
      const unbacked = found.find(
        ({ path, kind }) => (path === '' && kind !== 'class') || kind === 'emission',
      )
      const failure =
        unbacked && !endsInFailure(claim.ending) && ownFailures.find(({ args }) => args.fit(claim.args))
      if (failure && !backers.every((backer) => hasOwnFailure(backer, failure.way))) {
        const call = failure.way.calls[0] as SeenCall
        return { name, others, discrepancy: { ...unbacked, kind: 'ending', contradicts: true, call } }
      }
    }
    return undefined
  }

  get divergences(): Divergence[] {
    return this.#all.flatMap(({ name, ownFailures }) =>
      ownFailures.flatMap(({ way }) => {
        const { signature, entries } = way.calls[0] as SeenCall
        const others = this.#all
          .filter((other) => !hasOwnFailure(other, way) && other.accepted.fit(signature.args))
          .map((other) => other.name)
        const { at, test = at } = entries[0] as Evidence
        return others.length > 0 ? [{ implementation: name, ending: way.name, others, at: test }] : []
      }),
    )
  }
}

function hasOwnFailure({ ownFailures }: Implementation, { name }: WayToEnd): boolean {
  return ownFailures.some(({ way }) => way.name === name)
}
