// The stubs of one member in one state. Past a few, an index finds those that a call's arguments could match.
import type { Site } from '../base/site.js'
import type { Test } from '../lifecycle/timeline.js'
import { isObjectLike } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { hasUserTesters } from '../values/user-testers.js'
import type { Answer } from './answers.js'
import type { Call } from './call.js'

export interface Stub {
  readonly member: MemberName
  /** Undefined without `.with`. */
  readonly args: readonly unknown[] | undefined
  readonly specificity: number
  readonly order: number
  readonly test: Test | undefined
  readonly answers: Answer[]
  used: number
  expected: boolean
  /** Contracts compare its values too. */
  exact: boolean
  /** Where it was written. Noted only for an listener. */
  readonly site: Site | undefined
}

/** The stubs of one member in one state. */
export interface StubList {
  /** Best last. */
  stubs: Stub[]
  index: StubIndex | undefined
}

/** A tree of stubs by the primitives that their arguments start with. */
export interface StubIndex {
  /** Those whose primitives end here, best last. */
  stubs: Stub[]
  next: Map<unknown, StubIndex> | undefined
}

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
function insert(holder: StubList | StubIndex, stub: Stub): void {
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

export function addToList(list: StubList, stub: Stub): void {
  insert(list, stub)
  if (list.index) {
    addToIndex(list.index, stub)
  } else if (list.stubs.length > MAX_UNINDEXED) {
    list.index = newIndex()
    for (const each of list.stubs) addToIndex(list.index, each)
  }
}

/** All stubs that match the call, best last, and some that don't: a `Map` takes -0 for 0, for one. */
export function candidatesOn(list: StubList, call: Call): readonly Stub[] {
  if (!list.index || hasUserTesters()) return list.stubs
  let candidates = NO_STUBS
  let position = 0
  for (
    let index: StubIndex | undefined = list.index;
    index;
    index = index.next?.get(call.argumentAt(position++))
  ) {
    candidates = merged(candidates, index.stubs)
  }
  return candidates
}
