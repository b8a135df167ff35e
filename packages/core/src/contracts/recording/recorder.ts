// Hears the calls of one test file, and writes each down as a claim or as evidence.
import { Map, Object, Set, WeakMap } from '../../base/built-ins.js'
import type { Site } from '../../base/stacks.js'
import { asFake } from '../../fakes/fake-record.js'
import { currentTest } from '../../lifecycle/current.js'
import { requireHooks } from '../../lifecycle/test-file.js'
import type { Answer, Call, Outcome, Real } from '../../state/call-types.js'
import { inMode } from '../../state/mode.js'
import { addObserver } from '../../state/observers.js'
import { runState } from '../../state/run-state.js'
import type { Test } from '../../state/test-types.js'
import { describeMessage, print } from '../../text/print.js'
import {
  ownersOf,
  type ContractListener,
  type OpenCall,
  type Owners,
  type RealCall,
  type Witness,
} from '../declaring/contract-listener.js'
import type { Subject } from '../declaring/subjects.js'
import type { ContractRecords, Entry, ExactCall } from '../signatures/records.js'
import { describeResult, shapeOf, shapeOfRealAnswer, type Result } from '../signatures/shape-of.js'
import { CallStacks, type CallLine } from './call-stacks.js'
import { argumentsText, classDigestOf, endingWriter, resultToRecord, targetText } from './call-text.js'
import { claimOf } from './claims.js'
import { digestsOfArguments, withDigestsOfAnswer, type Digests } from './digests.js'
import { addWitness, evidenceFieldsOf, isEvidenceValue, witnessesOf } from './evidence.js'
import { Observables } from './observables.js'
import { Outcomes } from './outcomes.js'
import { PendingRecords, type PendingRecord } from './pending-records.js'
import { mappedPlacesOf } from './places.js'
import type { Emission } from './subscriptions.js'

interface FileRecords extends ContractRecords {
  /** Each `witness` whose returned function or module nobody called. The text is its subject. */
  readonly unusedWitnesses: readonly Entry[]
}

/** A test's end records the fields of at most so many witnessed objects. */
const MAX_OBJECTS = 100

/** The observer that records contracts. It reads each call's arguments at once, before the call can change them. */
class Recorder implements ContractListener {
  readonly name = 'contracts'
  readonly #records = new PendingRecords()
  readonly #outcomes = new Outcomes()
  readonly #observables = new Observables()
  readonly #stacks: CallStacks
  /** When a stub of each member last answered in each test. */
  readonly #stubbedAt = new WeakMap<Test, Map<string, number>>()
  /** The witnesses whose objects' fields are recorded again when each test ends. */
  readonly #witnessesToNoteAtEnd = new WeakMap<Test, Witness[]>()

  /**
   * For each subject whose `witness` returned a proxy: the site of that `witness`, or `'called'` once a proxy is used.
   */
  readonly #proxies = new Map<string, Site | 'called'>()

  constructor(testFile: string | undefined) {
    this.#stacks = new CallStacks(testFile)
  }

  siteOf(entry: Function): Site {
    requireHooks('Collecting contracts')
    return this.#stacks.siteOf(entry)
  }

  called(call: Call, args: readonly unknown[]): ((outcome: Outcome) => void) | undefined {
    const { answer, stub } = call
    const running = ownersOf(call.test)
    // A stub may answer a late callback after its test has ended, and before the next one starts.
    const owners = running.length === 0 && stub?.test ? [stub.test] : running
    if (owners.length === 0) return undefined
    const isReal = call.double.kind === 'real' && (!answer || answer.kind === 'original')
    const open = isReal ? this.#watchedCall(call, owners, args) : this.#claim(call, owners, args, answer)
    return open && ((outcome) => open.ended(outcome))
  }

  witnessed(real: Real, witness: Witness): void {
    addWitness(real, witness)
    const owners = ownersOf(currentTest())
    if (owners.length === 0) return
    this.#noteFields(witness, owners)
    this.#noteFieldsAtEnd(witness, owners)
  }

