export { default } from './reporter/reporter.js'
