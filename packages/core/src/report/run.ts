// One run's contract file, from what its test files recorded.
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

interface RecordedFile {
  readonly file: string
  readonly records: ContractRecords & {
    /** Each `witness` that records only through what it returned, where no test called that. `text` is its subject. */
    readonly unusedWitnesses?: readonly Entry[] | undefined
  }
  /** The way from a place in a stack to one in the source, where they differ. */
  readonly locate?: (at: string) => string
}

interface RunSummary {
  readonly runner: string
  readonly root: string
  readonly shard: Shard | undefined
  /** Why the run was not whole, apart from being a shard. */
  readonly partial: readonly string[]
  readonly failedTests: number
  /** How many passed or failed, where that is known. */
  readonly ranTests?: number | undefined
}

/** `ledgers` is the first release's name for `testFiles`, which other runners' reporters may still use. */
export type Run = RunSummary &
  (
    | { readonly testFiles: readonly RecordedFile[] }
    | { readonly ledgers: readonly (Omit<RecordedFile, 'records'> & { readonly ledger: ContractRecords })[] }
  )

function projectAt(root: string): string {
  try {
    const { name } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { name?: unknown }
    if (typeof name === 'string' && name !== '') return name
  } catch {
    // It need not have one.
  }
  // Not the directory's name, which may differ from one shard's machine to the next.
  return 'project'
}

/** A source map may make a URL of a path without escaping its percent signs. */
function pathOf(location: string): string {
  if (!location.startsWith('file:')) return location
  try {
    return fileURLToPath(location)
  } catch {
    return fileURLToPath(location.replace(/%(?!20)/g, '%25'))
  }
}

/** Gives `test/a.ts:12` for a place in a stack. Places are many, and their files few. */
function placesBelow(root: string): (at: string) => string {
  const paths = new Map<string, string>()
  return (at) => {
    const found = /(:\d+)(?::\d+)?$/.exec(at)
    const location = found ? at.slice(0, found.index) : at
    const line = found?.[1] ?? ''
    if (!paths.has(location)) {
      const path = pathOf(location)
      paths.set(location, isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path)
    }
    return (paths.get(location) as string) + line
  }
}

/** Equal evidence from several test files is kept once, with its first place. */
function gather(evidence: readonly Evidence[]): Evidence[] {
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

/** Dropping what `witness` returned would otherwise show only as unverified claims. */
export function unusedWitnessesIn(run: Run): Entry[] {
  const fromRoot = placesBelow(run.root)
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
  const fromRoot = placesBelow(root)
  const placed = (entry: Entry, { file, locate }: RecordedFile): Entry => {
    const at = fromRoot(entry.at ? (locate?.(entry.at) ?? entry.at) : file)
    const test = fromRoot(entry.test ? (locate?.(entry.test) ?? entry.test) : file)
    return { ...entry, at, test: at === test || at.startsWith(`${test}:`) ? undefined : test }
  }
  // What is ignored stays out of the file, so that joining it later gives the same verdicts.
  const all = recordsOf((section) =>
    testFilesOf(run).flatMap((testFile) =>
      testFile.records[section]
        .filter(({ text }) => section === 'evidence' || !isIgnored(ignore, text))
        .map((entry) => placed(entry, testFile)),
    ),
  )
  const head = { project: projectAt(root), directory: directoryInRepository(root), runner, shard }
  return { ...head, partial, failedTests, ...all, evidence: gather(all.evidence) }
}
