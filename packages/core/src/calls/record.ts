// One call in the log. A test may make millions, so a record is one object, and makes the rest when asked.
import type { MemberName } from '../reflection/member-names.js'
import { takeSnapshot } from '../snapshots/snapshot.js'
import type { Answer, Call, Double, Outcome, Snapshot, Stub } from '../state/call-types.js'
import type { Scope, Test } from '../state/test-types.js'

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

export class CallRecord implements Call {
  readonly double: Double
  readonly member: MemberName
  readonly self: unknown
  readonly order: number
  readonly test: Test | undefined
  stub: Stub | undefined = undefined
  answer: Answer | undefined = undefined
  verifiedIn: Scope | 'outside' | undefined = undefined
  // A list of the arguments would take as much memory as the rest of the record.
  private readonly first: unknown
  private readonly second: unknown
  private readonly third: unknown
  /** Just the number of arguments, where the three fields above say everything else. */
  private readonly all: Snapshot | number
  private result: unknown = RUNNING

  constructor(
    double: Double,
    member: MemberName,
    self: unknown,
    order: number,
    test: Test | undefined,
    passed: readonly unknown[],
  ) {
    this.double = double
    this.member = member
    this.self = self
    this.order = order
    this.test = test
    const copied = takeSnapshot(passed)
    const args = copied?.args ?? passed
    this.first = args[0]
    this.second = args[1]
    this.third = args[2]
    this.all = copied ?? (args.length > INLINE_ARGUMENTS ? uncopied(args) : args.length)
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
