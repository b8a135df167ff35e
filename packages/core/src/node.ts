export { checkContracts } from './node/check.js'
export { readContracts } from './node/files.js'
export type { ContractFile } from './node/format.js'
// For the adapters' reporters, which need Node and so can't go through the adapter entry.
export { contractReporter, type ReporterOptions } from './node/reporter.js'
