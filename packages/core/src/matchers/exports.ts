export { arg } from './arg.js'
export type { Captor } from './captor.js'
