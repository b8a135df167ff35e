// The report in SARIF 2.1.0, which code scanning reads.
import { pathFrom } from '../../../commands/src/project.js'
import { escapeControls } from '../../../commands/src/words.js'
import { version } from '../../package.json'
import { CHECKS } from '../checks/all.js'
import type { Place } from '../records.js'
import { repositoryRoot } from './github.js'
import { describeTests, summaryLines, type Report } from './report.js'

export function formatSarif({ root, findings, summary }: Report): string {
  const base = repositoryRoot(root)
  const location = ({ file, line, column }: Place): object => ({
    physicalLocation: {
      artifactLocation: { uri: pathFrom(base, file).split('/').map(encodeURIComponent).join('/') },
      region: { startLine: line, startColumn: column + 1 },
    },
  })
  const results = findings.map((finding) => {
    const tests = describeTests(finding)
    return {
      ruleId: finding.check,
      level: 'error',
      message: asMessage(`${finding.message} ${finding.remedy}${tests ? ` Test: ${tests}` : ''}`),
      locations: [location(finding.at)],
      relatedLocations: finding.shownAt ? [location(finding.shownAt)] : [],
    }
  })
  const rules = CHECKS.map(({ name, description }) => ({ id: name, shortDescription: { text: description } }))
  const notifications = summaryLines(summary).map((line) => ({ level: 'note', message: asMessage(line) }))
  const run = {
    tool: { driver: { name: 'truefake-audit', version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results,
  }
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`
}

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder. */
function asMessage(text: string): { text: string } {
  return { text: escapeControls(text).replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') }
}
