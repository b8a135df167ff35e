// Writes drift as annotations, which GitHub Actions shows at the stub's line.
import { existsSync } from 'node:fs'
import { dirname, join, posix, relative, resolve, sep } from 'node:path'
import { truncateText } from '../contracts/signatures/text.js'
import { escapeControls, joinSentences } from '../text/words.js'
import { projectPrefixes } from './check.js'
import type { ContractFile } from './files/contract-format.js'
import { describeProblem, remarksOn } from './formats/describe-finding.js'
import type { Finding } from './judging/findings.js'

/** Finds the checkout that holds `directory`. With its `path` option, actions/checkout puts it below the workspace. */
function findCheckout(directory: string, workspace: string): string | undefined {
  if (directory === workspace || existsSync(join(directory, '.git'))) return directory
  const parent = dirname(directory)
  return parent === directory ? undefined : findCheckout(parent, workspace)
}

/** Gives the path from the repository's root to `root`, or undefined if they are the same or this isn't GitHub Actions. */
export function directoryInRepository(root: string): string | undefined {
  const workspace = process.env.GITHUB_WORKSPACE
  const checkout = workspace && findCheckout(resolve(root), resolve(workspace))
  return (checkout && relative(checkout, root).replaceAll(sep, '/')) || undefined
}

/** GitHub shows no more error annotations than this for one step, and drops the others without a word. */
const MAX_ANNOTATIONS = 10
const MAX_MESSAGE = 1000

/** GitHub also wants line breaks escaped, but `escapeControls` leaves none. */
function escapeData(text: string): string {
  return escapeControls(text).replaceAll('%', '%25')
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
}

function annotationAt(place: string, finding: Finding): string {
  const { member, nearest } = finding
  const [, file = place, line] = /^(.*):(\d+)$/s.exec(place) ?? []
  const message = joinSentences(
    `${member && `${member}: `}${describeProblem(finding)}.`,
    remarksOn(finding, String),
    nearest && `The real call is at ${nearest.test ?? nearest.at}.`,
  )
  const properties = `file=${escapeProperty(file)}${line ? `,line=${line}` : ''},title=Contract drift`
  return `::error ${properties}::${escapeData(truncateText(message, MAX_MESSAGE))}`
}

/** Gives the lines to print, or none outside GitHub Actions. Every finding's first stub comes before any second one. */
export function githubAnnotations(findings: readonly Finding[], files: readonly ContractFile[]): string[] {
  if (process.env.GITHUB_ACTIONS !== 'true') return []
  const prefixes = projectPrefixes(files)
  const fromRepository = (place: string): string => {
    const index = prefixes.findIndex((prefix) => place.startsWith(prefix))
    return posix.join(files[index]?.directory ?? '', place.slice(prefixes[index]?.length))
  }
  const all = findings
    .filter(({ drift }) => drift)
    .flatMap((finding) =>
      finding.places.slice(0, MAX_ANNOTATIONS + 1).map((place, rank) => ({ finding, place, rank })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ finding, place }) => annotationAt(fromRepository(place), finding))
  const lines = [...new Set(all)]
  if (lines.length <= MAX_ANNOTATIONS) return lines
  return [
    ...lines.slice(0, MAX_ANNOTATIONS),
    `More places have drift, but GitHub shows only ${MAX_ANNOTATIONS} annotations for a step. See the report for the others.`,
  ]
}
