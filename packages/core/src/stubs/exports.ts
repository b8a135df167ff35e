export { clearCalls, reset } from './reset.js'
export { stub, stubChain, stubNext } from './stub.js'
