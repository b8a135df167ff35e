// Several classes may play one role. A stub of the role stands for each, so one that differs is named.
import { append, byText } from '../../contracts/signatures/lists.js'
import type { Evidence } from '../../contracts/signatures/records.js'
import type { Signature } from '../../contracts/signatures/signature.js'
import { ArgumentPools, CallPool, isFailure } from './call-pool.js'
import type { Discrepancy } from './discrepancy.js'
import { waysToEnd, type WayToEnd } from './endings.js'
import type { SeenCall } from './shape-pool.js'

interface Implementation {
  readonly name: string
  readonly pool: CallPool
  /** The arguments with which it didn't fail. */
  readonly accepted: ArgumentPools
  /** Its errors that no stub covers and not all implementations have, with the arguments that led to each. */
  readonly ownFailures: readonly { readonly way: WayToEnd; readonly args: ArgumentPools }[]
}

/** One implementation against those that back a claim. */
export interface Dissent {
  readonly name: string
  readonly others: readonly string[]
  readonly discrepancy: Discrepancy
}

/** One implementation fails for arguments that others answer, and no stub covers that. */
export interface Divergence {
  readonly implementation: string
  /** `throws NotFound` */
  readonly ending: string
  readonly others: readonly string[]
  /** Where its test made the call. */
  readonly at: string
}

function callsByName(subject: string, calls: readonly SeenCall[]): Map<string, SeenCall[]> {
  const byName = new Map<string, SeenCall[]>()
  for (const { signature, entries } of calls) {
    const own = new Map<string, Evidence[]>()
    for (const entry of entries) append(own, entry.by ?? subject, entry)
    for (const [name, some] of own) append(byName, name, { signature, entries: some })
  }
  return byName
}

export class Implementations {
  readonly #all: readonly Implementation[] = []
  /** Those that back a stub's answer which another one contradicts. */
  readonly #withOwnStubs = new Set<string>()

  constructor(
    subject: string,
    claims: readonly Signature[],
    calls: readonly SeenCall[],
    isCovered: (way: WayToEnd) => boolean,
  ) {
    const byName = callsByName(subject, calls)
    if (byName.size < 2) return
    const all = [...byName]
      .sort(([a], [b]) => byText(a, b))
      .map(([name, own]) => ({ name, own, ways: waysToEnd(own) }))
    const sharers = new Map<string, string[]>()
    for (const { name, ways } of all) for (const way of ways) append(sharers, way.name, name)
    const isOwnFailure = (way: WayToEnd): boolean =>
      way.kind === 'failure' && !isCovered(way) && (sharers.get(way.name)?.length ?? 0) < all.length
    this.#all = all.map(({ name, own, ways }) => ({
      name,
      pool: new CallPool(own),
      accepted: new ArgumentPools(own.filter(({ signature }) => !isFailure(signature.ending))),
      ownFailures: ways.filter(isOwnFailure).map((way) => ({ way, args: new ArgumentPools(way.calls) })),
    }))
    for (const claim of claims.filter(({ ending }) => ending?.kind === 'returns')) {
      const judged = this.#judged(claim)
      if (!judged.some(({ found }) => found.some(({ contradicts }) => contradicts))) continue
      for (const { name, found } of judged) if (found.length === 0) this.#withOwnStubs.add(name)
    }
  }

  /** A role that may give a promise lets an implementation answer at once. */
  #judged({ ending }: Signature): (Implementation & { readonly found: Discrepancy[] })[] {
    return this.#all.map((one) => ({ ...one, found: one.pool.compareAwaited(ending) }))
  }

  /** The first that contradicts an outcome which others back, or that fails in its place. */
  dissentFrom(claim: Signature): Dissent | undefined {
    const judged = this.#judged(claim)
    const backers = judged.filter(({ found }) => found.length === 0)
    if (backers.length === 0) return undefined
    const others = backers.map(({ name }) => name)
    for (const { name, found, ownFailures } of judged) {
      // Each may answer with a class of its own. What the others do too is only the one case that its tests have.
      const contradiction = found.find(
        ({ contradicts, kind, call }) =>
          contradicts &&
          kind !== 'class' &&
          !backers.some(({ pool }) => pool.compareOutcome(call.signature.ending).length === 0),
      )
      // Where each has stubs of its own, the role is generic, as a repository of users and of orders is.
      if (contradiction && !this.#withOwnStubs.has(name)) return { name, others, discrepancy: contradiction }
      const never = found.find(({ path, kind }) => path === '' && kind !== 'class')
      const failure =
        never && !isFailure(claim.ending) && ownFailures.find(({ args }) => args.fit(claim.args))
      if (failure && !backers.every((backer) => failsSo(backer, failure.way))) {
        const call = failure.way.calls[0] as SeenCall
        return { name, others, discrepancy: { ...never, kind: 'ending', contradicts: true, call } }
      }
    }
    return undefined
  }

  get divergences(): Divergence[] {
    return this.#all.flatMap(({ name, ownFailures }) =>
      ownFailures.flatMap(({ way }) => {
        const { signature, entries } = way.calls[0] as SeenCall
        const others = this.#all
          .filter((other) => !failsSo(other, way) && other.accepted.fit(signature.args))
          .map((other) => other.name)
        const { at, test = at } = entries[0] as Evidence
        return others.length > 0 ? [{ implementation: name, ending: way.name, others, at: test }] : []
      }),
    )
  }
}

function failsSo({ ownFailures }: Implementation, { name }: WayToEnd): boolean {
  return ownFailures.some(({ way }) => way.name === name)
}
