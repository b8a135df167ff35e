// The entry for the adapters' contract reporters, which need Node and so can't use the adapter entry. It is not for users.
export type { FileResult, TestResult } from './report/partial-runs.js'
export type { ReporterOptions } from './report/reporter-options.js'
export { RunReporter } from './report/run-reporter.js'
export { withoutEach } from './report/partial-runs.js'
