// The adapters load this entry only while a contract reporter is on. It is not for users.
export { collectContracts } from './contracts/recording/recorder.js'
