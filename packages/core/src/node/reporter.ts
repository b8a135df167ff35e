// What the reporters of both runners do once they know how their run went.
import { readFileSync } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../base/errors.js'
import { isIgnored } from '../contracts/judging/join.js'
import { isBroken, writeReport } from '../contracts/reporting/report.js'
import { ledgerOf, type Evidence, type Ledger } from '../contracts/signatures/ledger.js'
import { byText } from '../contracts/signatures/lists.js'
import { isMeantAsSignature, parseSignature } from '../contracts/signatures/parse.js'
import { sketch } from '../roles/definition.js'
import { checkOptions } from '../roles/rules.js'
import { checkContracts } from './check.js'
import { writeContractFile } from './files.js'
import type { ContractFile, Shard } from './format.js'

/**
 * The options of both reporters.
 *
 * @example
 * reporters: ['default', ['@truefake/vitest/reporter', { fail: true, ignore: ['Logger'] }]]
 */
export interface ReporterOptions {
  /** Makes the exit code non-zero if a whole run has a mismatched or an unverified assumption. */
  readonly fail?: boolean | undefined
  /** Subjects to leave out: names, or patterns for them. */
  readonly ignore?: readonly (string | RegExp)[] | undefined
  /** A directory for the run's contract file, from the project's root. */
  readonly output?: string | undefined
}

export interface Run {
  readonly runner: string
  readonly root: string
  readonly shard: Shard | undefined
  /** Why the run was not whole, apart from being a shard. */
  readonly partial: readonly string[]
  readonly failedTests: number
  /** Each test file's, with the way from a place in a stack to one in the source, where they differ. */
  readonly ledgers: readonly {
    readonly file: string
    readonly ledger: Ledger
    readonly locate?: (at: string) => string
  }[]
}

function checkReporterOptions(options: ReporterOptions): void {
  const owner = 'The truefake reporter'
  checkOptions(options, ['fail', 'ignore', 'output'], owner)
  const { fail = false, ignore = [], output = '.' } = options
  const refuse = (name: string, wanted: string, given: unknown): never => {
    throw new UsageError(`${owner} takes ${wanted} for ${name}, but got ${sketch(given)}.`)
  }
  if (typeof fail !== 'boolean') refuse('fail', 'true or false', fail)
  if (typeof output !== 'string' || output === '') refuse('output', 'the path of a directory', output)
  if (!Array.isArray(ignore) || !ignore.every((item) => typeof item === 'string' || item instanceof RegExp)) {
    refuse('ignore', 'a list of names', ignore)
  }
}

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

/** Gives `test/a.ts:12` for a place in a stack. Places are many, and their files few. */
function placesBelow(root: string): (at: string) => string {
  const paths = new Map<string, string>()
  return (at) => {
    const [, location = at, line = ''] = /^(.*?)(:\d+)(?::\d+)?$/.exec(at) ?? []
    if (!paths.has(location)) {
      const path = location.startsWith('file:') ? fileURLToPath(location) : location
      paths.set(location, isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path)
    }
    return (paths.get(location) as string) + line
  }
}

/** Equal evidence from several test files is kept once, with its first place. */
function gather(evidence: readonly Evidence[]): Evidence[] {
  const gathered = new Map<string, Evidence>()
  for (const entry of evidence.toSorted((a, b) => byText(a.at, b.at))) {
    const key = `${entry.class} ${entry.text}`
    const known = gathered.get(key) ?? { ...entry, samples: [] }
    gathered.set(key, { ...known, samples: [...new Set([...known.samples, ...entry.samples])].sort(byText) })
  }
  return [...gathered.values()]
}

function fileOf(run: Run, ignore: ReporterOptions['ignore']): ContractFile {
  const { runner, root, shard, partial, failedTests } = run
  const fromRoot = placesBelow(root)
  const all = ledgerOf((section) =>
    run.ledgers.flatMap(({ file, ledger, locate }) =>
      ledger[section].map((entry) => ({
        ...entry,
        at: fromRoot(entry.at ? (locate?.(entry.at) ?? entry.at) : file),
      })),
    ),
  )
  // What is ignored stays out of the file, so that joining it later gives the same verdicts.
  const isKept = ({ text }: { readonly text: string }): boolean =>
    !ignore?.length || !isIgnored(ignore, isMeantAsSignature(text) ? parseSignature(text).subject : text)
  const claims = { assumptions: all.assumptions.filter(isKept), stipulated: all.stipulated.filter(isKept) }
  const evidence = gather(all.evidence).sort((a, b) => byText(a.text, b.text))
  return { ...all, ...claims, evidence, project: projectAt(root), runner, shard, partial, failedTests }
}

/**
 * For the adapters' reporters. Refuses wrong options at once, and gives the way to conclude a run.
 *
 * @example
 * const { text, fails } = contractReporter({ fail: true })(run)
 */
export function contractReporter(
  options: ReporterOptions = {},
): (run: Run) => { text: string; fails: boolean } {
  checkReporterOptions(options)
  return (run) => {
    const file = fileOf(run, options.ignore)
    const { shard } = run
    const report = checkContracts([{ ...file, shard: undefined }])
    const partial =
      shard && shard.count > 1 ? [`shard ${shard.index} of ${shard.count}`, ...run.partial] : run.partial
    const isFailing = options.fail === true && report.findings.some(isBroken)
    const notes = [...report.notes]
    if (isFailing)
      notes.push(
        partial.length > 0
          ? 'A partial run does not fail on contracts.'
          : 'The run fails, because the reporter has fail: true.',
      )
    let fails = isFailing && partial.length === 0
    try {
      if (options.output) writeContractFile(resolve(run.root, options.output), file)
    } catch (error) {
      notes.push((error as Error).message)
      fails = true
    }
    return { text: `\n${writeReport({ ...report, partial, notes }, 'text')}\n`, fails }
  }
}
