// Writes one call, with how it ends, into the journal.
import { inMode } from '../../base/mode.js'
import type { Site } from '../../base/site.js'
import type { Outcome } from '../../calls/call.js'
import { timeline, type Test } from '../../lifecycle/timeline.js'
import { kindOf } from '../../values/kinds.js'
import { parseMember, type MemberName } from '../../values/member-names.js'
import { describeMessage } from '../../values/print-call.js'
import { isPromiseLike, observe } from '../../values/promises.js'
import type { Ledger } from '../signatures/ledger.js'
import { printArguments, printTarget } from '../signatures/signature.js'
import { digestOf, digestsOfArguments, withDigestsOfAnswer } from './digests.js'
import { Journal } from './journal.js'
import type { Owners } from './owners.js'
import { describeResult, endingText, type Result } from './results.js'
import { shapeOf, shapeOfRealAnswer } from './shape-of.js'
import { shapeText } from './shape-text.js'
import { outlineOf, targetOf, type Subject } from './subjects.js'

/** Takes the result of a call whose arguments are noted. Undefined where the result says nothing. */
export type Finish = (result: Result | undefined) => void

/** A trailing `undefined` equals an omitted argument. */
function argumentsText(member: MemberName, args: readonly unknown[]): string {
  const texts: string[] = []
  for (let index = 0; index < args.length; index++) texts.push(shapeText(args[index], shapeOf))
  while (texts.at(-1) === 'undefined') texts.pop()
  return printArguments(parseMember(member).access, texts)
}

/** An assignment has no answer, unless it throws. */
function resultOf(member: MemberName, seen: Result | undefined): Result | undefined {
  return seen?.kind === 'returned' && parseMember(member).access === 'set' ? undefined : seen
}

/** A real call that no double records. */
interface Shown {
  readonly owners: Owners
  readonly section: 'evidence'
  readonly subjects: readonly Subject[]
  readonly member: MemberName
  readonly args: readonly unknown[]
  readonly site: Site | undefined
  readonly comparesValues: true
}

/**
 * Each way to begin reads the arguments at once, before the call can change them. A copy of core from another release
 * may call `begin` and `journal.add`, so what those take is fixed, as state/model.ts is.
 */
export class Recorder {
  readonly journal = new Journal()
  /** The calls whose promise has not been seen to end. */
  readonly #waiting = new Set<() => void>()
  readonly #outlines = new WeakMap<object, string | undefined>()
  /** When a stub of each member last answered in each test. */
  readonly #stubbedAt = new WeakMap<Test, Map<string, number>>()

  begin({ owners, subjects, member, args, site }: Shown): Finish {
    const finish = this.beginEvidence(owners, subjects, member, args, site)
    return (result) => inMode('internal', () => finish(result))
  }

  /** Like `beginEvidence`, it leaves the internal mode to its caller, also for what it gives. */
  beginClaim(
    owners: Owners,
    subject: Subject,
    member: MemberName,
    args: readonly unknown[],
    site: Site | undefined,
    isExact: boolean,
  ): Finish {
    const target = printTarget(targetOf(subject, member))
    const call = target + argumentsText(member, args)
    const values = isExact && { call: describeMessage(member, args), digests: digestsOfArguments(args) }
    const begunAt = ++timeline.clock
    return (seen) => {
      const result = resultOf(member, seen)
      if (result) this.#noteStubbed(owners, target, begunAt)
      this.journal.add(owners, {
        section: 'assumptions',
        text: result ? call + endingText(result, shapeOf) : call,
        site,
        class: this.#outlineOf(subject),
        exact: values
          ? {
              call: values.call + describeResult(result),
              digests: Object.fromEntries(withDigestsOfAnswer(values.digests, result?.value)),
            }
          : undefined,
      })
    }
  }

  /** Of a field, which nobody called, the values are not kept. */
  beginEvidence(
    owners: Owners,
    subjects: readonly Subject[],
    member: MemberName,
    args: readonly unknown[],
    site: Site | undefined,
    of: 'call' | 'field' = 'call',
  ): Finish {
    const list = argumentsText(member, args)
    const digests = of === 'call' ? digestsOfArguments(args) : undefined
    const begunAt = ++timeline.clock
    return (seen) => {
      const result = resultOf(member, seen)
      const rest = result ? list + endingText(result, digests ? shapeOfRealAnswer : shapeOf) : list
      const sample = digests && [...withDigestsOfAnswer(digests, result?.value).values()].join(' ')
      for (const subject of subjects) {
        const target = printTarget(targetOf(subject, member))
        if (this.#isEcho(owners, target, begunAt)) continue
        const text = target + rest
        this.journal.add(owners, { section: 'evidence', text, site, class: this.#outlineOf(subject), sample })
      }
    }
  }

  /**
   * Whether a stub of this very member answered during the call, as under a cache that plays the same role. Such
   * evidence would let the stub verify itself.
   */
  #isEcho(owners: Owners, target: string, begunAt: number): boolean {
    return owners.some((test) => (this.#stubbedAt.get(test)?.get(target) ?? 0) > begunAt)
  }

  #noteStubbed(owners: Owners, target: string, at: number): void {
    for (const test of owners)
      this.#stubbedAt.set(test, (this.#stubbedAt.get(test) ?? new Map<string, number>()).set(target, at))
  }

  #outlineOf(subject: Subject): string | undefined {
    const Class = subject.class
    if (Class && !this.#outlines.has(Class)) {
      const outline = outlineOf(subject)
      this.#outlines.set(Class, outline === undefined ? undefined : digestOf(outline))
    }
    return Class && this.#outlines.get(Class)
  }

  /** A real thenable, such as a query builder, is evidence both as itself and by what it gives. */
  follow(outcome: Outcome, finish: Finish, isReal = false): void {
    inMode('internal', () => {
      if (outcome.kind !== 'returned')
        return finish(outcome.kind === 'threw' ? { kind: 'threw', value: outcome.error } : undefined)
      const { value } = outcome
      if (!isPromiseLike(value)) return finish({ kind: 'returned', value })
      if (isReal && kindOf(value) !== 'promise') finish({ kind: 'returned', value })
      const giveUp = (): void => finish({ kind: 'pending', value: undefined })
      this.#waiting.add(giveUp)
      observe(value, (kind, settled) =>
        inMode('internal', () => this.#waiting.delete(giveUp) && finish({ kind, value: settled })),
      )
    })
  }

  close(passed: readonly Test[]): Ledger {
    return inMode('internal', () => {
      for (const giveUp of this.#waiting) giveUp()
      this.#waiting.clear()
      return this.journal.close(new Set(passed))
    })
  }
}
