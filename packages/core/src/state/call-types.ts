// The records of doubles, of their calls and of their stubs.
import type { Site } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { CopyStore } from './copy-types.js'
import type { Patch } from './patch-types.js'
import type { Scope, Test } from './test-types.js'

/** How a call ended. A returned promise counts as returned, however it settles. */
export type Outcome =
  | { readonly kind: 'returned'; readonly value: unknown }
  | { readonly kind: 'threw'; readonly error: unknown }
  | { readonly kind: 'running' }

/** One call in the log. */
export interface Call {
  readonly double: Double
  readonly member: MemberName
  readonly snapshot: Snapshot
  readonly self: unknown
  /** The value of `runState.clock` at the call. */
  readonly order: number
  /** The test that made the call, where that is certain. */
  readonly test: Test | undefined
  readonly outcome: Outcome
  stub: Stub | undefined
  /** Which of the stub's answers the call got. */
  answer: Answer | undefined
  /** The scope in which a passing assertion last covered this call. */
  verifiedIn: Scope | 'outside' | undefined
  /** The call was read from the record of a `vi.fn` or a `jest.fn`, so its `order` is on that runner's clock. */
  isOfRunnersMock?: boolean
  /** The call's number on the runner's clock, if the watched member held a runner's mock. */
  mockOrder?: number | undefined
  /** If this is a call of a function that a member holds: the same call, shown as one of that member. */
  view?: Call | undefined
  /** If this is the `view` of another call: that call. */
  readonly source?: Call
  returned(value: unknown): void
  threw(error: unknown): void
}

/** What the call log and the stubs need of a fake or a watched object. */
export interface Double extends Origin {
  readonly kind: 'fake' | 'real'
  /** What messages call the double. Its control characters are escaped. */
  readonly name: string
  readonly createdInScope?: Scope | undefined
  /** The double's state in the scope that made it. It outlasts that scope, for the test's late callbacks. */
  stateInOwnScope?: DoubleState | undefined
  /** The double's state outside all tests. */
  stateOutsideTests: DoubleState | undefined
  /** The copies of the arguments of calls that belong to no test. */
  copies?: CopyStore
}

/** A record that knows which test made it, if a test did. */
export interface Origin {
  readonly createdInTest?: Test | undefined
}

/** What happened to one double in one scope of tests, or outside all tests. */
export interface DoubleState {
  calls: Call[]
  /** The stubs by member. A member whose only stub has no answer yet has an empty list. */
  stubs: Map<MemberName, StubList> | undefined
  assigned: Map<MemberName, Assignment> | undefined
}

/** What the program last did to a property of a fake: it assigned a value, or deleted the property. */
export type Assignment =
  | {
      readonly value: unknown
      /** The clock's value when this replaced a method that had been read, as `vi.spyOn(fake, 'save')` does. */
      coveredMethodAt?: number
    }
  | 'deleted'

/** A real object, or the prototype behind `anyInstance`. */
export interface Real extends Double {
  readonly kind: 'real'
  readonly object: object
  /** The patches that record each member, or that last did, oldest first. */
  readonly watched: Map<MemberName, Patch[]>
  /** `spy(object)` or `witness` asked for all methods: in this scope, or outside tests. */
  watchedWhole?: { readonly scope: Scope | undefined } | undefined
}

/** One member of one double. */
export interface MemberOf {
  readonly double: Double
  readonly member: MemberName
}

/** The calls that an assertion or a query is about. */
export interface Pattern extends MemberOf {
  /** The expected arguments. Without them, any call of the member matches. */
  readonly args: readonly unknown[] | undefined
  /** The member is a function fake's own calls, and those with `new` count too. */
  readonly countsNew?: boolean
}

/** An `untilReceived` whose call has not come yet. */
export interface Wait {
  readonly pattern: Pattern
  readonly test: Test | undefined
  readonly site: Site
  /** Makes the wait search the log again. */
  wake?: () => void
}

/** Tells `receive` how to handle the calls of one member. */
export interface Receiver {
  readonly double: Double
  readonly member: MemberName
  /** The function that the caller invoked. Stacks start at its caller. */
  readonly entry: Function
  /** The real member, where there is one. */
  readonly original: AnyFunction | undefined
  /** Takes the place of `chooseStub` for a double that may refuse a call. */
  readonly choose?: ((call: Call) => Choice | undefined) | undefined
  /** Turns what a stub answered into what the caller gets. */
  readonly deliver?: ((value: unknown, call: Call, args: unknown[]) => unknown) | undefined
  /** Answers where no stub does. */
  readonly unanswered: (call: Call, args: unknown[]) => unknown
}

