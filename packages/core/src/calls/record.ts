// One call in the log. A test may make millions, so a record is one object, and makes the rest when asked.
import type { Scope, Test } from '../lifecycle/timeline.js'
import type { Snapshot } from '../values/copies.js'
import { isObject } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { takeSnapshot } from '../values/snapshot.js'
import type { Answer } from './answers.js'
import type { Call, Outcome } from './call.js'
import type { Double } from './double.js'
import type { Stub } from './stub-list.js'

/** An outcome other than a return. No call can return one of these, so they share a field with what it does. */
class Unreturned {
  readonly #outcome: Outcome

  constructor(outcome: Outcome) {
    this.#outcome = outcome
  }

  static outcomeOf(result: unknown): Outcome {
    const isOne = typeof result === 'object' && result !== null && #outcome in result
    return isOne ? { ...result.#outcome } : { kind: 'returned', value: result }
  }
}

const RUNNING = new Unreturned({ kind: 'running' })

const INLINE_ARGUMENTS = 3

// The fields are only declared, so that each is written once.
export class CallRecord implements Call {
  declare readonly double: Double
  declare readonly member: MemberName
  declare readonly self: unknown
  declare readonly order: number
  declare readonly test: Test | undefined
  declare stub: Stub | undefined
  declare answer: Answer | undefined
  declare verifiedIn: Scope | 'outside' | undefined
  declare private first: unknown
  declare private second: unknown
  declare private third: unknown
  /** Just the number of arguments, where the three fields above say everything else. */
  declare private all: Snapshot | number
  declare private result: unknown

  constructor(
    double: Double,
    member: MemberName,
    self: unknown,
    order: number,
    test: Test | undefined,
    passed: readonly unknown[],
  ) {
    const { length } = passed
    const first = length > 0 ? passed[0] : undefined
    const second = length > 1 ? passed[1] : undefined
    const third = length > 2 ? passed[2] : undefined
    this.double = double
    this.member = member
    this.self = self
    this.order = order
    this.test = test
    this.stub = this.answer = this.verifiedIn = undefined
    this.result = RUNNING
    this.first = first
    this.second = second
    this.third = third
    this.all = length
    if (length > INLINE_ARGUMENTS || isObject(first) || isObject(second) || isObject(third)) this.keep(passed)
  }

  private keep(passed: readonly unknown[]): void {
    const copied = takeSnapshot(passed)
    if (!copied && passed.length <= INLINE_ARGUMENTS) return
    const { args } = (this.all = copied ?? uncopied(passed))
    const { length } = args
    this.first = args[0]
    if (length > 1) this.second = args[1]
    if (length > 2) this.third = args[2]
  }

  get argumentCount(): number {
    return typeof this.all === 'number' ? this.all : this.all.args.length
  }

  argumentAt(index: number): unknown {
    if (index < INLINE_ARGUMENTS) return index === 0 ? this.first : index === 1 ? this.second : this.third
    return typeof this.all === 'number' ? undefined : this.all.args[index]
  }

  get snapshot(): Snapshot {
    const { first, second, third, all } = this
    if (typeof all !== 'number') return all
    return uncopied(
      all === 0 ? [] : all === 1 ? [first] : all === 2 ? [first, second] : [first, second, third],
    )
  }

  get outcome(): Outcome {
    return Unreturned.outcomeOf(this.result)
  }

  returned(value: unknown): void {
    this.result = value
  }

  threw(error: unknown): void {
    this.result = new Unreturned({ kind: 'threw', error })
  }
}

function uncopied(args: readonly unknown[]): Snapshot {
  return { args, copies: undefined, partial: false }
}
