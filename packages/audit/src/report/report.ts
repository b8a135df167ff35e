// What an audit has found, as each format gets it.
import { pathFrom } from '../../../commands/src/project.js'
import { count } from '../../../commands/src/words.js'
import type { Finding } from '../finding.js'
import type { Place } from '../records.js'

export interface ReportedFinding extends Finding {
  readonly check: string
}

/** How much of the suite the audit could see. */
export interface Summary {
  readonly runner: string
  readonly files: { readonly ran: number; readonly broken: number }
  readonly tests: { readonly passed: number; readonly leftOut: number; readonly skipped: number }
  readonly calls: {
    readonly made: number
    /** Made by a line of the project, and not by a library. */
    readonly located: number
    /** Made by production code, in tests that passed. */
    readonly inProduction: number
    /** Absent if no check that needs types was on. */
    readonly typed: number | undefined
  }
  readonly checksOff: readonly { readonly check: string; readonly reason: string }[]
  readonly notes: readonly string[]
}

export interface Report {
  readonly root: string
  /** The findings that are neither dismissed nor in the baseline. */
  readonly findings: readonly ReportedFinding[]
  readonly dismissed: number
  readonly inBaseline: number
  readonly summary: Summary
}

export function describePlace(root: string, { file, line }: Place): string {
  return `${pathFrom(root, file)}:${line}`
}

export function describeTests({ tests }: Finding): string | undefined {
  const [first] = tests
  return first && `${first.name}${tests.length > 1 ? `, and ${count(tests.length - 1, 'more test')}` : ''}`
}

export function headline({ findings, dismissed, inBaseline }: Report): string {
  const others = [
    inBaseline > 0 && `${inBaseline} in the baseline`,
    dismissed > 0 && `${dismissed} dismissed`,
  ].filter(Boolean)
  const noun = inBaseline > 0 ? 'new finding' : 'finding'
  return `${findings.length === 0 ? `No ${noun}s` : count(findings.length, noun)}${others.length > 0 ? ` (${others.join(', ')})` : ''}.`
}

export function summaryLines({ runner, files, tests, calls, checksOff, notes }: Summary): string[] {
  const number = (value: number): string => value.toLocaleString('en-US')
  const leftOut = [
    tests.leftOut > 0 && `${count(tests.leftOut, 'test')} that failed`,
    files.broken > 0 && `${count(files.broken, 'file')} with an error outside its tests`,
    tests.skipped > 0 && count(tests.skipped, 'skipped test'),
  ].filter(Boolean)
  const typed =
    calls.typed === undefined
      ? ''
      : ` Of the ${number(calls.inProduction)} from production code, ${number(calls.typed)} had a known type.`
  const reasons = [...new Set(checksOff.map(({ reason }) => reason))]
  return [
    `Audited ${count(tests.passed, 'passing test')} in ${count(files.ran, 'file')}, with ${runner}.`,
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join(', ')}.`] : []),
    `Calls of mocks: ${number(calls.made)}, of which ${number(calls.located)} traced to a line of the project.${typed}`,
    ...reasons.map(
      (reason) =>
        `Checks that did not run: ${checksOff
          .filter((off) => off.reason === reason)
          .map(({ check }) => check)
          .join(', ')} (${reason}).`,
    ),
    ...notes,
  ]
}
