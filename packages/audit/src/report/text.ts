// The report for a person: with colour and code frames on a terminal, and plain elsewhere.
import { codeFrameColumns } from '@babel/code-frame'
import picocolors from 'picocolors'
import { plain } from '../../../commands/src/words.js'
import type { Place } from '../records.js'
import { readText } from '../source/sources.js'
import { shorten } from '../source/syntax.js'
import {
  describePlace,
  describeTests,
  headline,
  summaryLines,
  type Report,
  type ReportedFinding,
} from './report.js'

const LONGEST_LINE = 200

export interface Style {
  readonly hasColour: boolean
  readonly hasFrames: boolean
}

export function formatText(report: Report, style: Style): string {
  const { bold, dim, green, red } = picocolors.createColors(style.hasColour)
  const findings = report.findings.map((finding) => formatFinding(finding, report.root, style))
  const colour = findings.length > 0 ? red : green
  const summary = [
    bold(colour(headline(report))),
    ...summaryLines(report.summary).map((line) => dim(plain(line))),
  ]
  return `${[...findings, summary.join('\n')].join('\n\n')}\n`
}

function formatFinding(finding: ReportedFinding, root: string, style: Style): string {
  const { bold, cyan, dim, red } = picocolors.createColors(style.hasColour)
  const { at, check, message, remedy, shownAt } = finding
  const tests = describeTests(finding)
  const frame = (place: Place): string[] => (style.hasFrames ? frameAt(place, style) : [])
  const details = [
    plain(message),
    ...frame(at),
    ...(shownAt ? [`${dim('Code:')} ${cyan(plain(describePlace(root, shownAt)))}`] : []),
    ...(shownAt && shownAt.line + shownAt.column > 1 ? frame(shownAt) : []),
    ...(tests ? [`${dim('Test:')} ${plain(tests)}`] : []),
    `${dim('Fix: ')} ${plain(remedy)}`,
  ]
  return [
    `${bold(cyan(plain(describePlace(root, at))))}  ${red(check)}`,
    ...details.map((line) => `  ${line}`),
  ].join('\n')
}

function frameAt({ file, line, column }: Place, { hasColour }: Style): string[] {
  const lines = readText(file)
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .slice(0, line + 1)
  const text = lines.map((one) => shorten(one, LONGEST_LINE).split('\t').map(plain).join('\t')).join('\n')
  return codeFrameColumns(
    text,
    { start: { line, column: Math.min(column, LONGEST_LINE) + 1 } },
    { linesAbove: 1, linesBelow: 1, forceColor: hasColour },
  ).split('\n')
}
