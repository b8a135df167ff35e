// The entry for the adapters' contract reporters, which need Node and so can't use the adapter entry. It is not for users.
export {
  withoutEach,
  type FileResult,
  type Handover,
  type NameFilter,
  type TestResult,
} from './report/partial-runs.js'
export { openRecordsDirectory } from './report/records-directory.js'
export type { ReporterOptions } from './report/reporter-options.js'
export { RunReporter } from './report/run-reporter.js'
