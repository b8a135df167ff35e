// The contract report, as text for a terminal or as Markdown.
import { plural } from '../../values/words.js'
import type { Finding, Joined } from '../judging/join.js'
import type { Verdict } from '../judging/judge.js'
import { append } from '../signatures/lists.js'
import { codeSpan, shortened, visible } from '../signatures/text.js'

export interface Report extends Joined {
  /** Why the run was not whole. Empty if it was. */
  readonly partial: readonly string[]
  /** Further sentences, which hold no text from users. */
  readonly notes: readonly string[]
}

const VERDICTS: readonly Verdict[] = ['verified', 'declared', 'mismatched', 'unverified']

const MAX_FINDINGS = 100
const MAX_PLACES = 5
const MAX_TEXT = 2000

/** How one format writes the parts. `quote` is for all that comes from users. */
interface Style {
  quote(text: string): string
  title(text: string): string
  heading(text: string): string
  finding(
    verdict: string,
    signature: string,
    rows: readonly (readonly [label: string, text: string])[],
  ): string
}

const STYLES: Readonly<Record<'text' | 'markdown', Style>> = {
  text: {
    quote: (text) => visible(shortened(text, MAX_TEXT)),
    title: (text) => text,
    heading: (text) => text,
    finding: (verdict, signature, rows) =>
      [`  ${verdict}  ${signature}`, ...rows.map(([label, text]) => `    ${label.padEnd(10)}${text}`)].join(
        '\n',
      ),
  },
  markdown: {
    quote: (text) => codeSpan(shortened(text, MAX_TEXT)),
    title: (text) => `## ${text}`,
    heading: (text) => `### ${text}`,
    finding: (verdict, signature, rows) =>
      [
        `- **${verdict}** ${signature}`,
        ...rows.map(([label, text]) => `  - ${label}${label && ': '}${text}`),
      ].join('\n'),
  },
}

export function isBroken({ verdict }: Finding): boolean {
  return verdict === 'mismatched' || verdict === 'unverified'
}

export function countVerdicts(findings: readonly Finding[]): Record<Verdict, number> {
  const counts = { verified: 0, declared: 0, mismatched: 0, unverified: 0 }
  for (const { verdict } of findings) counts[verdict]++
  return counts
}

function adviceFor({ subject, signature, verdict }: Finding, { quote }: Style): string {
  if (!subject)
    return `In the test that covers this, call ${quote(`fulfills(${JSON.stringify(signature)})`)}.`
  return verdict === 'mismatched'
    ? `Correct the stub or the real ${quote(subject)}. If both are right, add a test in which the real one does this.`
    : `Make this call in a test of the real ${quote(subject)}, through ${quote('witness(real)')} or ${quote('toFulfill')}. Failing that, declare it with ${quote('fulfills')}.`
}

function describeFinding(finding: Finding, style: Style): string {
  const { quote } = style
  const { places, nearest, exact, hint } = finding
  const rows: [string, string][] = places
    .slice(0, MAX_PLACES)
    .map((place, index) => [index === 0 ? 'at' : '', quote(place)])
  if (places.length > MAX_PLACES) rows.push(['', `… and ${plural(places.length - MAX_PLACES, 'more place')}`])
  if (exact) rows.push(['exactly', quote(exact)])
  if (nearest)
    rows.push(
      ['nearest', quote(nearest.signature)],
      ['seen at', quote(nearest.at)],
      ['differs', quote(nearest.difference)],
    )
  if (hint) rows.push(['hint', quote(hint)])
  rows.push(['next', adviceFor(finding, style)])
  return style.finding(finding.verdict, quote(finding.signature), rows)
}

function summaryOf({ findings }: Report): string {
  const counts = countVerdicts(findings)
  const parts = VERDICTS.filter((verdict) => counts[verdict] > 0).map(
    (verdict) => `${counts[verdict]} ${verdict}`,
  )
  return `Contracts: ${parts.join(', ') || 'no named fake received a call in a passing test'}.`
}

export function writeReport(report: Report, format: keyof typeof STYLES): string {
  const style = STYLES[format]
  const listed = report.findings.filter(isBroken)
  const shown = new Set(
    listed.toSorted((a, b) => Number(!a.nearest) - Number(!b.nearest)).slice(0, MAX_FINDINGS),
  )
  const bySubject = new Map<string, string[]>()
  for (const finding of listed)
    if (shown.has(finding)) append(bySubject, finding.subject, describeFinding(finding, style))
  return [
    style.title(summaryOf(report)),
    ...[...bySubject].map(
      ([subject, texts]) =>
        `${style.heading(subject ? style.quote(subject) : 'Stipulated')}\n\n${texts.join('\n\n')}`,
    ),
    ...(listed.length > shown.size
      ? [`… and ${listed.length - shown.size} more. The JSON format of the truefake command lists all.`]
      : []),
    ...report.ambiguous.map(
      (name) =>
        `Warning: different classes are named ${style.quote(name)}, and evidence for one counts for the other. Rename one, or give it a role with a name of its own.`,
    ),
    ...(report.partial.length > 0
      ? [`This run is partial (${report.partial.map(style.quote).join(', ')}), so evidence may be missing.`]
      : []),
    ...report.notes,
  ].join('\n\n')
}
