export type { Baseline } from './report/judging/baseline.js'
export type { Finding } from './report/judging/findings.js'
export type { ContractReport } from './report/formats/report.js'
export { readBaseline } from './report/files/baseline-file.js'
export { checkContracts } from './report/check.js'
export { readContracts } from './report/files/contract-files.js'
export type { ContractFile } from './report/files/contract-format.js'
// For the adapters' reporters, which need Node and so can't go through the adapter entry.
export { contractReporter, type ReporterOptions } from './report/reporter.js'
