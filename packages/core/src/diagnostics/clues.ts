// Collects what a test does with its doubles, for the notes that it gets if it fails. Every list has a limit, and
// nothing is printed until a note needs it.
import { Map, WeakMap } from '../base/built-ins.js'
import { errorCodeOf, type ErrorCode } from '../base/errors.js'
import { stubListsOf } from '../calls/stub-lookup.js'
import { currentTest, followedTest } from '../lifecycle/current.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, Double, Stub, StubList, StubStart } from '../state/call-types.js'
import type { Observer } from '../state/observer-types.js'
import { runState } from '../state/run-state.js'
import type { Test } from '../state/test-types.js'

/** What one test did with one member of a double. */
export interface MemberClues {
  readonly double: Double
  readonly member: MemberName
  /** What the last read of the name gave: a method that the fake invented, or nothing. */
  read: 'invented' | 'missing' | undefined
  /** The time of the last read. */
  readAt: number
  /** The name was called, stubbed or asserted on. */
  isMethod: boolean
  /** A function that the test gave answered a call that no stub did. */
  hasBody: boolean
  /** The latest calls that a stub answered. A hook may clear the log before the notes are written. */
  readonly answered: Call[]
  /** The latest calls that no stub answered. */
  readonly unanswered: Call[]
  /** The member's stubs at the time of the last unanswered call. */
  lists: readonly StubList[]
}

export interface WrittenStub {
  readonly double: Double
  readonly stub: Stub
  /** The stub was written in a hook such as `beforeEach`, and not in the test's body. */
  readonly isInHook: boolean
}

export interface Clues {
  readonly members: Map<Double, Map<MemberName, MemberClues>>
  /** Each `stub(…)` and `.with(…)`, which may never get an answer. */
  readonly starts: StubStart[]
  readonly stubs: WrittenStub[]
  /** The codes of the failures that the test's deferred checks gave. */
  readonly errorCodes: ErrorCode[]
  /** Calls that came while this test ran, from tests that had ended. */
  readonly lateCalls: { readonly call: Call; readonly from: Test }[]
}

const MAX_KEPT = 100
const MAX_CALLS = 5

function keepLatest<T>(items: T[], item: T, limit: number): void {
  if (items.push(item) > limit) items.shift()
}

/** Adds an entry, and drops the oldest if the map is full. */
function keepInMap<K, V>(map: Map<K, V>, key: K, value: V): V {
  if (map.size >= MAX_KEPT) map.delete(map.keys().next().value as K)
  map.set(key, value)
  return value
}

const cluesByTest = new WeakMap<Test, Clues>()

/** The test's clues. Undefined outside tests, and while notes are off. */
export function cluesFor(test: Test | undefined): Clues | undefined {
  if (!test || !runState.settings.notes) return undefined
  let clues = cluesByTest.get(test)
  if (!clues)
    cluesByTest.set(
      test,
      (clues = { members: new Map(), starts: [], stubs: [], errorCodes: [], lateCalls: [] }),
    )
  return clues
}

function memberCluesFor(double: Double, member: MemberName, test: Test | undefined): MemberClues | undefined {
  const clues = cluesFor(test)
  if (!clues) return undefined
  const members =
    clues.members.get(double) ?? keepInMap(clues.members, double, new Map<MemberName, MemberClues>())
  return (
    members.get(member) ??
    keepInMap(members, member, {
      double,
      member,
      read: undefined,
      readAt: 0,
      isMethod: false,
      hasBody: false,
      answered: [],
      unanswered: [],
      lists: [],
    })
  )
}

/** Tells the running tests of a call from a test that has ended, unless it went to that test's own fake. */
function noteIfLate(call: Call): void {
  const from = followedTest()
  if (from?.endedAt === undefined || call.double.createdInTest === from) return
  for (const test of runState.scopes[0]?.running ?? []) {
    const clues = cluesFor(test)
    if (clues) keepLatest(clues.lateCalls, { call, from }, MAX_CALLS)
  }
}

/** For a call whose test is not certain: the running test, if the call missed a stub that ended with an earlier one. */
function likelyTestOf({ double, member, stub }: Call): Test | undefined {
  const hasEndedStub =
    double.createdInTest?.endedAt !== undefined && double.stateInOwnScope?.stubs?.has(member)
  return hasEndedStub && !stub ? currentTest() : undefined
}

function noteCall(call: Call): void {
  const test = call.test ?? likelyTestOf(call)
  if (!test) return noteIfLate(call)
  const clues = memberCluesFor(call.double, call.member, test)
  if (!clues) return
  clues.isMethod = true
  if (call.stub) return keepLatest(clues.answered, call, MAX_CALLS)
  keepLatest(clues.unanswered, call, MAX_CALLS)
  clues.lists = stubListsOf(call.double, call.member)
}

function noteBody({ double, member, test }: Call): void {
  const clues = memberCluesFor(double, member, test)
  if (clues) clues.hasBody = true
}

function noteRead(double: Double, key: MemberName, read: MemberClues['read']): void {
  // The runners' printer reads `hasAttribute` on every object, to find custom elements.
  const clues = key !== 'hasAttribute' && memberCluesFor(double, key, currentTest(double))
  if (!clues) return
  clues.read = read
  clues.readAt = ++runState.clock
}

function noteUsedAsMethod(double: Double, member: MemberName): void {
  const clues = memberCluesFor(double, member, currentTest(double))
  if (clues) clues.isMethod = true
}

function noteStart(start: StubStart): void {
  const clues = cluesFor(currentTest(start.double))
  if (!clues) return
  if (clues.starts.at(-1)?.isContinued) clues.starts.pop()
  keepLatest(clues.starts, start, MAX_KEPT)
}

function noteStub(double: Double, stub: Stub): void {
  const clues = cluesFor(stub.test)
  if (!clues || !stub.test) return
  const isInHook = stub.test.scope === runState.scopes[0] && runState.runner?.isInBody?.(stub.test) === false
  keepLatest(clues.stubs, { double, stub, isInHook }, MAX_KEPT)
}

function noteFailure(test: Test, error: Error): void {
  const code = errorCodeOf(error)
  if (code) cluesFor(test)?.errorCodes.push(code)
}

export const clueCollector: Omit<Observer, 'name'> = {
  called: noteCall,
  givenFunctionRan: noteBody,
  memberRead: noteRead,
  usedAsMethod: noteUsedAsMethod,
  stubStarted: noteStart,
  stubAdded: noteStub,
  checkFailed: noteFailure,
  testRetired: (test) => void cluesByTest.delete(test),
}
