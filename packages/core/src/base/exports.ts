export { UsageError, VerificationError } from './errors.js'
