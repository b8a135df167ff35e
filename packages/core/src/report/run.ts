// Makes a run's contract file from what its test files recorded.
import { readFileSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { append, byPlace, byText } from '../contracts/signatures/lists.js'
import {
  recordsOf,
  type ContractRecords,
  type Entry,
  type Evidence,
} from '../contracts/signatures/records.js'
import type { ContractFile, Shard } from './files/contract-format.js'
import { directoryInRepository } from './github.js'
import { isIgnored, type Ignored } from './judging/join.js'

export interface RecordedFile {
  readonly file: string
  readonly records: ContractRecords & {
    /** Each `witness` whose returned function or module no test called. An entry's `text` is the subject. */
    readonly unusedWitnesses?: readonly Entry[] | undefined
  }
  /** Maps a place in a stack to the place in the source, for a runner in which they differ. */
  readonly locate?: (at: string) => string
}

interface RunSummary {
  readonly runner: string
  readonly root: string
  readonly shard: Shard | undefined
  /** The reasons why the run was not whole, apart from being a shard. */
  readonly partial: readonly string[]
  readonly failedTests: number
  /** How many tests passed or failed, if the runner tells. */
  readonly ranTests?: number | undefined
}

/** `ledgers` is the first release's name for `testFiles`, which other runners' reporters may still use. */
export type Run = RunSummary &
  (
    | { readonly testFiles: readonly RecordedFile[] }
    | { readonly ledgers: readonly (Omit<RecordedFile, 'records'> & { readonly ledger: ContractRecords })[] }
  )

function readProjectName(root: string): string {
  try {
    const { name } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { name?: unknown }
    if (typeof name === 'string' && name !== '') return name
  } catch {
    // A project need not have a package.json.
  }
  // The directory's name would not do, because it may differ from one shard's machine to the next.
  return 'project'
}

/** Turns a file URL into a path. A source map may make the URL without escaping the path's percent signs. */
function toFilePath(location: string): string {
  if (!location.startsWith('file:')) return location
  try {
    return fileURLToPath(location)
  } catch {
    return fileURLToPath(location.replace(/%(?!20)/g, '%25'))
  }
}

/** Gives a function that turns a place in a stack into `test/a.ts:12`. It works out each file's relative path once. */
function relativePlaces(root: string): (at: string) => string {
  const paths = new Map<string, string>()
  return (at) => {
    const found = /(:\d+)(?::\d+)?$/.exec(at)
    const location = found ? at.slice(0, found.index) : at
    const line = found?.[1] ?? ''
    if (!paths.has(location)) {
      const path = toFilePath(location)
      paths.set(location, isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path)
    }
    return (paths.get(location) as string) + line
  }
}

/** Equal evidence from several test files is kept once, with its first place. */
function mergeEqualEvidence(evidence: readonly Evidence[]): Evidence[] {
  const groups = new Map<string, Evidence[]>()
  for (const entry of evidence) append(groups, `${entry.class} ${entry.by} ${entry.text}`, entry)
  return [...groups.values()].map((group) => ({
    ...(group.sort((a, b) => byPlace(a.at, b.at) || byPlace(a.test ?? '', b.test ?? ''))[0] as Evidence),
    samples: [...new Set(group.flatMap(({ samples }) => samples))].sort(byText),
  }))
}

function testFilesOf(run: Run): readonly RecordedFile[] {
  return 'testFiles' in run
    ? run.testFiles
    : run.ledgers.map(({ ledger, ...rest }) => ({ ...rest, records: ledger }))
}

/** Lists each `witness` whose returned value no test called, a mistake that otherwise shows only as unverified claims. */
export function unusedWitnessesIn(run: Run): Entry[] {
  const fromRoot = relativePlaces(run.root)
  return testFilesOf(run)
    .flatMap(({ file, records, locate }) =>
      (records.unusedWitnesses ?? []).map(({ text, at }) => ({
        text,
        at: fromRoot(at ? (locate?.(at) ?? at) : file),
      })),
    )
    .sort((a, b) => byPlace(a.at, b.at))
}

export function contractFileOf(run: Run, ignore: Ignored): ContractFile {
  const { runner, root, shard, partial, failedTests } = run
  const fromRoot = relativePlaces(root)
  const withRelativePlaces = (entry: Entry, { file, locate }: RecordedFile): Entry => {
    const at = fromRoot(entry.at ? (locate?.(entry.at) ?? entry.at) : file)
    const test = fromRoot(entry.test ? (locate?.(entry.test) ?? entry.test) : file)
    return { ...entry, at, test: at === test || at.startsWith(`${test}:`) ? undefined : test }
  }
  // Ignored claims stay out of the file, so that the command gives the same verdicts as the reporter.
  const all = recordsOf((section) =>
    testFilesOf(run).flatMap((testFile) =>
      testFile.records[section]
        .filter(({ text }) => section === 'evidence' || !isIgnored(ignore, text))
        .map((entry) => withRelativePlaces(entry, testFile)),
    ),
  )
  const head = { project: readProjectName(root), directory: directoryInRepository(root), runner, shard }
  return { ...head, partial, failedTests, ...all, evidence: mergeEqualEvidence(all.evidence) }
}
