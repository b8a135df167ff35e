// The interface through which `witness`, `fulfills` and `toFulfill` reach the recorder. The recorder itself is loaded
// only while a contract reporter is on.
import type { Site } from '../../base/stacks.js'
import type { MemberName } from '../../reflection/member-names.js'
import type { Outcome, Real } from '../../state/call-types.js'
import type { Observer } from '../../state/observer-types.js'
import { runState } from '../../state/run-state.js'
import type { Scope, Test } from '../../state/test-types.js'
import type { Result } from '../signatures/shape-of.js'
import type { Subject } from './subjects.js'

/** The runner's tests that a record belongs to: one, several that can't be told apart, or none. */
export type Owners = readonly Test[]

/**
 * The runner's test that is, or holds, the running `test`. If no test is known, it is all that are running, whoever
 * began the async work: a queue that an earlier test's hook started does the work of later tests too.
 */
export function ownersOf(test: Test | undefined): Owners {
  const running = runState.scopes[0]?.running ?? []
  const owner = test && running.find((other) => other === test || other.inner === test.scope)
  return owner ? [owner] : [...running]
}

/** A real object whose members are watched in place. */
export interface Witness {
  /** The object that was given to `witness`. */
  readonly object: object
  /** The object is a frozen instance, so the watch lies on its prototype. */
  readonly isThroughPrototype: boolean
  readonly subjectsOf: (member: MemberName) => readonly Subject[]
  /** The test that called `witness`, if that is certain. */
  readonly test: Test | undefined
  readonly scope: Scope | undefined
  readonly site: Site | undefined
}

/** A call of a real collaborator that is about to be made. */
export interface RealCall {
  readonly subjects: readonly Subject[]
  readonly member: MemberName
  readonly args: readonly unknown[]
  readonly site: Site | undefined
}

/** A call whose arguments are recorded, and whose result is still to come. Its maker calls one of these methods. */
export interface OpenCall {
  /** Records how the call ended. For a promise, it waits to see how that settles. */
  ended(outcome: Outcome): void
  /** Records a result that is already known, or only the arguments if it gets `undefined`. */
  settled(result: Result | undefined): void
}

export interface ContractListener extends Observer {
  readonly name: 'contracts'
  siteOf(entry: Function): Site
  /** From now on, the calls that `real` lets through are evidence. */
  witnessed(real: Real, witness: Witness): void
  /** Starts the record of a call that is in no double's log. Gives `undefined` outside tests. */
  realCall(call: RealCall): OpenCall | undefined
  /** Notes that the `witness` at this site returned a proxy, so the report can warn if nobody calls it. */
  returnedProxy(subject: string, site: Site | undefined): void
  /** Records a value that a witnessed module exports. */
  exported(subject: Subject, key: string, value: unknown, site: Site | undefined): void
  /** Records the text of a `fulfills` or a `stipulate`. */
  stated(section: 'declared' | 'stipulated', text: string, site: Site): void
}

/** The recorder, or `undefined` if no contract reporter is on. */
export function contractListener(): ContractListener | undefined {
  return runState.observers.find((observer): observer is ContractListener => observer.name === 'contracts')
}
