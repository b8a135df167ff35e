// Writes the contract report as text, Markdown or JSON.
import { append } from '../../contracts/signatures/lists.js'
import { escapeControls, joinSentences, plural } from '../../text/words.js'
import type { Finding } from '../judging/findings.js'
import { describeAlike, describeUnverified, groupAlike, listSome } from './describe-finding.js'
import { countVerdicts, countWithoutOutcome, isFailing, type ContractReport, type FailOn } from './report.js'
import { STYLES, type Style } from './styles.js'

/** A section describes this many members, and lists only the names of the others. */
const MAX_MEMBERS = 20
const MAX_DIFFERENCES = 3
const MAX_NAMES = 200

/** Unverified claims that fail the run are listed without being asked for, if they are no more than this. */
const MAX_LISTED_UNASKED = 10

export interface ReportOptions {
  readonly format: keyof typeof STYLES
  readonly fail: FailOn
  /** Lists each unverified claim. */
  readonly listsUnverified: boolean
  /** Lists the accepted mismatches too, as when they have just been accepted. */
  readonly listsAccepted: boolean
  /** The flag or option that lists unverified claims, and the one that accepts. The report's advice names them. */
  readonly howTo: { readonly list: string; readonly accept: string }
}

function groupFindings(findings: readonly Finding[], key: 'subject' | 'member'): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings) append(groups, finding[key], finding)
  return [...groups]
}

/** A stipulated text has no subject and no member, so its name is empty. */
function headingFor(name: string, { quote }: Style): string {
  return name ? quote(name) : 'Stipulated'
}

function writeSummary({ findings, hasBaseline }: ContractReport, style: Style): string {
  const parts = Object.entries(countVerdicts(findings))
    .filter(([, count]) => count > 0)
    .map(([verdict, count]) => `${count} ${verdict}`)
  const [drifted, accepted] = (['drift', 'accepted'] as const).map(
    (key) => findings.filter((one) => one[key]).length,
  )
  const withoutOutcome = countWithoutOutcome(findings)
  const details = joinSentences(
    withoutOutcome > 0 && `Verified by their arguments alone, with no answer to compare: ${withoutOutcome}.`,
    hasBaseline &&
      `Against the baseline: ${drifted ? `${drifted} drifted` : 'no drift'}${accepted ? `, ${accepted} accepted` : ''}.`,
  )
  const title = style.title(
    `Contracts: ${parts.join(', ') || 'no named fake received a call in a passing test'}.`,
  )
  return details ? `${title}\n${details}` : title
}

function writeMember([member, findings]: [string, Finding[]], style: Style): string {
  const groups = groupAlike(findings)
  const rest = groups.length - MAX_DIFFERENCES
  return [
    style.member(headingFor(member, style)),
    ...groups.slice(0, MAX_DIFFERENCES).map((alike) => describeAlike(alike, style)),
    ...(rest > 0 ? [style.entry(`… and ${plural(rest, 'more difference')}.`, [])] : []),
  ].join('\n')
}

function writeSection(title: string, findings: readonly Finding[], advice: string, style: Style): string[] {
  if (findings.length === 0) return []
  const members = groupFindings(findings, 'member')
  const rest = members.slice(MAX_MEMBERS).map(([member]) => headingFor(member, style))
  const more = `Also ${listSome(rest, MAX_NAMES, 'member')}. To see them all, run truefake contracts with --format json.`
  return [
    style.section(title),
    ...members.slice(0, MAX_MEMBERS).map((member) => writeMember(member, style)),
    ...[rest.length > 0 ? more : '', advice].filter(Boolean).map(style.paragraph),
  ]
}

function countUnverified([subject, findings]: [string, Finding[]], style: Style): string {
  const unseen = findings.filter(({ reason }) => reason === 'member').length
  const counts = [
    unseen > 0 && `${unseen} ${subject ? 'never witnessed' : 'never declared'}`,
    unseen < findings.length && `${findings.length - unseen} with no matching real call`,
  ]
  const hint = findings.find((finding) => finding.reason === 'member' && finding.hint)?.hint
  return joinSentences(
    `${headingFor(subject, style)}: ${counts.filter(Boolean).join(', ')}.`,
    hint && style.quote(hint),
  )
}

