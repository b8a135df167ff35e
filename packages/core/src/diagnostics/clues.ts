// What a test keeps while it runs, for the notes that it gets if it fails. All of it is bounded, and none is text.
import { stubListsOf } from '../calls/stub-lookup.js'
import { currentTest } from '../lifecycle/current.js'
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
  /** The time of that read. */
  readAt: number
  /** It was called, stubbed or asserted on. */
  isMethod: boolean
  /** A function of the test's answered a call that no stub did. */
  hasBody: boolean
  /** The latest calls that a stub answered. A hook may clear the log before the notes are written. */
  readonly answered: Call[]
  /** The latest calls that none did. */
  readonly unanswered: Call[]
  /** The stubs that there were for the last of those. */
  lists: readonly StubList[]
}

export interface WrittenStub {
  readonly double: Double
  readonly stub: Stub
  /** Not in the test's body, but in a `beforeEach`. */
  readonly isInHook: boolean
}

export interface Clues {
  readonly members: Map<Double, Map<MemberName, MemberClues>>
  readonly starts: StubStart[]
  readonly stubs: WrittenStub[]
  /** The calls that tests which had ended made meanwhile. */
  readonly lateCalls: { readonly call: Call; readonly from: Test }[]
}

const MAX_KEPT = 100
const MAX_CALLS = 5

function keepLatest<T>(items: T[], item: T, limit: number): void {
  if (items.push(item) > limit) items.shift()
}

function keepIn<K, V>(map: Map<K, V>, key: K, value: V): V {
  if (map.size >= MAX_KEPT) map.delete(map.keys().next().value as K)
  map.set(key, value)
  return value
}

const cluesByTest = new WeakMap<Test, Clues>()

export function cluesOf(test: Test): Clues | undefined {
  return cluesByTest.get(test)
}

function cluesFor(test: Test | undefined): Clues | undefined {
  if (!test || !runState.settings.notes) return undefined
  let clues = cluesByTest.get(test)
  if (!clues) cluesByTest.set(test, (clues = { members: new Map(), starts: [], stubs: [], lateCalls: [] }))
  return clues
}

function memberCluesFor(double: Double, member: MemberName, test: Test | undefined): MemberClues | undefined {
  const clues = cluesFor(test)
  if (!clues) return undefined
  const members =
    clues.members.get(double) ?? keepIn(clues.members, double, new Map<MemberName, MemberClues>())
  return (
    members.get(member) ??
    keepIn(members, member, {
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

/** A late call to a fake that its own test made is nothing to the tests after it. */
function noteIfLate(call: Call): void {
  const from = runState.runner?.locate()
  if (typeof from !== 'object' || from.endedAt === undefined || call.double.createdInTest === from) return
  for (const test of runState.scopes[0]?.running ?? []) {
    const clues = cluesFor(test)
    if (clues) keepLatest(clues.lateCalls, { call, from }, MAX_CALLS)
  }
}

/** Where the runner can't tell whose call it is: the running test, if the call missed a stub that has ended. */
function likelyTestOf({ double, member, stub }: Call): Test | undefined {
  const hasEndedStub = double.createdInTest?.endedAt !== undefined && double.firstState?.stubs?.has(member)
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

/** The call is answered by a function that the fake was given. */
function noteBody({ double, member, test }: Call): void {
  const clues = memberCluesFor(double, member, test)
  if (clues) clues.hasBody = true
}

function noteRead(double: Double, key: MemberName, read: MemberClues['read']): void {
  // The runners' printer reads this one of every object, to find custom elements.
  const clues =
    runState.settings.notes && key !== 'hasAttribute' && memberCluesFor(double, key, currentTest(double))
  if (!clues) return
  clues.read = read
  clues.readAt = ++runState.clock
}

/** The test treats the name as a method, so a read of it is no slip. */
function noteUsedAsMethod(double: Double, member: MemberName): void {
  const clues = runState.settings.notes && memberCluesFor(double, member, currentTest(double))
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

export const clueCollector: Omit<Observer, 'name'> = {
  called: noteCall,
  givenFunctionRan: noteBody,
  memberRead: noteRead,
  usedAsMethod: noteUsedAsMethod,
  stubStarted: noteStart,
  stubAdded: noteStub,
  testRetired: (test) => void cluesByTest.delete(test),
}
