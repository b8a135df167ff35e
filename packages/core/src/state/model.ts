// The data that all copies of core share. One copy works on what another made, so nothing tells it by its class.
import type { Definition } from '../roles/definition.js'

/** `'send'` or a symbol, `'get status'`, `'set status'`, `'new()'` or `'()'`. */
export type MemberName = string | symbol

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

/** A class, whatever the visibility of its constructor. */
export type AnyClass = Function & { readonly prototype: object }

/** How a call ended. A returned promise counts as returned, however it settles. */
export type Outcome =
  | { readonly kind: 'returned'; readonly value: unknown }
  | { readonly kind: 'threw'; readonly error: unknown }
  | { readonly kind: 'running' }

/** A place in the user's code. Its stack is formatted only if somebody reads it. */
export interface Site {
  readonly stack?: string | undefined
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
}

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
  accountedIn: Span | 'outside' | undefined
}

export type Answer =
  | { readonly kind: 'return' | 'resolve'; readonly value: unknown }
  | { readonly kind: 'throw' | 'reject'; readonly error: unknown; readonly args: readonly unknown[] }
  | { readonly kind: 'call' | 'wrap'; readonly body: AnyFunction }
  | { readonly kind: 'yield'; readonly values: readonly unknown[] }
  | { readonly kind: 'original' }

export interface Stub {
  readonly member: MemberName
  /** Undefined without `.with`. */
  readonly args: readonly unknown[] | undefined
  readonly specificity: number
  readonly order: number
  readonly test: Test | undefined
  readonly answers: Answer[]
  used: number
  expected: boolean
  /** Contracts compare its values too. */
  exact: boolean
  /** Where it was written. Noted only for an observer. */
  readonly site: Site | undefined
}

/** The stubs of one member in one layer. */
export interface Shelf {
  /** Best last. */
  stubs: Stub[]
  index: StubIndex | undefined
}

/** A tree of stubs by the primitives that their arguments start with. */
export interface StubIndex {
  /** Those whose primitives end here, best last. */
  stubs: Stub[]
  next: Map<unknown, StubIndex> | undefined
}

/** What happened to one double in one span of tests, or outside all tests. */
export interface Layer {
  calls: Call[]
  /** A member whose stub has no answer yet has an empty shelf. */
  stubs: Map<MemberName, Shelf> | undefined
  assigned: Map<MemberName, Assignment> | undefined
}

export type Assignment = { readonly value: unknown } | 'deleted'

/** The class that a verified fake follows. */
export interface Blueprint {
  readonly class: AnyClass
  readonly side: 'instance' | 'static'
  /** Set where the class only stands for a role. */
  readonly role: Definition | undefined
}

export interface Method {
  readonly value: object
  /** The `absent` setting under which the name is a method with no stub. While it holds, reads need not ask again. */
  settledUnder: object | undefined
}

export interface Fake {
  readonly kind: 'fake'
  readonly name: string
  readonly callable: boolean
  readonly strict: boolean
  readonly deep: boolean
  readonly blueprint: Blueprint | undefined
  given: ReadonlyMap<MemberName, PropertyDescriptor> | undefined
  /** The deep fake of which this one is a member. Calls of this one are calls of that member. */
  readonly parent: { readonly fake: Fake; readonly member: MemberName } | undefined
  /** Where it was made. Noted only for an observer. */
  readonly site: Site | undefined
  readonly birthTest: Test | undefined
  readonly birthSpan: Span | undefined
  /** What the runner was running, noted only while the adapter's hooks are missing. */
  readonly birthTask: unknown
  /** What happened in the span that made the fake. It outlasts that span, for the test's late callbacks. */
  birthLayer: Layer | undefined
  base: Layer | undefined
  /** What a read of each method gives, so that `f.m === f.m`. */
  methods: Map<MemberName, Method> | undefined
  /** Of a deep fake: what the unstubbed calls of each member return. */
  results: Map<MemberName, object> | undefined
  /** A getter was stubbed or a value assigned at some time. Until then, reads skip both look-ups. */
  hasProperties: boolean
}

/** A real object, or the prototype behind `anyInstance`. */
export interface Real {
  readonly kind: 'real'
  readonly name: string
  readonly object: object
  /** The patches that record each member, or that last did, oldest first. */
  readonly watched: Map<MemberName, Patch[]>
  base: Layer | undefined
}

export type Double = Fake | Real

export interface Patch {
  readonly owner: object
  readonly key: MemberName
  readonly installed: PropertyDescriptor
  readonly span: Span | undefined
  /** Undefined where the owner had no property of its own. */
  previous: PropertyDescriptor | undefined
  /** The value of `world.spansOpened` when the patch came off. */
  restoredAt: number | undefined
}

/** Gives the failure that a test owes, if it does owe one by now. */
export interface Debt {
  readonly kind: 'failure' | 'expectation'
  readonly collect: () => Error | undefined
}

export interface Test {
  readonly span: Span
  readonly beganAt: number
  endedAt: number | undefined
  debts: Debt[]
  /** The tests begun by hand inside this one. */
  inner: Span | undefined
}

/**
 * An unbroken stretch of running tests: one test, or several that overlap. It closes when the last of them
 * ends, and is retired when the next one opens.
 */
export interface Span {
  readonly running: Test[]
  /** Weak, so that a span keeps no fake alive. Undefined once the span is retired. */
  layers: WeakMap<Double, Layer> | undefined
  /** Debts whose test is not certain. */
  debts: Debt[]
  /** Gives back, at the close, what a `reset` took from the layers outside this span. */
  readonly undo: (() => void)[]
  overlapped: boolean
}

/** What an adapter knows about its runner while one test file runs. */
export interface Host {
  /**
   * Whose code is running now: a test's (it may have ended), no test's, or that of one of several that can't
   * be told apart. Undefined where the runner gives no evidence.
   */
  locate(): Test | 'outside' | 'unknown' | undefined
  /** False where a test runs, or may run, that the adapter's hooks don't reach. */
  hasHooks(): boolean
  /** How the user gets the hooks back. */
  readonly remedy: string
  /** Anything that differs from one test to the next. */
  currentTask(): unknown
  testers(): readonly Tester[]
  /** Whether the runner is reading an object only to draw a diff of it. */
  isDrawingDiff?(): boolean
}

/** Hears of every recorded call, while a reporter collects contracts. */
export interface Observer {
  /** The place from which `entry` was called. */
  siteOf(entry: Function): Site
  /** Comes before the answer is given, with the real arguments. What it returns hears how the call ended. */
  called(
    call: Call,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ((outcome: Outcome) => void) | undefined
}

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals: (a: unknown, b: unknown) => boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

export interface Capture {
  readonly keep: (call: Call, values: unknown[]) => void
  readonly value: unknown
}

/** The comparison of one call that is under way. */
export interface Matching {
  readonly call: Call
  captures: Capture[]
}
