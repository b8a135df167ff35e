// The contract report for scripts: all of it, with nothing cut.
import { visible } from '../../contracts/signatures/text.js'
import { countVerdicts, countWithoutOutcome, type ContractReport } from './report.js'

export function writeJson(report: ContractReport): string {
  const { findings } = report
  const counts = { counts: countVerdicts(findings), verifiedWithoutOutcome: countWithoutOutcome(findings) }
  return JSON.stringify({ ...counts, ...report }, undefined, 2)
    .split('\n')
    .map((line) => visible(line).replaceAll('##[', '##\\u005b'))
    .join('\n')
}
