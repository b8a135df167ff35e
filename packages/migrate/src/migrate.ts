// A migration goes round: the plan drafts new texts, the compiler and then the tests judge them, and the plan gives up
// what they refuse. It ends when both accept every draft. Nothing here writes to the project.
import { fileURLToPath } from 'node:url'
import type { Runner } from '../../commands/src/find-runner.js'
import type { Progress } from '../../commands/src/progress.js'
import { Tsconfigs } from '../../commands/src/tsconfigs.js'
import { Suite } from './analysis/suite.js'
import type { TestFile } from './analysis/test-file.js'
import type { Drafts } from './drafts.js'
import type { Options } from './options.js'
import { Plan } from './plan.js'
import type { Adapter } from './project/adapter.js'
import { Compiler } from './project/compiler.js'
import { normalPath, TestCode } from './project/test-code.js'
import { Proof } from './proof/proof.js'
import { findFormatter } from './text/prettier.js'
import { closeUnfitFiles, skipUncommittedFiles } from './unfit-files.js'
import { answerTypeErrors } from './verdicts/type-errors.js'

export interface Project {
  readonly root: string
  readonly runner: Runner
  readonly adapter: Adapter
}

export interface Result {
  readonly plan: Plan
  /** The files under the given paths that mention a mock. */
  readonly chosen: readonly TestFile[]
  readonly drafts: Drafts
  readonly warnings: readonly string[]
  /** How many tests did the same before and after the move. */
  readonly provenTests: number
  /** Each `path:line:column` of production code that the proof had to ignore. */
  readonly unsteady: readonly string[]
}

const OWN_DIRECTORY = fileURLToPath(new URL('..', import.meta.url))

export async function migrate(
  project: Project,
  paths: readonly string[],
  options: Options,
  progress: Progress,
): Promise<Result> {
  const { root, runner, adapter } = project
  progress('Reading the tests')
  const tsconfigs = new Tsconfigs(root)
  const testCode = new TestCode(root, paths)
  const compiler = new Compiler(testCode.related, tsconfigs)
  const warnings = new Set(tsconfigs.problems)
  const format = await findFormatter(root, (problem) => warnings.add(problem))
  const settings = { runner: runner.name, movesAssertions: options.assertions, hasProof: options.verify }
  const plan = new Plan(new Suite(compiler.files, testCode), settings, adapter, format)
  closeUnfitFiles(plan, compiler, testCode)
  if (!options.dry && !options.allowDirty) await skipUncommittedFiles(plan, root)

  const runSettings = {
    root,
    runner,
    runnerArguments: options.runnerArguments,
    testCode: compiler.files.map(({ path }) => path),
    ignoredDirectories: [...adapter.directories, OWN_DIRECTORY].map(normalPath),
  }
  const proof = options.verify ? new Proof(plan, testCode, runSettings, progress) : undefined
  const compilerAccepts = typeCheck(compiler, plan, progress)
  let drafts = await plan.draft()
  while (!compilerAccepts(drafts) || (proof && !(await proof.accepts(drafts)))) drafts = await plan.draft()

  return {
    plan,
    chosen: compiler.files.filter(({ path }) => testCode.chosen.includes(path)),
    drafts,
    warnings: [...warnings],
    provenTests: proof?.countTests(drafts) ?? 0,
    unsteady: [...(proof?.unsteady ?? [])],
  }
}

/** Makes a function that gives whether no draft has a new type error. If one has, the plan has changed. */
function typeCheck(compiler: Compiler, plan: Plan, progress: Progress): (drafts: Drafts) => boolean {
  const accepted = new Map<TestFile, string>()
  return (drafts) => {
    const files = drafts.unjudged(accepted)
    const texts = new Map([...drafts.changed].map(([{ path }, text]) => [path, text]))
    let checked = 0
    for (const [file, errors] of compiler.newErrors(files, texts)) {
      progress('Checking the types', `${++checked} of ${files.length} files`)
      if (errors.length === 0) accepted.set(file, drafts.versionOf(file) as string)
      else answerTypeErrors(errors, drafts.withHelpers(file), plan)
    }
    return drafts.unjudged(accepted).length === 0
  }
}
