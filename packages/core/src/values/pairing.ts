import { world } from '../state/world.js'

/**
 * Gives each wanted item a partner of its own among `items`, and returns the first left without one, if any.
 * Taking the first that fits is not enough: `arg.any()` could take the only partner of a literal.
 */
export function unpaired<W, I>(
  wanted: readonly W[],
  items: readonly I[],
  fits: (item: I, wanted: W) => boolean,
): W[] {
  const captures = world.matching?.captures
  const capturesBefore = captures?.length ?? 0
  const holders = new Map<number, number>()

  const place = (want: number, tried: Set<number>): boolean => {
    const take = (free: boolean): boolean => {
      // Both sides are often in the same order, so the search starts at the same position.
      for (let step = 0; step < items.length; step++) {
        const index = (want + step) % items.length
        const holder = holders.get(index)
        if (free !== (holder === undefined) || tried.has(index)) continue
        if (!fits(items[index] as I, wanted[want] as W)) continue
        tried.add(index)
        if (holder !== undefined && !place(holder, tried)) continue
        holders.set(index, want)
        return true
      }
      return false
    }
    return take(true) || take(false)
  }

  const left: W[] = []
  for (let want = 0; want < wanted.length && left.length === 0; want++) {
    if (!place(want, new Set())) left.push(wanted[want] as W)
  }
  if (captures && captures.length > capturesBefore) {
    // Captors saw candidates too. Only the final partners count.
    captures.length = capturesBefore
    for (const [index, want] of holders) fits(items[index] as I, wanted[want] as W)
  }
  return left
}
