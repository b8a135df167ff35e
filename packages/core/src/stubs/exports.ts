export { clearCalls, reset } from './reset.js'
export { stub, stubChain } from './stub.js'
