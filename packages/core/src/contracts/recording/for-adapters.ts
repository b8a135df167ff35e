export { collectContracts } from './recorder.js'