function writeUnverified({ findings }: ContractReport, options: ReportOptions, style: Style): string[] {
  const { fail, listsUnverified, howTo } = options
  const unverified = findings.filter(
    ({ verdict, drift, accepted }) => verdict === 'unverified' && !drift && (listsUnverified || !accepted),
  )
  if (unverified.length === 0) return []
  const advice = `To back a claim, make its call in a test of the real one, under ${style.quote('witness')}. Failing that, declare it with ${style.quote('fulfills')}.`
  if (
    listsUnverified ||
    (unverified.length <= MAX_LISTED_UNASKED && unverified.some((one) => isFailing(one, fail)))
  ) {
    const members = groupFindings(unverified, 'member').map(([member, own]) =>
      [style.member(headingFor(member, style)), ...own.map((one) => describeUnverified(one, style))].join(
        '\n',
      ),
    )
    return [style.section('Unverified'), ...members, style.paragraph(advice)]
  }
  const subjects = groupFindings(unverified, 'subject').map((subject) => countUnverified(subject, style))
  const rest =
    subjects.length > MAX_NAMES ? [`… and ${plural(subjects.length - MAX_NAMES, 'more subject')}.`] : []
  return [
    style.section('Unverified'),
    style.list([...subjects.slice(0, MAX_NAMES), ...rest]),
    style.paragraph(`${advice} To list them, use ${style.quote(howTo.list)}.`),
  ]
}

function writeWarnings(report: ContractReport, { howTo, fail }: ReportOptions, { quote }: Style): string[] {
  const { divergences, ambiguous, unwitnessed, unguarded, unguardedDeclared, hasBaseline, partial } = report
  return [
    ...divergences.map(
      ({ member, implementation, ending, others, at }) =>
        `Warning: in ${quote(member)}, ${quote(implementation)} ${quote(ending)} (${quote(at)}) for arguments that ${listSome(others.map(quote), 3, 'implementation')} can answer, and no stub covers that. Make the implementations agree, or add a test whose stub does the same.`,
    ),
    ...ambiguous.map(
      (name) =>
        `Warning: different classes are named ${quote(name)}, and evidence for one counts for the other. Rename one, or give it a role with a name of its own.`,
    ),
    unwitnessed.length > 0 &&
      `Not judged: ${plural(unwitnessed.length, 'function fake')} whose name nothing witnesses (${listSome(unwitnessed.map(quote), 5, 'name')}). To have one judged, pass the real function to ${quote('witness')} under that name.`,
    unguarded > 0 &&
      (hasBaseline
        ? `The baseline doesn't guard ${plural(unguarded, 'verified claim')} yet. To add ${unguarded > 1 ? 'them' : 'it'}, run with ${quote(howTo.accept)}.`
        : fail === 'drift' &&
          `With no baseline, only a mismatch fails, and nothing guards the ${plural(unguarded, 'verified claim')}. Name a baseline file, and run once with ${quote(howTo.accept)}.`),
    unguardedDeclared > 0 &&
      hasBaseline &&
      `The baseline doesn't guard ${plural(unguardedDeclared, 'declared claim')} yet. To add ${unguardedDeclared > 1 ? 'them' : 'it'}, run with ${quote(howTo.accept)}.`,
    partial.length > 0 &&
      `This run is partial (${partial.map(quote).join(', ')}), so evidence may be missing.`,
  ].filter((text) => text !== false)
}

/** Writes the report for people: drift first, then mismatches, and the rest as counts. */
export function writeReport(report: ContractReport, options: ReportOptions): string {
  const style = STYLES[options.format]
  const { findings, hasBaseline } = report
  const drifted = findings.filter(({ drift }) => drift && hasBaseline)
  const contradicted = findings.filter((one) => one.contradicted && !(one.drift && hasBaseline))
  const open = contradicted.filter(({ accepted }) => !accepted)
  const correct =
    'Correct the stub or the real code. If both are right, add a test in which the real one does this'
  const accept = `, or accept the change with ${style.quote(options.howTo.accept)}`
  return [
    writeSummary(report, style),
    ...writeSection('Drift', drifted, `${correct}${accept}.`, style),
    ...writeSection(
      'Mismatched',
      open.filter(({ verdict }) => verdict === 'mismatched'),
      `${correct}.`,
      style,
    ),
    ...writeSection(
      'Declared, but contradicted',
      open.filter(({ verdict }) => verdict === 'declared'),
      `Correct or remove the ${style.quote('fulfills')}: it hides a mismatch.`,
      style,
    ),
    ...writeSection(
      'Accepted mismatches',
      options.listsAccepted ? contradicted.filter(({ accepted }) => accepted) : [],
      '',
      style,
    ),
    ...writeUnverified(report, options, style),
    ...[...writeWarnings(report, options, style), ...report.notes].map(style.paragraph),
  ].join('\n\n')
}

/** Writes the whole report for scripts, with nothing cut. `##[` is escaped because GitHub Actions takes it for a command. */
export function writeJson(report: ContractReport): string {
  const { findings } = report
  const counts = { counts: countVerdicts(findings), verifiedWithoutOutcome: countWithoutOutcome(findings) }
  return JSON.stringify({ ...counts, ...report }, undefined, 2)
    .split('\n')
    .map((line) => escapeControls(line).replaceAll('##[', '##\\u005b'))
    .join('\n')
}
