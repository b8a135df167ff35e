export { collectContracts } from './collector.js'
