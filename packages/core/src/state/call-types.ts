// The records of doubles, of their calls and of their stubs.
import type { Site } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Patch } from './patch-types.js'
import type { Scope, Test } from './test-types.js'

/** How a call ended. A returned promise counts as returned, however it settles. */
export type Outcome =
  | { readonly kind: 'returned'; readonly value: unknown }
  | { readonly kind: 'threw'; readonly error: unknown }
  | { readonly kind: 'running' }

export interface Call {
  readonly double: Double
  readonly member: MemberName
  readonly snapshot: Snapshot
  /** These two read the snapshot's arguments without making a list of them. */
  readonly argumentCount: number
  argumentAt(index: number): unknown
  readonly self: unknown
  readonly order: number
  /** The test that made the call, where that is certain. */
  readonly test: Test | undefined
  readonly outcome: Outcome
  stub: Stub | undefined
  /** Which of the stub's answers it got. */
  answer: Answer | undefined
  /** Where a passing assertion last covered this call. */
  verifiedIn: Scope | 'outside' | undefined
  /** The call was read from the record of a `vi.fn` or a `jest.fn`, so its `order` is on that runner's clock. */
  isOfRunnersMock?: boolean
  /** For a call of a watched member that held a runner's mock: its number on that runner's clock. */
  mockOrder?: number | undefined
  /** The call of a function, shown as a call of the member that holds the function. */
  view?: Call | undefined
  /** For such a view: the function's own call. */
  readonly source?: Call
  returned(value: unknown): void
  threw(error: unknown): void
}

/** What the call log and the stubs need of a fake or a watched object. */
export interface Double extends Origin {
  readonly kind: 'fake' | 'real'
  readonly name: string
  readonly createdInScope?: Scope | undefined
  /** What happened in the scope that made it. It outlasts that scope, for the test's late callbacks. */
  firstState?: DoubleState | undefined
  /** What happened outside all tests. */
  base: DoubleState | undefined
}

/** Something that may remember the test that made it. */
export interface Origin {
  readonly createdInTest?: Test | undefined
}

/** What happened to one double in one scope of tests, or outside all tests. */
export interface DoubleState {
  calls: Call[]
  /** A member whose stub has no answer yet has an empty list. */
  stubs: Map<MemberName, StubList> | undefined
  assigned: Map<MemberName, Assignment> | undefined
}

export type Assignment =
  | {
      readonly value: unknown
      /** When the value took the place of a method that had been read. It may be a spy that passes its calls on. */
      coveredMethodAt?: number
    }
  | 'deleted'

/** A real object, or the prototype behind `anyInstance`. */
export interface Real extends Double {
  readonly kind: 'real'
  readonly object: object
  /** The patches that record each member, or that last did, oldest first. */
  readonly watched: Map<MemberName, Patch[]>
}

export interface MemberOf {
  readonly double: Double
  readonly member: MemberName
}

/** What stays the same from one call of a member to the next. */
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

export type Answer =
  | { readonly kind: 'return' | 'resolve'; readonly value: unknown }
  | { readonly kind: 'throw' | 'reject'; readonly error: unknown; readonly args: readonly unknown[] }
  | { readonly kind: 'call' | 'wrap'; readonly body: AnyFunction }
  | { readonly kind: 'yield'; readonly lists: readonly (readonly unknown[])[] }
  | { readonly kind: 'original' }

export interface Stub {
  readonly member: MemberName
  /** Undefined without `.with`. */
  readonly args: readonly unknown[] | undefined
  readonly specificity: number
  /** From `stubNext`: each of its answers is used once. */
  readonly isNext: boolean
  readonly order: number
  readonly test: Test | undefined
  readonly list: StubList
  readonly answers: Answer[]
  used: number
  expected: boolean
  /** Contracts compare its values too. */
  exact: boolean
  /** Where it was written, if a listener, the notes or `failUnusedStubs` may ask. */
  readonly site: Site | undefined
}

/** The stubs of one member in one state. */
export interface StubList {
  /** Those that can answer, best last. */
  readonly stubs: Stub[]
  /** Those from `stubNext` that have no answer left. */
  spent: Set<Stub> | undefined
  index: StubIndex | undefined
}

/** A tree of stubs by the primitives that their arguments start with. */
export interface StubIndex {
  /** Those whose primitives end here, best last. */
  readonly stubs: Stub[]
  next: Map<unknown, StubIndex> | undefined
}

/** A `stub(…)` or its `.with(…)`, before the answer. */
export interface StubStart {
  readonly double: Double
  readonly member: MemberName
  readonly args: readonly unknown[] | undefined
  readonly site: Site | undefined
  /** A `.with` or an answer followed. */
  isContinued: boolean
}

export interface Choice {
  readonly stub: Stub
  readonly captures: readonly Capture[]
}

/** From each object that was passed to the copy that stands for it. */
export interface Copies {
  get(original: object): object | undefined
}

export interface Snapshot {
  readonly args: readonly unknown[]
  readonly copies: Copies | undefined
  /** Some values were too many to copy. */
  readonly partial: boolean
  /** The class of an instance that held too many. */
  readonly largeInstance?: string | undefined
  /** Some instances were copied, which the user's code must get through `asTheyWere` or `handOut`. */
  readonly hasInstances?: boolean
}

/** An instance, and what it held at a call. */
export interface Memory {
  readonly original: object
  /** Of its class, with its own fields as they were. */
  readonly fields: object
  hasChanged(): boolean
}

/** A value that a captor took from a call. The captor keeps it only if the whole call matches. */
export interface Capture {
  readonly keep: (call: object, values: unknown[]) => void
  readonly value: unknown
}

/** What a message needs of a call. */
export interface PrintableCall {
  readonly double: { readonly name: string }
  readonly member: MemberName
  readonly snapshot: Snapshot
}
