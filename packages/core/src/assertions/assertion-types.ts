// The public types of assertions and queries.
import type { RoleLike } from '../roles/role-types.js'
import type {
  AnyList,
  Arguments,
  OpenArguments,
  ReceivedArguments,
} from '../signature-types/argument-types.js'
import type { FunctionOf, Member } from '../signature-types/member-types.js'
import type { LooseArguments } from '../signature-types/written-arguments-types.js'
import type { Outcome } from '../state/call-types.js'
import type { Count } from './counts.js'

/**
 * Reads "was received, and this often". With no matching call, the assertion has failed before the chain.
 *
 * @example
 * expect(mailer).toHaveReceived('send').atLeast(2)
 */
export interface CountChain {
  once(): void
  twice(): void
  thrice(): void
  exactly(count: number): void
  atLeast(count: number): void
  atLeastOnce(): void
  atLeastTwice(): void
  /** From one call to `count`. To allow zero calls, use `toHaveReceivedTimes(times.atMost(count), …)`. */
  atMost(count: number): void
  /** The same as `once()`. To allow zero calls, use `toHaveReceivedTimes(times.atMost(1), …)`. */
  atMostOnce(): void
  /** One call or two. To allow zero calls, use `toHaveReceivedTimes(times.atMost(2), …)`. */
  atMostTwice(): void
  /** From `min` to `max`, both included. */
  between(min: number, max: number): void
  /** Any number of calls above zero that the predicate accepts. */
  occurs(predicate: (count: number) => boolean): void
}

/**
 * The `void` lets a test return the assertion, as in `() => expect(…).toHaveReceived(…)`, where its runner allows only
 * `void`.
 */
type Chained = CountChain & void

/** An assertion that takes a member of `T`, and either its arguments or none. */
interface OnCalls<T, Result> {
  <K extends Member<T>>(member: K, ...args: Arguments<T, K>): Result
  <K extends Member<T>, const Given extends unknown[]>(
    member: K,
    ...args: LooseArguments<Given, Arguments<T, K>, FunctionOf<T, K>>
  ): Result
}

/** An assertion on a function, which takes either its arguments or none. */
interface OnFunction<T, Result> {
  (...args: IfFunction<T, [] | Arguments<T, '()'>>): Result
  <const Given extends unknown[]>(
    ...args: IfFunction<T, LooseArguments<Given, Arguments<T, '()'>, FunctionOf<T, '()'>>>
  ): Result
}

/** `Args`, unless `T` is known not to be a function. The compiler's message then has the remedy. */
type IfFunction<T, Args extends unknown[]> = unknown extends T
  ? Args
  : [Extract<T, Function>] extends [never]
    ? [subject: { 'must be a function. For an object, use toHaveReceived(name)': never }]
    : Args

interface OnCountedCalls<T, Result> {
  <K extends Member<T>>(count: number | Count, member: K, ...args: Arguments<T, K>): Result
  <K extends Member<T>, const Given extends unknown[]>(
    count: number | Count,
    member: K,
    ...args: LooseArguments<Given, Arguments<T, K>, FunctionOf<T, K>>
  ): Result
}

/** What `toFulfill` returns: a promise if the signature says that the call gives one. */
type Fulfilled<S extends string, Result> = S extends
  `${string}=>${'' | ' '}Promise${string}` | `${string} rejects ${string}`
  ? Promise<void>
  : S extends `${string}=>${string}` | `${string} throws ${string}`
    ? Result
    : Result | Promise<void>

/** What `verify(subject)` gives. */
export interface Verifier<T> {
  /** Asserts that a matching call was received. A count can follow. Without arguments, any call matches. */
  received: OnCalls<T, Chained>
  /** Asserts that no matching call was received. */
  neverReceived: OnCalls<T, void>
  /** `received` for a method, a function fake or a runner's mock, with no member's name. Calls with `new` count too. */
  receivedCall: OnFunction<T, Chained>
  /** `neverReceived` for a method, a function fake or a runner's mock. */
  neverReceivedCall: OnFunction<T, void>
  /** Asserts on the number of matching calls, which may be zero. */
  receivedTimes: OnCountedCalls<T, void>
  /** Asserts that a passing assertion or an `.expected` stub accounts for every method call. */
  receivedNothingElse(): void
  /** Asserts that a class or an instance has all the members of the roles, and lists every fault. */
  implements(...roles: RoleLike[]): void
  /** Makes the call that the signature describes, checks it, and gives evidence. Await it where that gives a promise. */
  fulfills<S extends string>(signature: S, ...args: unknown[]): Fulfilled<S, void>
}

/** What the adapters add to `expect(subject)`. `Result` is `void`, or a promise of it. */
export interface RunnerMatchers<
  T,
  Result,
  CountingChain = Result extends Promise<unknown> ? Result : Chained,
