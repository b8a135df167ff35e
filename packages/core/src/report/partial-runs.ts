// Decides whether a run was whole, from the facts that an adapter reads of its runner.
//
// A run is whole if it planned every test file of the project, each of them finished with a result for each test, each
// that loaded truefake handed over sound records, and the runner has no error outside the tests.
import { append, byText } from '../contracts/signatures/lists.js'
import { parseContractFile, printContractFile, type Shard } from './files/contract-format.js'
import { Fault, Narrowed, NO_TEST_RAN } from './reasons.js'
import type { RecordedFile } from './run.js'

/** Says whether the run's filter on names, tags or lines certainly lets a test through. */
export type NameFilter = (name: string) => boolean

/** What is known of a run before it starts. */
export interface RunSettings {
  readonly runner: 'vitest' | 'jest'
  readonly root: string
  readonly shard: Shard | undefined
  readonly isWatching: boolean
  /** Whether the run only replays Vitest's blob reports. */
  readonly isMerging?: boolean
  /** The runner stops after this many failed tests. With 0 it never does. */
  readonly bail: number
  readonly nameFilter: NameFilter | undefined
}

export interface TestResult {
  readonly name: string
  /** `pending` is a test that the runner meant to run and has no result for. */
  readonly state: 'passed' | 'failed' | 'skipped' | 'todo' | 'pending'
}

export interface FileResult {
  readonly path: string
  readonly tests: readonly TestResult[]
  readonly isFinished: boolean
  /** Whether the runner has an error for the file, or for a suite in it, that belongs to no test. */
  readonly hasError: boolean
}

/** What a test file that loaded truefake left for the reporter. It is begun before the tests and completed after them. */
export interface Handover extends Omit<RecordedFile, 'records'> {
  /** The records have passed through the test file's globals, which may have been mocked, so nothing is assumed of them. */
  readonly records?: unknown
  /** Whether the file has a `test.only` or a `describe.only`. */
  readonly hasOnly?: boolean
  /** The reasons that were known when the file ran, which is how they outlast a blob report. */
  readonly partial?: readonly string[]
}

export interface RunResults {
  /** A file that two projects ran is listed twice. */
  readonly files: readonly FileResult[]
  readonly handovers: readonly Handover[]
  readonly wasInterrupted: boolean
  /** Whether the runner has an error that belongs to no file, such as an unhandled rejection or a worker's death. */
  readonly hasError?: boolean
  /** Whether a file in a blob report ran without the reporter, and so recorded nothing. */
  readonly ranWithoutReporter?: boolean
}

export interface CheckedRun {
  readonly partial: readonly string[]
  /** For each fault that lies in some test files, the paths of those files. */
  readonly faultyFiles: ReadonlyMap<string, readonly string[]>
  readonly testFiles: readonly RecordedFile[]
}

/** Removes one occurrence from `paths` for each occurrence in `removed`. A file that two projects have occurs twice. */
export function withoutEach(paths: readonly string[], removed: readonly string[]): string[] {
  const counts = new Map<string, number>()
  for (const path of removed) counts.set(path, (counts.get(path) ?? 0) + 1)
  return paths.filter((path) => {
    const count = counts.get(path) ?? 0
    counts.set(path, count - 1)
    return count <= 0
  })
}

export function countTests(files: readonly FileResult[], ...states: TestResult['state'][]): number {
  return files.flatMap(({ tests }) => tests).filter(({ state }) => states.includes(state)).length
}

/** Records are sound if they would make a contract file that opens. */
function isSound(handover: Handover): handover is Handover & RecordedFile {
  try {
    const { records } = handover as RecordedFile
    parseContractFile(printContractFile({ ...records, project: '', runner: '', partial: [], failedTests: 0 }))
    return true
  } catch {
    return false
  }
}

/** Gives the paths of the files whose tests ran, and whose handover was never completed or is damaged. */
function filesWithLostRecords({ files, handovers }: RunResults, sound: readonly Handover[]): string[] {
  const ran = files.filter((file) => countTests([file], 'passed', 'failed') > 0).map(({ path }) => path)
  const soundPaths = sound.map(({ file }) => file)
  // Jest runs a file again after its worker has died, so a file may have one handover that is sound and one that is not.
  const lacking = withoutEach(ran, soundPaths)
  const unsound = new Set(
    withoutEach(
      handovers.map(({ file }) => file),
      soundPaths,
    ),
  )
  // A handover that doesn't even name its file may be that of any file which lacks one.
  return lacking.filter((path) => unsound.has(path) || unsound.has(''))
}

function findFaultyFiles(
  results: RunResults,
  sound: readonly Handover[],
  wasStopped: boolean,
): Map<string, string[]> {
  const withOnly = new Set(sound.filter(({ hasOnly }) => hasOnly).map(({ file }) => file))
  const lost = new Set(filesWithLostRecords(results, sound))
  const faultOf = (file: FileResult): string | false => {
    if (file.hasError) return file.tests.length === 0 ? Fault.fileNotLoaded : Fault.errorOutsideTests
    // The other faults would follow from the stop, which is reason enough.
    if (wasStopped) return false
    if (!file.isFinished || countTests([file], 'passed', 'failed', 'skipped', 'todo') < file.tests.length)
      return Fault.fileUnfinished
    if (lost.has(file.path)) return Fault.recordsLost
    return withOnly.has(file.path) && countTests([file], 'skipped') > 0 && Fault.only
  }
  const faultyFiles = new Map<string, string[]>()
  for (const file of results.files.toSorted((a, b) => byText(a.path, b.path))) {
    const fault = faultOf(file)
    if (fault) append(faultyFiles, fault, file.path)
  }
  return faultyFiles
}

/** `atStart` has the reasons that were known before any test ran. */
export function checkRun(settings: RunSettings, atStart: readonly string[], results: RunResults): CheckedRun {
  const { nameFilter, bail, shard } = settings
  const { files, handovers, wasInterrupted, hasError } = results
  const wasStopped = wasInterrupted || (bail > 0 && countTests(files, 'failed') >= bail)
  // Left out are files whose tests were all skipped, and the files of a Jest run that one of the tests started.
  const counted = new Set(
    files.filter(({ tests }) => tests.some(({ state }) => state !== 'skipped')).map(({ path }) => path),
  )
  const testFiles = handovers.filter(({ file }) => counted.has(file)).filter(isSound)
  const faultyFiles = findFaultyFiles(results, testFiles, wasStopped)

  const reasons = new Set([
    ...atStart,
    ...handovers.flatMap(({ partial = [] }) => partial),
    ...faultyFiles.keys(),
  ])
  // A filter that let every test through leaves the run whole.
  const mayBeFiltered = ({ name, state }: TestResult): boolean => state === 'skipped' && !nameFilter?.(name)
  if (!files.some(({ tests }) => tests.some(mayBeFiltered))) reasons.delete(Narrowed.nameFilter)
  if (hasError) reasons.add(Fault.errorOutsideTests)
  if (wasStopped) reasons.add(Fault.stoppedEarly)
  if (countTests(files, 'passed', 'failed') === 0 && !shard) reasons.add(NO_TEST_RAN)
  return { partial: [...reasons], faultyFiles, testFiles }
}
