// The stubs of one member in one layer. Past a few, an index finds those that a call's arguments could match.
import type { Call, Shelf, Stub, StubIndex } from '../state/model.js'
import { isObjectLike } from '../values/kinds.js'
import { hasUserTesters } from '../values/quick-equality.js'

const MAX_UNINDEXED = 8

export const NO_STUBS: readonly Stub[] = []

function bestLast(a: Stub, b: Stub): number {
  return a.specificity - b.specificity || a.order - b.order
}

/** Of two lists that have their best stub last, one that has. */
export function merged(a: readonly Stub[], b: readonly Stub[]): readonly Stub[] {
  return a.length === 0 ? b : b.length === 0 ? a : [...a, ...b].sort(bestLast)
}

/** The stub is the newest, so it goes after all that are no more specific. */
function insert(holder: Shelf | StubIndex, stub: Stub): void {
  const { stubs } = holder
  let at = stubs.length
  while (at > 0 && (stubs[at - 1] as Stub).specificity > stub.specificity) at--
  // Most lists keep their one stub, and `push` would make room for sixteen more.
  if (stubs.length === 0) holder.stubs = [stub]
  else if (at === stubs.length) stubs.push(stub)
  else stubs.splice(at, 0, stub)
}

function newIndex(): StubIndex {
  return { stubs: [], next: undefined }
}

/** An object may be a matcher or change later, and `undefined` also stands for an omitted argument. */
function isIndexable(value: unknown): boolean {
  return value !== undefined && !isObjectLike(value)
}

function addToIndex(root: StubIndex, stub: Stub): void {
  let index = root
  for (const value of stub.args ?? []) {
    if (!isIndexable(value)) break
    const next = (index.next ??= new Map<unknown, StubIndex>())
    index = next.get(value) ?? newIndex()
    next.set(value, index)
  }
  insert(index, stub)
}

export function shelve(shelf: Shelf, stub: Stub): void {
  insert(shelf, stub)
  if (shelf.index) {
    addToIndex(shelf.index, stub)
  } else if (shelf.stubs.length > MAX_UNINDEXED) {
    shelf.index = newIndex()
    for (const each of shelf.stubs) addToIndex(shelf.index, each)
  }
}

/** All stubs that match the call, best last, and some that don't: a `Map` takes -0 for 0, for one. */
export function candidatesOn(shelf: Shelf, call: Call): readonly Stub[] {
  if (!shelf.index || hasUserTesters()) return shelf.stubs
  let candidates = NO_STUBS
  let position = 0
  for (
    let index: StubIndex | undefined = shelf.index;
    index;
    index = index.next?.get(call.argumentAt(position++))
  ) {
    candidates = merged(candidates, index.stubs)
  }
  return candidates
}
