// Decides whether a run was whole, from the facts that an adapter reads of its runner.
import type { Shard } from './files/contract-format.js'
import type { RecordedFile } from './run.js'

/** Why a run is partial. Contract files and Vitest's blob reports store these texts. */
export const Reason = {
  watchMode: 'watch mode',
  nameFilter: 'a filter on names',
  filesLeftOut: 'not all test files',
  fileNotLoaded: 'a test file could not run',
  stoppedEarly: 'stopped early',
  noTestRan: 'no test ran',
} as const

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
  /** Says whether the run's filter on names, tags or lines certainly lets a test through. */
  readonly nameFilter: ((name: string) => boolean) | undefined
}

export interface TestResult {
  readonly name: string
  /** `pending` is a test that the runner meant to run and has no result for. */
  readonly state: 'passed' | 'failed' | 'skipped' | 'todo' | 'pending'
}

export interface FileResult {
  readonly path: string
  readonly tests: readonly TestResult[]
  /** Whether the runner reports an error for the file that belongs to none of its tests. */
  readonly hasError: boolean
}

/** What a test file that loaded truefake left for the reporter. */
export interface Handover extends RecordedFile {
  /** The reasons that were known when the file ran, which is how they outlast a blob report. */
  readonly partial?: readonly string[]
}

export interface RunResults {
  /** A file that two projects ran is listed twice. */
  readonly files: readonly FileResult[]
  readonly handovers: readonly Handover[]
  readonly wasInterrupted: boolean
  /** Whether a file in a blob report ran without the reporter, and so recorded nothing. */
  readonly ranWithoutReporter?: boolean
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

export function reasonsAtStart(settings: RunSettings, leftOut: readonly string[]): string[] {
  return [
    settings.isWatching && Reason.watchMode,
    settings.nameFilter !== undefined && Reason.nameFilter,
    leftOut.length > 0 && !settings.isMerging && Reason.filesLeftOut,
  ].filter((reason) => reason !== false)
}

export function reasonsAtEnd(
  settings: RunSettings,
  atStart: readonly string[],
  results: RunResults,
): string[] {
  const { nameFilter, bail, shard } = settings
  const { files, handovers, wasInterrupted } = results
  const reasons = new Set([...atStart, ...handovers.flatMap(({ partial = [] }) => partial)])
  // A filter that let every test through leaves the run whole.
  const mayBeFiltered = ({ name, state }: TestResult): boolean => state === 'skipped' && !nameFilter?.(name)
  if (!files.some(({ tests }) => tests.some(mayBeFiltered))) reasons.delete(Reason.nameFilter)
  if (files.some(({ hasError }) => hasError)) reasons.add(Reason.fileNotLoaded)
  if (wasInterrupted || (bail > 0 && countTests(files, 'failed') >= bail)) reasons.add(Reason.stoppedEarly)
  if (countTests(files, 'passed', 'failed') === 0 && !shard) reasons.add(Reason.noTestRan)
  return [...reasons]
}
