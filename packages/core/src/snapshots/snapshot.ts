// Takes the snapshot of a call's arguments: reads each, reuses the earlier copies that are up to date, and copies the rest.
import { Map, Proxy } from '../base/built-ins.js'
import { isObject } from '../reflection/reflection.js'
import type { Snapshot } from '../state/call-types.js'
import type { CopyStore, Parts } from '../state/copy-types.js'
import { runState } from '../state/run-state.js'
import { copiedValuesOf, fillCopy, startCopy } from './copier.js'
import { mayBeIncomplete, registerCopy } from './copies.js'
import { InstanceMemory } from './instance-memory.js'
import { readGraph } from './parts.js'
import { outdatedAmong, readOrReuse, shareCopies } from './sharing.js'
import { leaveUncopied, PartlyCopied, type UncopiedArgument } from './uncopied.js'

/** The bound on the copies of one test. */
const MAX_MEGABYTES = 200

/** The copies of a smaller call are not offered to later ones, since the records for that cost more than they save. */
const MIN_SHARED_BYTES = 2000

/** Estimates the memory that the copies of these objects take in V8, with the records that we keep of each. */
function bytesToCopy(graph: readonly Parts[]): number {
  let total = 0
  for (const { isInstance, size, bytes } of graph)
    total += (isInstance ? 800 + 24 * size : 200 + 8 * size) + (bytes?.length ?? 0)
  return total
}

/** Recording never throws. If there is no memory for a buffer, or a polyfill refuses a clone, the original is kept. */
function tryStartCopy(parts: Parts): object | undefined {
  try {
    return startCopy(parts)
  } catch {
    return undefined
  }
}

/** Gives each object of `graph` a new copy. `found` has all their children. */
function makeCopies(graph: readonly Parts[], found: ReadonlyMap<object, Parts>): void {
  const started = graph.flatMap((parts) => {
    const fields = tryStartCopy(parts)
    if (!fields) return []
    const memory = parts.isInstance ? new InstanceMemory(parts, fields) : undefined
    // No function that takes an `ArrayBuffer` would take a proxy of one.
    parts.copy = memory && parts.kind !== 'bytes' ? new Proxy(fields, memory) : fields
    registerCopy(parts.copy, parts.original, memory, mayBeIncomplete(parts))
    return { parts, fields, memory }
  })
  for (const { parts, fields, memory } of started) {
    const values = copiedValuesOf(parts, (value) => found.get(value)?.copy)
    fillCopy(fields, parts, values)
    memory?.keepValues(values)
  }
}

/** The arguments as they are now. `owner` is the test, or outside tests the double, whose bound the copies count toward. */
export function takeSnapshot(args: readonly unknown[], owner: { copies?: CopyStore }): Snapshot {
  if (!args.some(isObject) || !runState.settings.snapshotArguments)
    return { args: [...args], isCopied: false }
  const store = (owner.copies ??= { bytes: 0, shared: undefined })
  const found = new Map<object, Parts>()
  const uncopied: UncopiedArgument[] = []
  let copied: Parts[] = []
  let bytesOfCall = 0
  const copyArgument = (value: unknown, position: number): unknown => {
    if (!isObject(value)) return value
    const graph = readGraph(value, found, (each) => readOrReuse(each, store.shared))
    if (!graph) {
      uncopied.push(leaveUncopied(value, position, 'it held over 500,000 values'))
      return value
    }
    const fresh = store.shared ? outdatedAmong(graph, found) : graph
    const bytes = bytesToCopy(fresh)
    if (store.bytes + bytes > MAX_MEGABYTES * 1e6) {
      for (const { original } of graph) found.delete(original)
      uncopied.push(leaveUncopied(value, position, `the copies of a test may take only ${MAX_MEGABYTES} MB`))
      return value
    }
    store.bytes += bytes
    bytesOfCall += bytesToCopy(graph)
    makeCopies(fresh, found)
    copied = copied.concat(fresh)
    return found.get(value)?.copy ?? value
  }
  const copiedArgs = args.map(copyArgument)
  if (bytesOfCall >= MIN_SHARED_BYTES) shareCopies(copied, store)
  return uncopied.length > 0 ? new PartlyCopied(copiedArgs, uncopied) : { args: copiedArgs, isCopied: true }
}
