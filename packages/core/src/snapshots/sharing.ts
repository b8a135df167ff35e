// Lets the calls of a test share the copy of an object that has not changed. A large argument that is passed again and
// again then takes memory only for what is new in it.
import { Map, WeakMap } from '../base/built-ins.js'
import { bytesOf } from '../reflection/kinds.js'
import type { CopyStore, Parts } from '../state/copy-types.js'
import { runState } from '../state/run-state.js'
import { hasSameFields, haveSameItems, haveSameOutline, readParts } from './parts.js'

/** Gives the object's earlier parts, with their copy, if the object itself is unchanged. Otherwise it reads new ones. */
export function readOrReuse(value: object, shared: WeakMap<object, Parts> | undefined): Parts | undefined {
  const earlier = shared?.get(value)
  if (earlier?.kind === 'plain' && hasSameFields(earlier)) return earlier
  const parts = readParts(value, 'instances too')
  const isSame =
    earlier &&
    earlier.prototype === parts?.prototype &&
    haveSameOutline(earlier, parts) &&
    haveSameItems(earlier.values, parts.values)
  return isSame ? earlier : parts
}

/** Gives the objects of `graph` that need a new copy: those that have changed, and all that lead to one of those. */
export function outdatedAmong(graph: readonly Parts[], found: Map<object, Parts>): Parts[] {
  const outdated = graph.filter(({ copy }) => !copy)
  const reused = graph.filter(({ copy, children }) => copy && children.length > 0)
  const renew = (parts: Parts): void => {
    if (found.get(parts.original) !== parts) return
    const renewed = { ...parts, copy: undefined, readAt: runState.clock }
    found.set(parts.original, renewed)
    outdated.push(renewed)
  }
  // A child that was copied again for another call or argument looks unchanged, but its holder has the older copy.
  for (const parts of reused)
    if (parts.children.some((child) => (found.get(child)?.readAt ?? 0) > parts.readAt)) renew(parts)
  if (outdated.length === 0) return outdated
  const holders = holdersAmong(reused)
  // The loop also reaches the holders that it appends.
  for (const { original } of outdated) holders.get(original)?.forEach(renew)
  return outdated
}

/** Offers new copies to later calls. */
export function shareCopies(copied: readonly Parts[], store: CopyStore): void {
  const shared = (store.shared ??= new WeakMap<object, Parts>())
  for (const parts of copied) {
    if (!parts.copy) continue
    // The parts take memory too, which counts once for each original, since only its latest are kept.
    if (!shared.has(parts.original)) store.bytes += 300 + 24 * parts.size
    // The bytes of `parts` are a view of the original, which would follow its changes.
    shared.set(parts.original, parts.bytes ? { ...parts, bytes: bytesOf(parts.copy) } : parts)
  }
}

/** From each child to the objects that hold it. */
function holdersAmong(graph: readonly Parts[]): Map<object, Parts[]> {
  const holders = new Map<object, Parts[]>()
  for (const parts of graph) {
    for (const child of parts.children) {
      if (!holders.get(child)?.push(parts)) holders.set(child, [parts])
    }
  }
  return holders
}
