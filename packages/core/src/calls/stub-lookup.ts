// Which stubs a double has, and which of them answers a call.
import { hasUserTesters } from '../equality/user-testers.js'
import { currentScope, currentTest, isPast } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Choice, Double, Stub, StubList } from '../state/call-types.js'
import type { Test } from '../state/test-types.js'
import { answeringStatesOf, stateFor } from './double-state.js'
import { matchArguments } from './match-arguments.js'
import { addCandidates, precedence } from './stub-list.js'

export const Specificity = { catchAll: 0, matchers: 1, literals: 2 } as const

/** The list that the stubs of this member go onto in `test`. Its existence makes the member stubbed. */
export function stubListFor(double: Double, member: MemberName, test = currentTest(double)): StubList {
  const lists = (stateFor(double, currentScope(test)).stubs ??= new Map<MemberName, StubList>())
  let list = lists.get(member)
  if (!list) lists.set(member, (list = { stubs: [], spent: undefined, index: undefined }))
  return list
}

export function isStubbed(double: Double, member: MemberName): boolean {
  return answeringStatesOf(double).some((state) => state.stubs?.has(member))
}

export function stubbedMembers(double: Double): MemberName[] {
  return [...new Set(answeringStatesOf(double).flatMap((state) => [...(state.stubs?.keys() ?? [])]))]
}

/** The member's lists that apply now. */
export function stubListsOf(double: Double, member: MemberName): StubList[] {
  const lists: StubList[] = []
  for (const state of answeringStatesOf(double)) {
    const list = state.stubs?.get(member)
    if (list) lists.push(list)
  }
  return lists
}

function ranked(stubs: readonly Stub[], asking: Test | undefined): Stub[] {
  return stubs.filter((stub) => !isPast(stub.test, asking)).sort((a, b) => precedence(b, a))
}

/** The stubs that answer for `asking`, best first. */
export function stubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return ranked(
    stubListsOf(double, member).flatMap((list) => list.stubs),
    asking,
  )
}

/** The stubs on these lists that `asking` can see, the spent ones too, best first. */
export function stubsOn(lists: readonly StubList[], asking: Test | undefined): readonly Stub[] {
  return ranked(
    lists.flatMap((list) => [...list.stubs, ...(list.spent ?? [])]),
    asking,
  )
}

/** `stubsOf`, and those from `stubNext` that have no answer left. */
export function allStubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return stubsOn(stubListsOf(double, member), asking)
}

/** Of lists that have their best last, takes the best stub that is left. `left` counts those of each list. */
function takeBest(lists: readonly (readonly Stub[])[], left: number[]): Stub | undefined {
  let best: Stub | undefined
  let from = 0
  for (let at = 0; at < lists.length; at++) {
    const stub = left[at] === 0 ? undefined : lists[at]?.[(left[at] as number) - 1]
    if (!stub || (best && precedence(best, stub) > 0)) continue
    best = stub
    from = at
  }
  if (best) (left[from] as number)--
  return best
}

/** Tries the stubs in order of precedence, so that no matcher of an outranked one runs. */
export function chooseStub(call: Call): Choice | undefined {
  const candidates: (readonly Stub[])[] = []
  for (const list of stubListsOf(call.double, call.member)) addCandidates(candidates, list, call)
  if (candidates.length === 0) return undefined
  const left = candidates.map((stubs) => stubs.length)
  const withTesters = hasUserTesters()
  for (let stub = takeBest(candidates, left); stub; stub = takeBest(candidates, left)) {
    const captures = !isPast(stub.test, call.test) && matchArguments(call, stub.args, withTesters)
    if (captures) return { stub, captures }
  }
  return undefined
}
