// The report: each place that stays with its reason, the faults found in tests, the skipped files, and a summary.
import { pathFrom } from '../../commands/src/project.js'
import { count, plain } from '../../commands/src/words.js'
import type { Double } from './analysis/sites.js'
import { lineOf } from './analysis/syntax.js'
import type { Result } from './migrate.js'
import type { Options } from './options.js'
import type { SkippedFile } from './plan.js'
import type { Reason } from './reason.js'

/** Doubles that stay for the same reason at the same line share one entry. */
interface Entry {
  readonly path: string
  readonly line: number
  readonly reason: Reason
  readonly doubles: Double[]
}

type Place = (path: string, line?: number) => string

const MOST_NAMED = 4

export function formatReport(
  result: Result,
  skipped: readonly SkippedFile[],
  root: string,
  options: Options,
): string {
  const place: Place = (path, line) => pathFrom(root, path) + (line ? `:${line}` : '')
  const { suite } = result.plan
  const doubles = result.chosen.flatMap((file) => suite.sitesIn(file).doubles)
  const staying = doubles.filter((double) => !suite.isMoving(double))
  const entries = entriesOf(
    result,
    staying.filter(({ file }) => !skipped.some(({ path }) => path === file.path)),
  )
  const finds = entries.filter(({ reason }) => reason.find)
  const others = entries.filter(({ reason }) => !reason.find)
  const skippedFor = (message: string): string[] => [
    ...skipped.filter((file) => file.message === message).map(({ path, line }) => place(path, line)),
    `  ${message}`,
  ]

  const summary = [
    ...result.warnings,
    ...describeMove(result, doubles.length, staying.length, options, place),
    ...(finds.length > 0 ? [`Found ${count(finds.length, 'fault')} in the tests.`] : []),
    ...(skipped.length > 0 ? [`Skipped ${count(skipped.length, 'file')}.`] : []),
  ]
  const blocks = [
    ...section(
      'Left as it is. Each guide line is a row of docs/switching.md in truefake.',
      others.map((entry) => formatEntry(entry, place)),
    ),
    ...section(
      'Faults in the tests',
      finds.map((entry) => formatEntry(entry, place)),
    ),
    ...section('Skipped', [...new Set(skipped.map(({ message }) => message))].map(skippedFor)),
    summary,
  ]
  return `${blocks.map((lines) => lines.map(plain).join('\n')).join('\n\n')}\n`
}

function entriesOf({ plan }: Result, staying: readonly Double[]): Entry[] {
  const entries = new Map<string, Entry>()
  const entryOf = (reason: Reason): Entry => {
    const [path, line] = [reason.at.getSourceFile().fileName, lineOf(reason.at)]
    const key = `${path}:${line} ${reason.find ?? reason.message}`
    if (!entries.has(key)) entries.set(key, { path, line, reason, doubles: [] })
    return entries.get(key) as Entry
  }
  for (const double of staying) entryOf(plan.suite.moveOf(double)?.left as Reason).doubles.push(double)
  for (const reason of [...plan.finds, ...plan.leftAssertions]) entryOf(reason)
  return [...entries.values()].sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line)
}

function section(heading: string, blocks: readonly string[][]): string[][] {
  return blocks.length === 0 ? [] : [[heading], ...blocks.map((lines) => lines.map((line) => `  ${line}`))]
}

function formatEntry({ path, line, reason, doubles }: Entry, place: Place): string[] {
  const describe = (double: Double): string => {
    const { file, node } = double
    return `${nameOf(double)} (${file.path === path ? `line ${lineOf(node)}` : place(file.path, lineOf(node))})`
  }
  return [
    place(path, line) + (reason.find ? `  ${reason.find}` : ''),
    `  ${reason.message}`,
    ...(doubles.length > 0 ? [`  Left:  ${firstOf(doubles.map(describe))}`] : []),
    `  Guide: ${reason.row.before}  →  ${reason.row.after}`,
  ]
}

function firstOf(items: readonly string[]): string {
  return (
    items.slice(0, MOST_NAMED).join(', ') +
    (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '')
  )
}

function nameOf({ kind, name, node }: Double): string {
  if (kind === 'module') return `the module ${node.arguments[0]?.getText()}`
  return name ?? node.expression.getText().replace(/\s/g, '')
}

function describeMove(
  { drafts, provenTests, unsteady }: Result,
  doubles: number,
  staying: number,
  { dry, verify }: Options,
  place: Place,
): string[] {
  const files = drafts.changed.size
  if (doubles === 0 && files === 0) return ['Found no mock to move.']
  const share = `${(doubles - staying).toLocaleString('en-US')} of ${count(doubles, 'double')}`
  const headline = dry
    ? `Would move ${share}, and change ${count(files, 'file')}.`
    : `Moved ${share}, and changed ${count(files, 'file')}.`
  if (files === 0) return [headline]
  if (!verify)
    return [headline, 'There is no new type error. No test was run, so run the suite before you commit.']

  const lines = [...new Set(unsteady.map((statement) => place(statement.replace(/:\d+$/, ''))))]
  return [
    headline,
    `Proven on ${count(provenTests, 'test')}: the same results, the same production code, and no new type error.`,
    ...(lines.length > 0
      ? [`The proof ignored code that the tests run only now and then: ${firstOf(lines)}.`]
      : []),
  ]
}
