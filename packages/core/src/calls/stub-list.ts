// The stubs of one member in one state. Past a few, an index finds those that a call's arguments could match.
import { hasUserTesters } from '../equality/user-testers.js'
import { isObjectLike } from '../reflection/reflection.js'
import type { Answer, Call, Stub, StubIndex, StubList } from '../state/call-types.js'

const MAX_UNINDEXED = 8

/** Positive if `a` answers ahead of `b`: `stubNext` in the order written, then the most specific, then the newest. */
export function precedence(a: Stub, b: Stub): number {
  if (a.isNext !== b.isNext) return a.isNext ? 1 : -1
  return a.isNext ? b.order - a.order : a.specificity - b.specificity || a.order - b.order
}

/** Where the stub is, or belongs, in a list that has its best last. */
function positionIn(stubs: readonly Stub[], stub: Stub): number {
  let low = 0
  let high = stubs.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (precedence(stub, stubs[middle] as Stub) > 0) low = middle + 1
    else high = middle
  }
  return low
}

function insert({ stubs }: StubList | StubIndex, stub: Stub): void {
  stubs.splice(positionIn(stubs, stub), 0, stub)
}

function remove({ stubs }: StubList | StubIndex, stub: Stub): void {
  stubs.splice(positionIn(stubs, stub), 1)
}

function newIndex(): StubIndex {
  return { stubs: [], next: undefined }
}

/** An object may be a matcher or change later, and `undefined` also stands for an omitted argument. */
function isIndexable(value: unknown): boolean {
  return value !== undefined && !isObjectLike(value)
}

function branchFor(root: StubIndex, stub: Stub): StubIndex {
  let index = root
  for (const value of stub.args ?? []) {
    if (!isIndexable(value)) break
    const next = (index.next ??= new Map<unknown, StubIndex>())
    index = next.get(value) ?? newIndex()
    next.set(value, index)
  }
  return index
}

function enlist(stub: Stub): void {
  const { list } = stub
  insert(list, stub)
  if (list.index) {
    insert(branchFor(list.index, stub), stub)
  } else if (list.stubs.length > MAX_UNINDEXED) {
    list.index = newIndex()
    for (const each of list.stubs) insert(branchFor(list.index, each), each)
  }
}

/** A stub is on its list from its first answer on, and a spent one is back with a further answer. */
export function addAnswers(stub: Stub, answers: readonly Answer[]): void {
  if (stub.answers.length === 0 || stub.list.spent?.delete(stub)) enlist(stub)
  for (const answer of answers) stub.answers.push(answer)
}

/** The last answer of a lasting stub repeats. */
export function nextAnswerOf({ answers, used }: Stub): Answer | undefined {
  return answers[Math.min(used, answers.length - 1)]
}

export function useAnswer(stub: Stub): void {
  stub.used++
  if (!stub.isNext || stub.used < stub.answers.length) return
  const { list } = stub
  remove(list, stub)
  if (list.index) remove(branchFor(list.index, stub), stub)
  ;(list.spent ??= new Set()).add(stub)
}

/**
 * Adds lists, each with its best last, that hold all stubs that match the call. They hold some that don't: a `Map`
 * takes -0 for 0, for one.
 */
export function addCandidates(candidates: (readonly Stub[])[], list: StubList, call: Call): void {
  if (!list.index || hasUserTesters()) {
    candidates.push(list.stubs)
    return
  }
  let index: StubIndex | undefined = list.index
  for (let position = 0; index; index = index.next?.get(call.argumentAt(position++))) {
    candidates.push(index.stubs)
  }
}
