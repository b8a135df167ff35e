// Drift as workflow commands, which GitHub Actions shows at the stub's line.
import { shortened, visible } from '../../contracts/signatures/text.js'
import { sentences } from '../../text/words.js'
import type { Finding } from '../judging/findings.js'
import { differenceOf, remarksOn } from './describe-finding.js'

/** GitHub shows no more for one job. */
const MAX_ANNOTATIONS = 50
const MAX_MESSAGE = 1000

/** `visible` has dealt with line breaks. */
function escapeData(text: string): string {
  return visible(text).replaceAll('%', '%25')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}

function annotationAt(place: string, finding: Finding): string {
  const { member, nearest } = finding
  const [, file = place, line] = /^(.*):(\d+)$/s.exec(place) ?? []
  const message = sentences(
    `${member && `${member}: `}${differenceOf(finding)}.`,
    remarksOn(finding, String),
    nearest && `The real call is at ${nearest.test ?? nearest.at}.`,
  )
  const properties = `file=${escapeProperty(file)}${line ? `,line=${line}` : ''},title=Contract drift`
  return `::error ${properties}::${escapeData(shortened(message, MAX_MESSAGE))}`
}

/** `fromRepository` gives a place by its path from the repository's root. Each finding's first stub comes first. */
export function annotationsOf(
  findings: readonly Finding[],
  fromRepository: (place: string) => string,
): string[] {
  const all = findings
    .filter(({ drift }) => drift)
    .flatMap((finding) =>
      finding.places.slice(0, MAX_ANNOTATIONS).map((place, rank) => ({ finding, place, rank })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding, place }) => annotationAt(fromRepository(place), finding))
  return [...new Set(all)].slice(0, MAX_ANNOTATIONS)
}
