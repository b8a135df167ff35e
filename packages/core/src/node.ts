export type { Baseline } from './contracts/judging/baseline.js'
export type { Finding } from './contracts/judging/findings.js'
export type { ContractReport } from './contracts/reporting/report.js'
export { readBaseline } from './node/baseline-file.js'
export { checkContracts } from './node/check.js'
export { readContracts } from './node/contract-files.js'
export type { ContractFile } from './node/contract-format.js'
// For the adapters' reporters, which need Node and so can't go through the adapter entry.
export { contractReporter, type ReporterOptions } from './node/reporter.js'
