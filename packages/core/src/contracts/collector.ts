// Turns the calls of one test file into assumptions and evidence. There is one only while a reporter is on.
import { describeMessage } from '../calls/describe.js'
import { parseMember } from '../calls/names.js'
import { roleRuleOf } from '../doubles/role-checks.js'
import { assignmentOf } from '../doubles/slots.js'
import { declaredMember } from '../doubles/shape.js'
import { siteOf } from '../errors/site.js'
import { requireHooks } from '../lifecycle/files.js'
import { isOpen } from '../lifecycle/owner.js'
import type {
  Answer,
  Call,
  Fake,
  MemberName,
  Observer,
  Outcome,
  Real,
  Site,
  Span,
  Test,
} from '../state/model.js'
import { inMode, world } from '../state/world.js'
import { isErrorClass, isObject, kindOf } from '../values/kinds.js'
import { digestOf, digestsOf } from './digests.js'
import { isDoubled } from './doubled.js'
import { Journal, ownersOf, type Owners } from './journal.js'
import type { Ledger } from './ledger.js'
import { isPromiseLike, observe } from '../values/promises.js'
import { describeResult, endingOf, type Result } from './results.js'
import { shapeOf, shapeOfRealAnswer } from './shape-of.js'
import { printSignature, printTarget, withoutOmitted } from './signature.js'
import { outlineOf, subjectOfDouble, targetOf, type Subject } from './subjects.js'

export interface Witness {
  /** What was passed to `witness`. For a frozen instance, it is the prototype that is watched. */
  readonly object: object
  readonly isThroughPrototype: boolean
  readonly subjectsOf: (member: MemberName) => readonly Subject[]
  readonly span: Span | undefined
  readonly site: Site | undefined
}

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

type Finish = (result: Result | undefined) => void

export class Collector implements Observer {
  readonly journal = new Journal()
  readonly witnesses: WeakMap<Real, Witness[]>
  /** The calls whose promise has not been seen to end. */
  readonly #waiting = new Set<() => void>()
  readonly #outlines = new WeakMap<object, string | undefined>()
  /** When a stub of each member last answered in each test. */
  readonly #stubbedAt = new WeakMap<Test, Map<string, number>>()
  readonly #fieldsAwaited = new WeakMap<Witness, Test>()

  constructor(earlier: Collector | undefined) {
    // Files that share their modules share what those witnessed.
    this.witnesses = earlier?.witnesses ?? new WeakMap()
  }

  siteOf(entry: Function): Site {
    requireHooks('Collecting contracts')
    const engine = Error as { stackTraceLimit?: number }
    const limit = engine.stackTraceLimit
    engine.stackTraceLimit = 1
    const site = siteOf(entry)
    engine.stackTraceLimit = limit
    return site
  }

  called(
    call: Call,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ((outcome: Outcome) => void) | undefined {
    return inMode('internal', () => {
      const owners = ownersOf(call.test)
      if (owners.length === 0) return undefined
      const isReal = call.double.kind === 'real' && (!answer || answer.kind === 'original')
      return isReal ? this.#witnessed(call, owners, args) : this.#assumed(call, owners, args, answer)
    })
  }

  #assumed(
    call: Call,
    owners: Owners,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ReturnType<Observer['called']> {
    const { double, member, stub } = call
    const subject = subjectOfDouble(double)
    const source = double.kind === 'fake' && !answer ? sourceOf(double, member) : 'stub'
    if (!subject || source === 'class') return undefined
    const site = stub?.site ?? (double.kind === 'fake' ? double.site : undefined)
    const finish = this.begin({
      owners,
      section: 'assumptions',
      subjects: [subject],
      member,
      args,
      site,
      comparesValues: stub?.exact ?? false,
    })
    // What `andYield` returns is the callback's doing.
    if (source === 'nothing' || answer?.kind === 'yield') return void finish(undefined)
    if (answer?.kind === 'reject' && !isErrorClass(answer.error))
      return void finish({ kind: 'rejected', value: answer.error })
    if (answer?.kind === 'resolve' && !isPromiseLike(answer.value))
      return void finish({ kind: 'resolved', value: answer.value })
    return (outcome) => this.#follow(outcome, finish)
  }

  #witnessed(call: Call, owners: Owners, args: readonly unknown[]): ReturnType<Observer['called']> {
    const { member, self } = call
    const real = call.double as Real
    const witnesses = (this.witnesses.get(real) ?? []).filter(
      (witness) => isOnDuty(witness) && (!witness.isThroughPrototype || witness.object === self),
    )
    if (witnesses.length === 0 || isDoubled(real.object, member, real)) return undefined
    for (const witness of witnesses) this.#awaitFields(witness, owners)
    const subjects = witnesses.flatMap(({ subjectsOf }) => subjectsOf(member))
    const site = witnesses[0]?.site
    const finish = this.begin({
      owners,
      section: 'evidence',
      subjects,
      member,
      args,
      site,
      comparesValues: true,
    })
    return (outcome) => this.#follow(outcome, finish, true)
  }