/** What a stub does for one call. calls/answers.ts runs and describes each kind. */
export type Answer =
  | { readonly kind: 'return' | 'resolve'; readonly value: unknown }
  | { readonly kind: 'throw' | 'reject'; readonly error: unknown; readonly args: readonly unknown[] }
  | { readonly kind: 'call' | 'wrap'; readonly body: AnyFunction }
  | { readonly kind: 'yield'; readonly lists: readonly (readonly unknown[])[] }
  | { readonly kind: 'original' }

export interface Stub {
  readonly member: MemberName
  /** The arguments of `.with(…)`. A stub without them answers any call. */
  readonly args: readonly unknown[] | undefined
  readonly specificity: number
  /** The stub is from `stubNext`, so each of its answers is used once. */
  readonly isNext: boolean
  readonly order: number
  readonly test: Test | undefined
  readonly list: StubList
  readonly answers: Answer[]
  /** How many calls the stub has answered. */
  used: number
  /** The test has demanded calls of the stub with `.expected`. */
  expected: boolean
  /** Contracts compare the stub's values, and not only their types. */
  exact: boolean
  /** Where the stub was written. It is taken only if an observer or `failUnusedStubs` may need it. */
  readonly site: Site | undefined
  /** Where the stub's arguments last differed from a call's: see calls/known-differences.ts. */
  knownDifference?: KnownDifference | undefined
}

/** A path through a stub's arguments that ends at a primitive. */
export interface KnownDifference {
  readonly keys: readonly (string | number)[]
  /** The value that each key led to. */
  readonly values: readonly unknown[]
}

/** The stubs of one member in one state. */
export interface StubList {
  /** The stubs that can answer, sorted by rising precedence. */
  readonly stubs: Stub[]
  /** The stubs from `stubNext` that have no answer left. */
  spent: Set<Stub> | undefined
  index: StubIndex | undefined
  /** The keys of the newest `KnownDifference`. Stubs share this list, so that a call is read along it only once. */
  lastDifferingKeys?: KnownDifference['keys']
}

/** A tree of stubs by the primitives that their arguments start with. */
export interface StubIndex {
  /** The stubs whose leading primitives end at this node, sorted by rising precedence. */
  readonly stubs: Stub[]
  next: Map<unknown, StubIndex> | undefined
}

/** A `stub(…)` or its `.with(…)`, before the answer. */
export interface StubStart {
  readonly double: Double
  readonly member: MemberName
  readonly args: readonly unknown[] | undefined
  readonly site: Site | undefined
  /** The test went on to call `.with` or to give an answer. */
  isContinued: boolean
}

/** The stub that answers a call, with what its captors take from that call. */
export interface Choice {
  readonly stub: Stub
  readonly captures: readonly Capture[]
}

/** The arguments of a call, as they were at the call. */
export interface Snapshot {
  readonly args: readonly unknown[]
  /** False if `args` are the very values that were passed: none is an object, or copying is off. */
  readonly isCopied: boolean
  /** The arguments that were too large to copy. */
  readonly uncopied?: readonly { readonly position: number; readonly reason: string }[]
}

/** A value that a captor took from a call. The captor keeps it only if the whole call matches. */
export interface Capture {
  readonly keep: (call: object, values: unknown[]) => void
  readonly value: unknown
}

/** One look at whether a call matches a list of expected arguments. */
export interface Matching {
  readonly call: PrintableCall
  readonly expected: readonly unknown[]
  /** What captors have taken from the call so far. */
  readonly captures: Capture[]
}

/** What the user's code said when one call was compared with one list of expected arguments. */
export interface KeptAnswers {
  readonly firstLook: Matching
  /** The answers by who was asked, and then by the value. */
  readonly byAsker: Map<unknown, Map<unknown, { replay(): unknown; readonly metIncomparable: boolean }>>
}

/** What a message needs of a call. */
export interface PrintableCall {
  readonly double: { readonly name: string }
  readonly member: MemberName
  readonly snapshot: Snapshot
}
