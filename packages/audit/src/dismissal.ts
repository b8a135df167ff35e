// The comment that dismisses one finding.
import type { ReportedFinding } from './report/report.js'
import { readText } from './source/sources.js'

const COMMENT = /(?:\/\/|\/\*)\s*truefake-audit-ignore\b\s*([\w-]*)\s*(?::|--)?(.*)/

/**
 * Gives nothing for a dismissed finding. The comment is at the end of the finding's line, or alone on the line above.
 * A comment with no reason, or for another check, dismisses nothing, and the finding says so.
 */
export function unlessDismissed(finding: ReportedFinding): ReportedFinding | undefined {
  const { at, check, remedy } = finding
  const lines = readText(at.file).split(/\r\n|[\n\r]/)
  const above = /^\s*\{?\/[/*]/.test(lines[at.line - 2] ?? '') ? lines[at.line - 2] : undefined
  const comments = [lines[at.line - 1], above]
    .flatMap((line) => (line ? [COMMENT.exec(line)] : []))
    .filter((comment) => comment !== null)
  if (comments.length === 0) return finding
  if (comments.some(([, name, reason = '']) => name === check && /[\p{L}\p{N}]/u.test(reason)))
    return undefined
  return {
    ...finding,
    remedy: `${remedy} To dismiss this finding, its comment needs the check and a reason: // truefake-audit-ignore ${check}: the reason`,
  }
}
