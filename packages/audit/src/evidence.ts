// All that the checks may ask: the records of the run, and the project's sources and types.
import type { CallRecord, FileRecord, MockedModule, Plan, TestRecord } from './records.js'
import type { Run } from './runners/run-suite.js'
import { callAt, isReturned, type CallLike } from './source/calls.js'
import { Sources } from './source/sources.js'
import { Types, type TypedCall } from './source/types.js'

/** The calls that one line made of one stub, in a test that passed. */
export interface MockCall extends CallRecord {
  readonly record: FileRecord
  readonly inTest: TestRecord | undefined
  /** The call that got the answer. If a function of the test only returns a mock's answer, it is that function's call. */
  readonly node: CallLike
  readonly isInProduction: boolean
}

export class Evidence {
  readonly records: readonly FileRecord[]
  readonly modules: readonly MockedModule[]
  readonly sources: Sources
  readonly types: Types
  readonly calls: readonly MockCall[]
  /** What the checks could not look at, for the summary. */
  readonly notes: string[] = []
  private readonly callsByTest = new Map<TestRecord | FileRecord, MockCall[]>()

  constructor(
    readonly root: string,
    run: Run,
    /** Runs some test files again, without some of their tests. */
    readonly runAgain: (testsToSkip: NonNullable<Plan['testsToSkip']>) => Promise<Run>,
  ) {
    this.records = run.records
    this.modules = [...run.modules, ...run.records.flatMap(({ modules }) => modules)]
    this.sources = new Sources(
      root,
      run.records.flatMap(({ file, setupFiles }) => [file, ...setupFiles]),
    )
    this.calls = run.records.flatMap((record) =>
      record.calls.flatMap((call) => this.locate(record, call) ?? []),
    )
    for (const call of this.calls) {
      const owner = call.inTest ?? call.record
      this.callsByTest.set(owner, this.callsByTest.get(owner) ?? [])
      this.callsByTest.get(owner)?.push(call)
    }
    const callers = this.calls
      .filter((call) => call.isInProduction)
      .map(({ node }) => node.getSourceFile().fileName)
    this.types = new Types(root, callers)
  }

  /** The calls of one test, or those that a file made outside all tests. */
  callsIn(owner: TestRecord | FileRecord): readonly MockCall[] {
    return this.callsByTest.get(owner) ?? []
  }

  /** The calls that production code made, each with its type. */
  *typedCalls(): Generator<[MockCall, TypedCall]> {
    for (const call of this.calls) {
      const typed = call.isInProduction ? this.types.ofCall(call.node) : undefined
      if (typed) yield [call, typed]
    }
  }

  private locate(record: FileRecord, call: CallRecord): MockCall | undefined {
    const inTest = call.test === undefined ? undefined : record.tests[call.test]
    if (!hasPassed(record, inTest)) return undefined
    let located: MockCall | undefined
    for (const [depth, place] of call.callers.entries()) {
      const node = callAt(this.sources.nodeAt(place))
      if (!node) break
      const isInProduction = !this.sources.isTestCode(place.file)
      located = { ...call, callers: call.callers.slice(depth), record, inTest, node, isInProduction }
      // As in `jest.mock('./db', () => ({ find: (id) => mockFind(id) }))`.
      if (isInProduction || !isReturned(node, 'unchanged')) break
    }
    return located
  }
}

/** What happened outside all tests counts if some test of the file passed and none failed. */
function hasPassed({ tests }: FileRecord, test: TestRecord | undefined): boolean {
  const statuses = (test ? [test] : tests).map(({ status }) => status)
  return (
    statuses.includes('passed') && statuses.every((status) => status === 'passed' || status === 'skipped')
  )
}
