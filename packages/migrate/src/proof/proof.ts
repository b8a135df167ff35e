// The proof: each affected test must do the same with the drafts as it did without them.
import { pathFrom } from '../../../commands/src/project.js'
import type { Progress } from '../../../commands/src/progress.js'
import { runsOutsideTests } from '../analysis/scopes.js'
import type { TestFile } from '../analysis/test-file.js'
import type { Drafts } from '../drafts.js'
import type { Plan } from '../plan.js'
import type { TestCode } from '../project/test-code.js'
import { GUIDE } from '../reason.js'
import { answerDifferences } from '../verdicts/changed-tests.js'
import { differencesBetween, ofFile, summaryOf, unsteadyStatements, type Difference } from './differences.js'
import type { FileOutcome } from './outcomes.js'
import { TestRuns, type TestRunSettings } from './run-tests.js'

/** After so many runs in which a file's tests differ, all of its doubles are left. */
const MOST_FAILED_RUNS = 3

export class Proof {
  /** The production code that runs in some runs of the same tests and not in others, such as a branch on the time. */
  readonly unsteady = new Set<string>()
  private readonly runs: TestRuns
  private readonly before = new Map<TestFile, FileOutcome | undefined>()
  private readonly repeated = new Set<TestFile>()
  private readonly accepted = new Map<TestFile, string>()
  private readonly failedRuns = new Map<TestFile, number>()

  constructor(
    private readonly plan: Plan,
    private readonly testCode: TestCode,
    private readonly settings: TestRunSettings & { readonly root: string },
    private readonly progress: Progress,
  ) {
    this.runs = new TestRuns(settings)
  }

  /** Gives whether the drafts are proven. If they are not, the plan has changed. */
  async accepts(drafts: Drafts): Promise<boolean> {
    return (await this.runUnmoved(drafts)) && (await this.runMoved(drafts))
  }

  countTests(drafts: Drafts): number {
    return this.testsAffectedBy(drafts).reduce(
      (sum, file) => sum + (this.before.get(file)?.tests.size ?? 0),
      0,
    )
  }

  private testsAffectedBy(drafts: Drafts): TestFile[] {
    const paths = new Set([...drafts.changed.keys()].flatMap(({ path }) => this.testCode.testsOf(path)))
    return this.plan.suite.files.filter(({ path }) => paths.has(path))
  }

  private async run(
    step: string,
    files: readonly TestFile[],
    drafts?: Drafts,
  ): Promise<Map<string, FileOutcome>> {
    if (files.length === 0) return new Map()
    const texts = new Map([...(drafts?.changed ?? [])].map(([{ path }, { text }]) => [path, text]))
    this.progress(step)
    return this.runs.run(
      files.map(({ path }) => path),
      texts,
      (detail) => this.progress(step, detail),
    )
  }

  /** Gives whether every affected test file can serve as a proof. */
  private async runUnmoved(drafts: Drafts): Promise<boolean> {
    const { plan } = this
    const { name: runner } = this.settings.runner
    const files = this.testsAffectedBy(drafts).filter((file) => !this.before.has(file))
    const outcomes = await this.run('Running the tests as they are', files)
    const countBefore = plan.skipped.length + plan.movesLeft

    for (const file of files) {
      const outcome = outcomes.get(file.path)
      this.before.set(file, outcome)
      const failed = [...(outcome?.tests.values() ?? [])].find(({ error }) => error !== undefined)
      const error = failed?.error ?? outcome?.error
      if (error !== undefined) {
        const subject = failed ? `The test "${failed.name}"` : 'The file'
        plan.skip(
          file,
          `${subject} fails before the move, so make it pass first. ${summaryOf(error)}`,
          failed?.line,
        )
      } else if (!outcome) {
        plan.skip(
          file,
          `${runner} doesn't run this file. Pass the options that it needs after --, or pass --no-verify.`,
        )
      } else if (outcome.tests.size === 0) {
        plan.skip(
          file,
          'Every test in the file is skipped, so nothing could be proven. To move it anyway, pass --no-verify.',
        )
      } else if (!outcome.isComplete) {
        plan.skip(
          file,
          `The proof can't follow how ${runner} runs this file. To move it anyway, pass --no-verify.`,
        )
      }
      if (outcome?.sharesModules) this.leaveLastingSpies(file)
      // A failing test can still show that a helper's move changes nothing. A test that doesn't run can't.
      if (outcome?.isComplete) continue
      for (const helper of plan.suite.helpersOf(file))
        plan.close(helper, `${pathFrom(this.settings.root, file.path)} uses this file, and was skipped.`)
    }
    return plan.skipped.length + plan.movesLeft === countBefore
  }

