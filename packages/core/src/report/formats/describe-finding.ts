// Puts findings into words.
import { append, byPlace } from '../../contracts/signatures/lists.js'
import { joinSentences, plural } from '../../text/words.js'
import type { Change } from '../judging/drift.js'
import type { Finding } from '../judging/findings.js'
import type { LabelledRow, Style } from './styles.js'

const MAX_PLACES = 3
const MAX_ENDINGS = 8

const CHANGES: Readonly<Record<Change, string | undefined>> = {
  'was verified': 'The baseline has this claim as verified.',
  'was declared':
    'A call of fulfills used to declare this claim. Restore that call, or correct the test that relies on it.',
  'outcome was verified': 'The baseline has this outcome as verified.',
  'part was verified': 'The baseline has this part as verified.',
  'real side changed': 'The real call has changed since this mismatch was accepted.',
  'new mismatch': undefined,
  'new ending': undefined,
}

/** Says how the claim differs from the nearest real call, or why there is no such call. */
export function describeProblem({ nearest, verdict, subject }: Finding): string {
  if (nearest) return nearest.difference
  if (verdict === 'declared') return 'no real call backs it, only a declaration'
  return subject
    ? 'no passing test made a witnessed call of this member'
    : 'no passing test declares this text'
}

/** Gives the sentences that follow the problem. Only the hint is quoted, since no other holds text from users. */
export function remarksOn(finding: Finding, quote: Style['quote']): string {
  const { change, hint, verdict, contradicted, kind } = finding
  return joinSentences(
    hint && quote(hint),
    change && CHANGES[change],
    verdict === 'declared' &&
      contradicted &&
      kind === 'claim' &&
      'A call of fulfills declares this claim, but the real calls contradict it.',
  )
}

/** Joins the first `most` items, and counts the others: `a, b and 2 more places`. */
export function listSome(items: readonly string[], most: number, noun: string): string {
  const more = items.length > most ? ` and ${plural(items.length - most, `more ${noun}`)}` : ''
  return items.slice(0, most).join(', ') + more
}

function placeRows(alike: readonly Finding[], { quote }: Style): LabelledRow[] {
  const list = (of: 'places' | 'tests'): string =>
    listSome([...new Set(alike.flatMap((one) => one[of]))].sort(byPlace).map(quote), MAX_PLACES, 'place')
  const [places, tests] = [list('places'), list('tests')]
  return [['at', places], ...(tests ? [['from', tests] as const] : [])]
}

function realCallRows({ nearest, endings = [] }: Finding, { quote }: Style): LabelledRow[] {
  if (!nearest) return []
  const { at, test, by } = nearest
  const witness = test ? `, witnessed at ${quote(at)}` : ''
  const ends = listSome(endings.map(quote), MAX_ENDINGS, 'way')
  return [
    ['real call', `${quote(test ?? at)}${by ? `, on ${quote(by)}` : ''}${witness}`],
    ...(ends ? [['real ends', ends] as const] : []),
  ]
}

/**
 * Groups the findings of one member that have the same problem, so that the report states it once. Wrong outcomes come
 * first, then new endings, then wrong arguments.
 */
export function groupAlike(findings: readonly Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings)
    append(groups, describeProblem(finding) + remarksOn(finding, String), finding)
  const rank = ([first]: Finding[]): number =>
    first?.kind === 'ending' ? 1 : first?.nearest?.argument ? 2 : 0
  return [...groups.values()].sort((a, b) => rank(a) - rank(b))
}

/** Writes one entry for a group that `groupAlike` made. */
export function describeAlike(alike: readonly Finding[], style: Style): string {
  const { quote } = style
  const first = alike[0] as Finding
  const claims = listSome(
    [...new Set(alike.map(({ exact, outline }) => quote(exact ?? outline)))],
    1,
    'claim',
  )
  const label = { claim: 'claim', ending: 'new', declaration: 'fulfills' }[first.kind]
  return style.entry(joinSentences(`${quote(describeProblem(first))}.`, remarksOn(first, quote)), [
    [label, claims],
    ...placeRows(alike, style),
    ...(first.declaredAt
      ? [['fulfills', listSome(first.declaredAt.map(quote), MAX_PLACES, 'place')] as const]
      : []),
    ...realCallRows(first, style),
  ])
}

export function describeUnverified(finding: Finding, style: Style): string {
  const { quote } = style
  const { exact, signature } = finding
  return style.signature(signature, [
    ...(exact ? [['exactly', quote(exact)] as const] : []),
    ['why', joinSentences(`${quote(describeProblem(finding))}.`, remarksOn(finding, quote))],
    ...placeRows([finding], style),
    ...realCallRows(finding, style),
  ])
}
