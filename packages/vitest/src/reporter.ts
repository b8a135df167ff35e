export { default, type ReporterOptions } from './reporter/reporter.js'
