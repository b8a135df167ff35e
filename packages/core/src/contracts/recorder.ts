// Writes one call, with how it ends, into the journal.
import { describeMessage } from '../calls/describe.js'
import { parseMember } from '../calls/names.js'
import type { MemberName, Outcome, Site, Test } from '../state/model.js'
import { inMode, world } from '../state/world.js'
import { kindOf } from '../values/kinds.js'
import { isPromiseLike, observe } from '../values/promises.js'
import { digestOf, digestsOf } from './digests.js'
import { Journal } from './journal.js'
import type { Ledger } from './ledger.js'
import type { Owners } from './owners.js'
import { describeResult, endingOf, type Result } from './results.js'
import { shapeOf, shapeOfRealAnswer } from './shape-of.js'
import { printSignature, printTarget, withoutOmitted } from './signature.js'
import { outlineOf, targetOf, type Subject } from './subjects.js'

/** One call whose arguments are noted, and whose result is still to come. */
interface Begun {
  readonly owners: Owners
  readonly section: 'assumptions' | 'evidence'
  readonly subjects: readonly Subject[]
  readonly member: MemberName
  readonly args: readonly unknown[]
  readonly site: Site | undefined
  readonly comparesValues: boolean
}

export type Finish = (result: Result | undefined) => void

export class Recorder {
  readonly journal = new Journal()
  /** The calls whose promise has not been seen to end. */
  readonly #waiting = new Set<() => void>()
  readonly #outlines = new WeakMap<object, string | undefined>()
  /** When a stub of each member last answered in each test. */
  readonly #stubbedAt = new WeakMap<Test, Map<string, number>>()

  /** Reads the arguments now, before the call can change them. */
  begin({ owners, section, subjects, member, args, site, comparesValues }: Begun): Finish {
    const shapes = withoutOmitted(args.map(shapeOf))
    const isClaim = section === 'assumptions'
    const given = comparesValues
      ? args.flatMap((arg, index) => [...digestsOf(`argument ${index + 1}`, arg)])
      : []
    const shown = comparesValues && isClaim ? describeMessage(member, args) : ''
    const begunAt = ++world.clock
    return (seen) =>
      inMode('internal', () => {
        const result = seen?.kind === 'returned' && parseMember(member).access === 'set' ? undefined : seen
        const ending = result && endingOf(result, isClaim || !comparesValues ? shapeOf : shapeOfRealAnswer)
        const digests = comparesValues ? [...given, ...digestsOf('answer', result?.value)] : []
        const exact = shown
          ? { call: shown + describeResult(result), digests: Object.fromEntries(digests) }
          : undefined
        const sample = isClaim ? undefined : digests.map(([, digest]) => digest).join(' ')
        for (const subject of subjects) {
          const target = targetOf(subject, member)
          if (!isClaim && this.#isEcho(owners, printTarget(target), begunAt)) continue
          if (isClaim && ending) this.#noteStubbed(owners, printTarget(target), begunAt)
          const text = printSignature({ ...target, args: shapes, ending }, 'full')
          this.journal.add(owners, { section, text, site, exact, sample, class: this.#outlineOf(subject) })
        }
      })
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
    if (outcome.kind !== 'returned')
      return finish(outcome.kind === 'threw' ? { kind: 'threw', value: outcome.error } : undefined)
    const { value } = outcome
    inMode('internal', () => {
      if (!isPromiseLike(value)) return finish({ kind: 'returned', value })
      if (isReal && kindOf(value) !== 'promise') finish({ kind: 'returned', value })
      const giveUp = (): void => finish({ kind: 'pending', value: undefined })
      this.#waiting.add(giveUp)
      observe(value, (kind, settled) => this.#waiting.delete(giveUp) && finish({ kind, value: settled }))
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
