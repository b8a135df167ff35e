// All that declaring knows of recording, which is loaded only while a reporter is on.
import type { Site } from '../../base/stacks.js'
import type { MemberName } from '../../reflection/member-names.js'
import type { Outcome, Real } from '../../state/call-types.js'
import type { Observer } from '../../state/observer-types.js'
import { runState } from '../../state/run-state.js'
import type { Scope } from '../../state/test-types.js'
import type { Result } from '../signatures/results.js'
import type { Subject } from './subjects.js'

/** A real object whose members are watched in place. */
export interface Witness {
  /** For a frozen instance, it is the prototype that is watched. */
  readonly object: object
  readonly isThroughPrototype: boolean
  readonly subjectsOf: (member: MemberName) => readonly Subject[]
  readonly scope: Scope | undefined
  readonly site: Site | undefined
}

/** A call of the real thing, about to be made. */
export interface RealCall {
  readonly subjects: readonly Subject[]
  readonly member: MemberName
  readonly args: readonly unknown[]
  readonly site: Site | undefined
}

/** A call whose arguments are noted. One of the two ends it. */
export interface OpenCall {
  /** For a promise, this waits to see how it settles. */
  ended(outcome: Outcome): void
  /** Undefined where the result says nothing. */
  settled(result: Result | undefined): void
}

export interface ContractListener extends Observer {
  readonly name: 'contracts'
  siteOf(entry: Function): Site
  /** From now on, the calls that `real` lets through are evidence. */
  witnessed(real: Real, witness: Witness): void
  /** For a call that no double records. Undefined outside tests. */
  realCall(call: RealCall): OpenCall | undefined
  /** Only the calls of what the `witness` at this site returns are recorded. */
  returnedProxy(subject: string, site: Site | undefined): void
  /** A value that a module exports. */
  exported(subject: Subject, key: string, value: unknown, site: Site | undefined): void
  stated(section: 'declared' | 'stipulated', text: string, site: Site): void
}

/** Undefined with no reporter. */
export function contractListener(): ContractListener | undefined {
  return runState.observers.find((observer): observer is ContractListener => observer.name === 'contracts')
}
