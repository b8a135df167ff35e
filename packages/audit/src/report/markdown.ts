// The report for a pull request's comment or a job's summary.
import { escapeControls } from '../../../commands/src/words.js'
import { describePlace, describeTests, headline, summaryLines, type Report } from './report.js'

export function formatMarkdown(report: Report): string {
  const findings = report.findings.map((finding) => {
    const { check, at, message, shownAt, remedy } = finding
    const tests = describeTests(finding)
    const details = [
      shownAt && `Code: ${describePlace(report.root, shownAt)}`,
      tests && `Test: ${tests}`,
      `Fix: ${remedy}`,
    ]
    return `### ${escape(describePlace(report.root, at))}: ${check}\n\n${escape(message)}\n\n${list(details)}`
  })
  return `${['## truefake audit', headline(report), ...findings, '---', list(summaryLines(report.summary))].join('\n\n')}\n`
}

function list(items: readonly (string | undefined)[]): string {
  return items.flatMap((item) => (item ? `- ${escape(item)}` : [])).join('\n')
}

/** A backslash doesn't keep GitHub from making a mention or a link, so a word joiner goes into `@name`, `://` and `www.`. */
function escape(text: string): string {
  return escapeControls(text)
    .replace(/[\\`*_[\]#|~$!]/g, '\\$&')
    .replace(/[&<>]/g, (mark) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[mark] as string)
    .replace(/@|:(?=\/\/)|www(?=\.)/g, '$&&#8288;')
}
