// Which stubs a double has, and which of them answers a call.
import { currentScope, currentTest, isPast } from '../lifecycle/current.js'
import { timeline, type Scope, type Test } from '../lifecycle/timeline.js'
import type { Capture } from '../values/matcher.js'
import type { MemberName } from '../values/member-names.js'
import { hasUserTesters } from '../values/user-testers.js'
import type { Call } from './call.js'
import { answeringStateIn, answeringStatesOf, stateFor, type DoubleState } from './double-state.js'
import type { Double } from './double.js'
import { matchArguments } from './match-arguments.js'
import { addToList, candidatesOn, merged, NO_STUBS, type Stub, type StubList } from './stub-list.js'

export const Specificity = { catchAll: 0, matchers: 1, literals: 2 } as const

export interface Choice {
  readonly stub: Stub
  readonly captures: readonly Capture[]
}

/** The list that the stubs of this member go onto in `test`. Its existence makes the member stubbed. */
export function stubListFor(double: Double, member: MemberName, test = currentTest(double)): StubList {
  const lists = (stateFor(double, currentScope(test)).stubs ??= new Map<MemberName, StubList>())
  let list = lists.get(member)
  if (!list) lists.set(member, (list = { stubs: [], index: undefined }))
  return list
}

export function addStub(double: Double, stub: Stub): void {
  addToList(stubListFor(double, stub.member, stub.test), stub)
}

export function isStubbed(double: Double, member: MemberName): boolean {
  return answeringStatesOf(double).some((state) => state.stubs?.has(member))
}

export function stubbedMembers(double: Double): MemberName[] {
  return [...new Set(answeringStatesOf(double).flatMap((state) => [...(state.stubs?.keys() ?? [])]))]
}

/** The stubs that answer for `asking`: the most specific first, then the newest. */
export function stubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return answeringStatesOf(double)
    .map((state) => state.stubs?.get(member)?.stubs ?? NO_STUBS)
    .reduce(merged, NO_STUBS)
    .filter((stub) => !isPast(stub.test, asking))
    .reverse()
}

function candidatesIn(state: DoubleState | undefined, call: Call): readonly Stub[] {
  const list = state?.stubs?.get(call.member)
  return list ? candidatesOn(list, call) : NO_STUBS
}

function bestOf(candidates: readonly Stub[], call: Call): Choice | undefined {
  const withTesters = hasUserTesters()
  for (let at = candidates.length - 1; at >= 0; at--) {
    const stub = candidates[at] as Stub
    const captures = !isPast(stub.test, call.test) && matchArguments(call, stub.args, withTesters)
    if (captures) return { stub, captures }
  }
  return undefined
}

export function chooseStub(call: Call): Choice | undefined {
  let candidates = candidatesIn(call.double.base, call)
  const { scopes } = timeline
  for (let at = 0; at < scopes.length; at++) {
    candidates = merged(candidates, candidatesIn(answeringStateIn(scopes[at] as Scope, call.double), call))
  }
  return candidates.length > 0 ? bestOf(candidates, call) : undefined
}
