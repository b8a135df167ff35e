// The stubs of one member in one state. A long list has an index, which finds those that a call could match.
import { Map, Math, Set } from '../base/built-ins.js'
import { isObjectLike } from '../reflection/reflection.js'
import type { Answer, Call, Stub, StubIndex, StubList } from '../state/call-types.js'

const MAX_UNINDEXED = 8

/** Positive if `a` answers ahead of `b`: `stubNext` in the order written, then the most specific, then the newest. */
export function precedence(a: Stub, b: Stub): number {
  if (a.isNext !== b.isNext) return a.isNext ? 1 : -1
  return a.isNext ? b.order - a.order : a.specificity - b.specificity || a.order - b.order
}

/** Finds where the stub is, or belongs, in a list that is sorted by rising precedence. */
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

/** Only primitives are keys: an object may be a matcher or change later, and `undefined` may be an omitted argument. */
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

function addToList(stub: Stub): void {
  const { list } = stub
  insert(list, stub)
  if (list.index) {
    insert(branchFor(list.index, stub), stub)
  } else if (list.stubs.length > MAX_UNINDEXED) {
    list.index = newIndex()
    for (const each of list.stubs) insert(branchFor(list.index, each), each)
  }
}

/** A stub joins its list with its first answer. One from `stubNext` that is used up joins again with a further one. */
export function addAnswers(stub: Stub, answers: readonly Answer[]): void {
  if (stub.answers.length === 0 || stub.list.spent?.delete(stub)) addToList(stub)
  for (const answer of answers) stub.answers.push(answer)
}

/** Gives the answer that is next in turn. Once a stub has used all its answers, the last one repeats. */
export function nextAnswerOf({ answers, used }: Stub): Answer | undefined {
  return answers[Math.min(used, answers.length - 1)]
}

/** Counts a use of the stub. One from `stubNext` leaves its list with its last answer. */
export function useAnswer(stub: Stub): void {
  stub.used++
  if (!stub.isNext || stub.used < stub.answers.length) return
  const { list } = stub
  remove(list, stub)
  if (list.index) remove(branchFor(list.index, stub), stub)
  ;(list.spent ??= new Set()).add(stub)
}

/** Gives sorted lists that between them hold every stub that could match the call, and some that don't. */
export function candidatesFor(list: StubList, call: Call): (readonly Stub[])[] {
  if (!list.index) return [list.stubs]
  const candidates: Stub[][] = []
  let index: StubIndex | undefined = list.index
  for (let position = 0; index; index = index.next?.get(call.snapshot.args[position++]))
    candidates.push(index.stubs)
  return candidates
}