> {
  /**
   * Asserts that a matching call was received. A count can follow. Without arguments, any call matches.
   *
   * @example
   * expect(mailer).toHaveReceived('send', 'ann').once()
   * expect(mailer).not.toHaveReceived('close')
   */
  toHaveReceived: OnCalls<T, CountingChain>
  /**
   * `toHaveReceived` for a method, a function fake or a runner's mock, with no member's name. Calls with `new` count too.
   *
   * @example
   * expect(mailer.send).toHaveReceivedCall('ann').once()
   */
  toHaveReceivedCall: OnFunction<T, CountingChain>
  /**
   * Asserts on the number of matching calls, which may be zero. It also serves where no count can be chained.
   *
   * @example
   * await expect.poll(() => mailer).toHaveReceivedTimes(2, 'send')
   */
  toHaveReceivedTimes: OnCountedCalls<T, Result>
  /** Asserts that a passing assertion or an `.expected` stub accounts for every method call. */
  toHaveReceivedNothingElse(): Result
  /**
   * Asserts that the calls which match any of the patterns came in the listed order.
   *
   * @example
   * expect([call(db, 'commit'), call(mailer, 'send')]).toHaveHappenedInOrder()
   */
  toHaveHappenedInOrder(): Result
  /**
   * Asserts that a class or an instance has all the members of the roles, and lists every fault.
   *
   * @example
   * expect(EmailNotifier).toImplement(Notifier, Closeable)
   */
  toImplement(...roles: RoleLike[]): Result
  /**
   * Makes the call that the signature describes, checks it, and gives evidence for contracts. Await it where the
   * call gives a promise.
   *
   * @example
   * await expect(new Shop()).toFulfill('Shop#load(number)=>Promise<Item>', 1)
   */
  toFulfill<S extends string>(signature: S, ...args: unknown[]): Fulfilled<S, Result>
}

/**
 * What `call` gives.
 *
 * @example
 * const steps: CallPattern[] = [call(db, 'commit'), call(mailer, 'send')]
 */
export interface CallPattern {
  readonly [Symbol.toStringTag]: 'CallPattern'
}

/**
 * One call, as the queries give it.
 *
 * @example
 * const [{ member, args, outcome }] = callsTo(mailer)
 */
export interface RecordedCall<Args extends unknown[] = unknown[]> {
  readonly member: string | symbol
  /** The arguments as they were at the call. */
  readonly args: Args
  readonly this: unknown
  readonly outcome: Outcome
  /** Larger for a later call, across all fakes. */
  readonly order: number
}

/**
 * What `received` gives: the calls that match.
 *
 * @example
 * received(mailer, 'send')?.calledWith('ann')
 */
export interface ReceivedCalls<
  Args extends unknown[] = unknown[],
  Wanted extends unknown[] = Args | OpenArguments<Args>,
> {
  readonly count: number
  readonly calls: [RecordedCall<Args>, ...RecordedCall<Args>[]]
  /** Whether one of these calls has these arguments. */
  calledWith(...args: Wanted): boolean
}

// In these three, a name is tried first, since a function may have members too. It also comes last, since the compiler
// reports the last overload.

interface OnSubject<Result> {
  <T, K extends Member<T>>(subject: T, member: K, ...args: Arguments<T, K>): Result
  <F extends Function>(fn: F, ...args: [] | Arguments<F, '()'>): Result
  <F extends Function, const Given extends unknown[]>(
    fn: F,
    ...args: LooseArguments<Given, Arguments<F, '()'>, F>
  ): Result
  <T, K extends Member<T>, const Given extends unknown[]>(
    subject: T,
    member: K,
    ...args: LooseArguments<Given, Arguments<T, K>, FunctionOf<T, K>>
  ): Result
}

export type CallMaker = OnSubject<CallPattern>

export type NeverReceivedQuery = OnSubject<boolean>

type CallsOf<T, K> = ReceivedCalls<ReceivedArguments<T, K>, AnyList<Arguments<T, K>>>

export interface ReceivedQuery {
  <T, K extends Member<T>>(subject: T, member: K, ...args: Arguments<T, K>): CallsOf<T, K> | undefined
  <F extends Function>(fn: F, ...args: [] | Arguments<F, '()'>): CallsOf<F, '()'> | undefined
  <F extends Function, const Given extends unknown[]>(
    fn: F,
    ...args: LooseArguments<Given, Arguments<F, '()'>, F>
  ): CallsOf<F, '()'> | undefined
  <T, K extends Member<T>, const Given extends unknown[]>(
    subject: T,
    member: K,
    ...args: LooseArguments<Given, Arguments<T, K>, FunctionOf<T, K>>
  ): CallsOf<T, K> | undefined
}

type AwaitedCall<T, K> = Promise<RecordedCall<ReceivedArguments<T, K>>>

export interface WaitingQuery {
  <T, K extends Member<T>>(subject: T, member: K, ...args: Arguments<T, K>): AwaitedCall<T, K>
  <F extends Function>(fn: F, ...args: [] | Arguments<F, '()'>): AwaitedCall<F, '()'>
  <F extends Function, const Given extends unknown[]>(
    fn: F,
    ...args: LooseArguments<Given, Arguments<F, '()'>, F>
  ): AwaitedCall<F, '()'>
  <T, K extends Member<T>, const Given extends unknown[]>(
    subject: T,
    member: K,
    ...args: LooseArguments<Given, Arguments<T, K>, FunctionOf<T, K>>
  ): AwaitedCall<T, K>
}
