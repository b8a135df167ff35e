export { fulfills, stipulate } from './declare.js'
export { witness } from './witness.js'