  /** Vitest restores its spies after each file. A patch of truefake's would reach the next file, which the proof may not run. */
  private leaveLastingSpies(file: TestFile): void {
    const { suite } = this.plan
    const message =
      'This spy is made outside tests, and your test files share modules. Write restoreAll() in an afterAll.'
    for (const spy of suite.sitesIn(file).doubles) {
      const move = spy.kind === 'spy' && runsOutsideTests(spy.node) && suite.moveOf(spy)
      if (move) move.left ??= { at: spy.node, row: GUIDE.restore, message }
    }
  }

  /** Gives whether every test did the same as before. */
  private async runMoved(drafts: Drafts): Promise<boolean> {
    const unjudged = drafts.unjudged(this.accepted)
    const files = this.testsAffectedBy(drafts).filter((file) => unjudged.includes(file))
    const step =
      this.failedRuns.size > 0
        ? 'Running some tests again, with fewer doubles moved'
        : 'Running the moved tests'
    const outcomes = await this.run(step, files, drafts)
    const differencesOf = (file: TestFile): Difference[] =>
      this.compare(file, outcomes.get(file.path), drafts)

    const isUnexplained = ({ isOfStatements, lostStubs }: Difference): boolean =>
      isOfStatements && lostStubs.length === 0
    await this.findUnsteadyStatements(
      files.filter((file) => differencesOf(file).some(isUnexplained)),
      outcomes,
      drafts,
    )

    let areAllProven = true
    for (const file of files) {
      const differences = differencesOf(file)
      if (differences.length === 0) {
        this.accepted.set(file, drafts.versionOf(file) as string)
        continue
      }
      areAllProven = false
      const failedRuns = (this.failedRuns.get(file) ?? 0) + 1
      this.failedRuns.set(file, failedRuns)
      answerDifferences(differences, drafts.withHelpers(file), this.plan, failedRuns >= MOST_FAILED_RUNS)
    }
    return areAllProven
  }

  private compare(file: TestFile, after: FileOutcome | undefined, drafts: Drafts): Difference[] {
    if (!after || (drafts.changed.has(file) && !after.served.has(file.path)))
      return ofFile("can't be proven, since the runner did not read its new text.")
    const shorten = (place: string): string => pathFrom(this.settings.root, place.replace(/:\d+$/, ''))
    return differencesBetween(this.before.get(file) as FileOutcome, after, {
      shorten,
      ignored: this.unsteady,
    })
  }

  /** Repeats both runs of the files. What differs between two runs of one text is not the doing of the move. */
  private async findUnsteadyStatements(
    candidates: readonly TestFile[],
    moved: ReadonlyMap<string, FileOutcome>,
    drafts: Drafts,
  ): Promise<void> {
    const files = candidates.filter((file) => !this.repeated.has(file))
    const step = 'Repeating some tests, to see whether they always run the same code'
    const unmovedAgain = await this.run(step, files)
    const movedAgain = await this.run(step, files, drafts)
    for (const file of files) {
      this.repeated.add(file)
      const pairs = [
        [this.before.get(file), unmovedAgain.get(file.path)],
        [moved.get(file.path), movedAgain.get(file.path)],
      ]
      for (const [first, second] of pairs)
        for (const statement of first && second ? unsteadyStatements(first, second) : [])
          this.unsteady.add(statement)
    }
  }
}
