// How the lower layers of core tell the upper ones what happens, without importing them.
import type { Site } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Call, Double, MemberOf, Outcome, Receiver, Stub, StubStart } from './call-types.js'
import type { Patch } from './patch-types.js'
import type { Test } from './test-types.js'

/**
 * Hears what doubles and tests do. The notes on a failed test, the watch for swallowed errors and the contract recorder
 * are observers. Every method runs in the `internal` mode, and none may change what the call or the test does.
 */
export interface Observer {
  /** A run has one observer of each name, whichever copy of core added it. */
  readonly name: string
  /** A fake was made, or a real object is about to be watched. */
  doubleCreated?(double: Double): void
  /** A call is in the log and has its stub, which has not yet answered. What this returns hears how the call ends. */
  called?(call: Call, args: readonly unknown[]): ((outcome: Outcome) => void) | undefined | void
  /** No stub answers the call, but a function that the test gave to the fake does. */
  givenFunctionRan?(call: Call): void
  /** An error is about to reach the code under test, from inside a call of a double. */
  errorThrown?(error: unknown, call: MemberOf & Partial<Call>): void
  /** The error is a stub's answer, or the real member's own behaviour, so the code under test may handle it. */
  errorIntended?(error: unknown): void
  /** A read of a fake gave a method that the fake invented, or `undefined` for a name that it lacks. */
  memberRead?(double: Double, member: MemberName, result: 'invented' | 'missing'): void
  /** The test stubbed the name, asserted on it or bound it. */
  usedAsMethod?(double: Double, member: MemberName): void
  /** The test wrote `stub(…)` or `.with(…)`. */
  stubStarted?(start: StubStart): void
  /** A stub got its first answer. */
  stubAdded?(double: Double, stub: Stub): void
  /** A test has ended, and one of its deferred checks failed with this error. The runner may keep only a copy. */
  checkFailed?(test: Test, error: Error): void
  /** Nothing will ask about this test any more. */
  testRetired?(test: Test): void
  /** Gives text to add to the failure of a test. `errors` are thrown values, or the runner's copies, oldest first. */
  explainFailure?(test: Test, errors: readonly unknown[]): string | undefined
  /** An observer that needs to know where stubs and fakes are made gives the place from which `entry` was called. */
  siteOf?(entry: Function): Site
}

/** What fakes, watches and patches need of the bridges to other libraries' mocks. `interop/` implements it. */
export interface Interop {
  /** We are about to change a member, which another library may have patched and may restore later. */
  beforePatch(owner: object, key: MemberName): void
  /** The top patch of a member is coming off. False if the member must stay as another library has left it. */
  mayRestore(patch: Patch): boolean
  /** A watch now wraps `original`, which may be a function that records its own calls. */
  watchStarted(patch: Patch, original: unknown): void
  /** Receives a call of a watched member, and keeps the records of the functions under the watch in step. */
  receiveOnWatch(patch: Patch, receiver: Receiver, self: unknown, args: unknown[]): unknown
  /** Receives a call of a fake whose given function records its own calls, and keeps that record in step. */
  receiveOverRecorder(recorder: AnyFunction, receiver: Receiver, self: unknown, args: unknown[]): unknown
  /** Reads a member, such as `mockClear`, of the runner's mock that answers for `owner`. */
  memberOfMock(mock: AnyFunction, owner: MemberOf, key: MemberName): unknown
}