  returnedProxy(subject: string, site: Site | undefined): void {
    if (site && !this.#proxies.has(subject)) this.#proxies.set(subject, site)
  }

  realCall(call: RealCall): OpenCall | undefined {
    for (const { name } of call.subjects) this.#proxies.set(name, 'called')
    const owners = ownersOf(currentTest())
    return owners.length === 0
      ? undefined
      : this.#evidence(call, owners, this.#stacks.take(owners, this.realCall))
  }

  exported(subject: Subject, key: string, value: unknown, site: Site | undefined): void {
    if (isEvidenceValue(value)) this.#noteField([subject], key, { value }, site, ownersOf(currentTest()))
  }

  stated(section: 'declared' | 'stipulated', text: string, site: Site): void {
    this.#records.add(ownersOf(currentTest()), { section, text, site })
  }

  close(passed: readonly Test[]): FileRecords {
    return inMode('internal', () => {
      this.#outcomes.close()
      this.#observables.close()
      const unusedWitnesses = [...this.#proxies].flatMap(([text, site]) =>
        site === 'called' || passed.length === 0
          ? []
          : [{ text, at: mappedPlacesOf([site]).get(site) ?? '' }],
      )
      return { ...this.#records.close(new Set(passed)), unusedWitnesses }
    })
  }

  #claim(
    call: Call,
    owners: Owners,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): OpenCall | undefined {
    const claim = claimOf(call, answer)
    if (!claim) return undefined
    const { subject, member, ifWitnessed } = claim.target
    const site = call.stub?.site ?? asFake(call.double)?.site
    const line = this.#stacks.take(owners, this.called, site)
    const target = targetText(subject, member)
    const list = argumentsText(member, args)
    const values = call.stub?.exact
      ? { call: describeMessage(member, args), digests: digestsOfArguments(args) }
      : undefined
    const begunAt = ++runState.clock
    const finish: OpenCall['settled'] = (seen) => {
      const isDefaultAnswer = seen?.kind === 'returned' && claim.defaultAnswers?.includes(seen.value)
      const result = isDefaultAnswer ? undefined : resultToRecord(member, seen)
      if (result) this.#noteStubbed(owners, target, begunAt)
      const writeEnding = endingWriter(result, shapeOf)
      const exact = values && exactCallOf(values, describeResult(result), result?.value)
      const record = (emission?: Emission): void =>
        this.#records.add(owners, {
          section: 'assumptions',
          text: target + list + writeEnding(emission),
          site,
          line,
          class: classDigestOf(subject),
          exact:
            exact && emission
              ? { ...exact, emission: exactCallOf(values, describeEmission(emission), emission.value) }
              : exact,
          ifWitnessed,
        })
      this.#observables.follow(result, owners, record, record)
    }
    if (claim.result === 'as it ends') return this.#outcomes.follow(finish)
    finish(claim.result === 'none' ? undefined : claim.result)
    return undefined
  }

  #watchedCall(call: Call, owners: Owners, args: readonly unknown[]): OpenCall | undefined {
    const { member } = call
    const witnesses = witnessesOf(call)
    if (witnesses.length === 0) return undefined
    for (const witness of witnesses) this.#noteFieldsAtEnd(witness, owners)
    const subjects = witnesses.flatMap(({ subjectsOf }) => subjectsOf(member))
    const line = this.#stacks.take(owners, this.called)
    return this.#evidence({ subjects, member, args, site: witnesses[0]?.site }, owners, line)
  }

  #evidence(
    { subjects, member, args, site }: RealCall,
    owners: Owners,
    line: CallLine | undefined,
  ): OpenCall {
    const list = argumentsText(member, args)
    const digests = digestsOfArguments(args)
    const begunAt = ++runState.clock
    return this.#outcomes.follow((seen) => {
      const result = resultToRecord(member, seen)
      const writeEnding = endingWriter(result, shapeOfRealAnswer)
      const record = (emission?: Emission): void => {
        const rest = list + writeEnding(emission)
        const sample = [...withDigestsOfAnswer(digests, (emission ?? result)?.value).values()].join(' ')
        for (const subject of subjects) {
          const target = targetText(subject, member)
          if (!this.#wasStubbedDuringCall(owners, target, begunAt))
            this.#records.add(owners, evidenceFor(subject, target + rest, site, line, sample))
        }
      }
      record()
      this.#observables.follow(result, owners, record)
    }, owners)
  }

  /**
   * Whether a stub of this very member answered during the call, as under a cache that plays the same role. Such
   * evidence would let the stub verify itself.
   */
  #wasStubbedDuringCall(owners: Owners, target: string, begunAt: number): boolean {
    return owners.some((test) => (this.#stubbedAt.get(test)?.get(target) ?? 0) > begunAt)
  }

  #noteStubbed(owners: Owners, target: string, at: number): void {
    for (const test of owners)
      this.#stubbedAt.set(test, (this.#stubbedAt.get(test) ?? new Map<string, number>()).set(target, at))
  }

  #noteField(
    subjects: readonly Subject[],
    key: string,
    { value, writable }: PropertyDescriptor,
    site: Site | undefined,
    owners: Owners,
  ): void {
    const result: Result = { kind: 'returned', value }
    const recordRead = (ending: string): void => {
      for (const subject of subjects)
        this.#records.add(owners, evidenceFor(subject, targetText(subject, `get ${key}`) + ending, site))
    }
    const writeEnding = endingWriter(result, shapeOf)
    recordRead(writeEnding())
    this.#observables.follow(result, owners, (emission) =>
      recordRead(writeEnding(emission, shapeOfRealAnswer)),
    )
    for (const subject of writable ? subjects : []) {
      const write = targetText(subject, `set ${key}`) + argumentsText(`set ${key}`, [value])
      this.#records.add(owners, evidenceFor(subject, write, site))
    }
  }

  #noteFields({ object, subjectsOf, site }: Witness, owners: Owners): void {
    for (const [key, field] of evidenceFieldsOf(object))
      this.#noteField(subjectsOf(`get ${key}`), key, field, site, owners)
  }

  #noteFieldsAtEnd(witness: Witness, owners: Owners): void {
    const test = owners[0] as Test
    const due = this.#witnessesToNoteAtEnd.get(test) ?? []
    if (
      due.length >= MAX_OBJECTS ||
      due.some(({ object, site }) => object === witness.object && site === witness.site)
    )
      return
    this.#witnessesToNoteAtEnd.set(test, [...due, witness])
    // This check never fails. It serves only to run code at the end of the test.
    test.deferred.push({ kind: 'expectation', collect: () => void this.#noteFields(witness, owners) })
  }
}

/** Adds an outcome to the arguments of an `.exact()` stub's call. `ending` is that outcome in words. */
function exactCallOf(args: { call: string; digests: Digests }, ending: string, value: unknown): ExactCall {
  return { call: args.call + ending, digests: Object.fromEntries(withDigestsOfAnswer(args.digests, value)) }
}

function describeEmission({ kind, value }: Emission): string {
  return ` ${kind === 'value' ? 'emits' : 'errors with'} ${print(value)}`
}

function evidenceFor(
  subject: Subject,
  text: string,
  site: Site | undefined,
  line?: CallLine,
  sample?: string,
): PendingRecord {
  const { name, implementation } = subject
  const by = implementation === name ? undefined : implementation
  return { section: 'evidence', text, site, line, class: classDigestOf(subject), by, sample }
}

/** Starts recording. The function that it returns ends that, and takes the last attempt of each test that passed. */
export function collectContracts(testFile?: string): (passed: readonly Test[]) => FileRecords {
  const recorder = new Recorder(testFile)
  addObserver(recorder)
  return (passed) => recorder.close(passed)
}
