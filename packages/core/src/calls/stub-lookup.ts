// Which stubs a double has, and which of them answers a call.
import { Map, Set } from '../base/built-ins.js'
import { hasUserTesters } from '../equality/user-testers.js'
import { currentScope, currentTest, isPast } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Choice, Double, Stub, StubList } from '../state/call-types.js'
import type { Test } from '../state/test-types.js'
import { answeringStatesOf, stateFor } from './double-state.js'
import { knownToDifferFrom, rememberDifference } from './known-differences.js'
import { compareArguments } from './match-arguments.js'
import { candidatesFor, precedence } from './stub-list.js'

/** How narrowly a stub names its arguments. A higher one answers first. */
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
  return answeringStatesOf(double).flatMap((state) => state.stubs?.get(member) ?? [])
}

function rankVisible(stubs: readonly Stub[], asking: Test | undefined): Stub[] {
  return stubs.filter((stub) => !isPast(stub.test, asking)).sort((a, b) => precedence(b, a))
}

/** The stubs that can still answer in the test `asking`, best first. */
export function stubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return rankVisible(
    stubListsOf(double, member).flatMap((list) => list.stubs),
    asking,
  )
}

/** The stubs on these lists that the test `asking` can see, best first, with those from `stubNext` that are used up. */
export function stubsOnLists(lists: readonly StubList[], asking: Test | undefined): readonly Stub[] {
  return rankVisible(
    lists.flatMap((list) => [...list.stubs, ...(list.spent ?? [])]),
    asking,
  )
}

/** The same as `stubsOf`, with the stubs from `stubNext` that are used up. */
export function allStubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return stubsOnLists(stubListsOf(double, member), asking)
}

/** Merges lists that are sorted by rising precedence, and yields the best stub first. */
function* bestFirst(
  lists: readonly (readonly Stub[])[],
  isSkipped: (stub: Stub) => boolean,
): Generator<Stub> {
  const cursors = lists.map((stubs) => ({ stubs, at: stubs.length - 1 }))
  for (;;) {
    let best: { stub: Stub; cursor: { at: number } } | undefined
    for (const cursor of cursors) {
      while (cursor.at >= 0 && isSkipped(cursor.stubs[cursor.at] as Stub)) cursor.at--
      const stub = cursor.stubs[cursor.at]
      if (stub && (!best || precedence(stub, best.stub) > 0)) best = { stub, cursor }
    }
    if (!best) return
    best.cursor.at--
    yield best.stub
  }
}

/** Finds the stub that answers the call. Stubs are tried best first, so that no matcher of an outranked one runs. */
export function chooseStub(call: Call): Choice | undefined {
  const lists = stubListsOf(call.double, call.member)
  // A user's equality tester may call any two values equal, so every stub must then be compared in full.
  const stubs = hasUserTesters()
    ? bestFirst(
        lists.map((list) => list.stubs),
        () => false,
      )
    : bestFirst(
        lists.flatMap((list) => candidatesFor(list, call)),
        knownToDifferFrom(call),
      )
  for (const stub of stubs) {
    if (isPast(stub.test, call.test)) continue
    const { captures, difference } = compareArguments(call, stub.args)
    if (captures) return { stub, captures }
    if (difference && stub.list.index) rememberDifference(stub, difference)
  }
  return undefined
}
