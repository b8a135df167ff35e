import { pathFrom } from '../../../commands/src/project.js'
import { describePlace, type Report } from './report.js'

export function formatJson({ root, findings, dismissed, inBaseline, summary }: Report): string {
  const report = {
    findings: findings.map(({ check, at, message, remedy, shownAt, tests }) => ({
      check,
      at: describePlace(root, at),
      message,
      remedy,
      shownAt: shownAt && describePlace(root, shownAt),
      tests: tests.map(({ name }) => name),
      testFiles: [...new Set(tests.map(({ file }) => pathFrom(root, file)))],
    })),
    summary: { ...summary, dismissed, inBaseline },
  }
  return `${JSON.stringify(report, undefined, 2)}\n`
}
