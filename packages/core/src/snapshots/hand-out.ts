// Gives the values of a snapshot to the user's code. Plain data is copied once more, so that the log can't be changed.
import { Map } from '../base/built-ins.js'
import { isObject } from '../reflection/reflection.js'
import type { Call, Snapshot } from '../state/call-types.js'
import type { Parts } from '../state/copy-types.js'
import { copiedValuesOf, fillCopy, startCopy } from './copier.js'
import { copiedFrom, memoryOf, registerCopy } from './copies.js'
import { readGraph, readParts } from './parts.js'

/** From each object of a snapshot to what the user gets for it. Calls that are handed out together share one. */
export type HandedOut = Map<unknown, object>

/** Copies the plain data in `values`. An instance takes the place of its copy, unless `keepsCopy` says otherwise. */
function copyAgain(
  values: readonly unknown[],
  handedOut: HandedOut,
  keepsCopy?: (copy: object) => boolean,
): unknown[] {
  const readOne = (value: object): Parts | undefined => {
    if (handedOut.has(value)) return undefined
    const memory = memoryOf(value)
    if (!memory) return readParts(value, 'plain data')
    handedOut.set(value, keepsCopy?.(value) ? value : memory.original)
    return undefined
  }
  for (const root of values.filter(isObject)) {
    const graph = readGraph(root, new Map(), readOne) ?? []
    for (const parts of graph) handedOut.set(parts.original, startCopy(parts))
    for (const parts of graph) {
      const copy = handedOut.get(parts.original) as object
      fillCopy(
        copy,
        parts,
        copiedValuesOf(parts, (value) => handedOut.get(value)),
      )
      // An `arg.same` inside one of the runner's matchers must still know the object that was passed.
      if (keepsCopy) registerCopy(copy, copiedFrom(parts.original) ?? parts.original)
    }
  }
  return values.map((value) => handedOut.get(value) ?? value)
}

/** Gives the values with the very instances in the place of their copies. */
export function withOriginals(values: readonly unknown[]): unknown[] {
  return copyAgain(values, new Map())
}

/** Gives values of a snapshot for the user to keep, as captors and queries do. They hold the very instances. */
export function handOut(snapshot: Snapshot, values: readonly unknown[], handedOut?: HandedOut): unknown[] {
  return snapshot.isCopied ? copyAgain(values, handedOut ?? new Map<unknown, object>()) : [...values]
}

/**
 * Gives values of a snapshot for the user's code to judge. An instance is itself, unless it has changed since the call.
 * Then it stays a copy, and is listed in `changed`.
 */
export function asTheyWere(
  values: readonly unknown[],
  handedOut: HandedOut = new Map(),
): { values: unknown[]; changed: readonly object[] } {
  const changed: object[] = []
  const keepsCopy = (copy: object): boolean => {
    const hasChanged = memoryOf(copy)?.hasChanged(copy) === true
    if (hasChanged) changed.push(copy)
    return hasChanged
  }
  return { values: copyAgain(values, handedOut, keepsCopy), changed }
}

/** Gives the arguments of calls to the runner's own matchers. Our equality tester takes a copy for its instance. */
export function forRunner(calls: readonly Call[]): unknown[][] {
  const handedOut: HandedOut = new Map()
  return calls.map(({ snapshot: { isCopied, args } }) =>
    isCopied ? asTheyWere(args, handedOut).values : [...args],
  )
}