  addWitness(real: Real, witness: Witness, owners: Owners): void {
    const others = (this.witnesses.get(real) ?? []).filter(isOnDuty)
    this.witnesses.set(real, [...others, witness])
    if (owners.length === 0) return
    this.#noteFields(witness, owners)
    this.#awaitFields(witness, owners)
  }

  /** Reads of plain fields can't be watched without changing the object, so what they hold is noted instead. */
  #noteFields({ object, subjectsOf, site }: Witness, owners: Owners): void {
    for (const [key, { value, enumerable, writable, get, set }] of Object.entries(
      Object.getOwnPropertyDescriptors(object),
    )) {
      // The keys of a plain object may be data.
      if (
        !enumerable ||
        get ||
        set ||
        typeof value === 'function' ||
        (isObject(value) && kindOf(value) === 'plain')
      )
        continue
      const note = (member: string, args: unknown[]): Finish =>
        this.begin({
          owners,
          section: 'evidence',
          subjects: subjectsOf(member),
          member,
          args,
          site,
          comparesValues: false,
        })
      if (isDoubled(object, `get ${key}`)) continue
      note(`get ${key}`, [])({ kind: 'returned', value })
      if (writable) note(`set ${key}`, [value])(undefined)
    }
  }

  #awaitFields(witness: Witness, owners: Owners): void {
    const [test] = owners
    if (!test || this.#fieldsAwaited.get(witness) === test) return
    this.#fieldsAwaited.set(witness, test)
    // A debt is what runs at the end of a test. This one never fails.
    test.debts.push({ kind: 'expectation', collect: () => void this.#noteFields(witness, owners) })
  }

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
  #follow(outcome: Outcome, finish: Finish, isReal = false): void {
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

function isOnDuty({ span }: Witness): boolean {
  return !span || isOpen(span)
}

/** What answers where no stub does: a given member or a default, which claim too, the real class or role itself, or nothing. */
function sourceOf(fake: Fake, member: MemberName): 'given' | 'class' | 'nothing' {
  const { access, key } = parseMember(member)
  const given = fake.given?.get(key)
  if (given && given === fake.blueprint?.role?.provides.get(key)) return 'class'
  if (given) return access === 'set' ? 'nothing' : 'given'
  if (roleRuleOf(fake.blueprint, member)?.default !== undefined && !assignmentOf(fake, key)) return 'given'
  const declared = access === 'get' && fake.blueprint && declaredMember(fake.blueprint, key)
  return declared && 'value' in declared ? 'class' : 'nothing'
}

/** Collects from now on. Gives the way to end, which takes the last attempt of each test that passed. */
export function collectContracts(): (passed: readonly Test[]) => Ledger {
  const collector = new Collector(world.observer as Collector | undefined)
  world.observer = collector
  return (passed) => collector.close(passed)
}
