// The arguments of all claims about one member. Types don't reach the files, but a parameter that takes anything
// still shows: tests pass it all sorts of things.
import type { Signature } from '../../contracts/signatures/signature.js'
import type { CallPool } from './call-pool.js'
import type { Discrepancy } from './discrepancy.js'
import { cached, typeOf, type ShapePool } from './shape-pool.js'

/** One type on each side is a contradiction. More are a tag, a key or a payload. */
const MAX_TYPES = 2

export function compareAllArguments(
  claims: readonly Signature[],
  real: CallPool,
): Map<Signature, Discrepancy[]> {
  const all = claims.map((claim) => ({ claim, found: real.compareArguments(claim) }))
  const passed = new Map<ShapePool, Set<string>>()
  for (const { kind, contradicts, claimed, real: pool } of all.flatMap(({ found }) => found)) {
    if (kind === 'shape' && contradicts && claimed)
      cached(passed, pool, () => new Set(pool.valueTypes)).add(typeOf(claimed))
  }
  const relaxed = (discrepancy: Discrepancy): Discrepancy =>
    discrepancy.kind === 'shape' && (passed.get(discrepancy.real)?.size ?? 0) > MAX_TYPES
      ? { ...discrepancy, contradicts: false }
      : discrepancy
  return new Map(all.map(({ claim, found }) => [claim, found.map(relaxed)]))
}
