// What may run outside tests. As an entry of the build, it gets a chunk of its own, which a bundler can take alone.
export { UsageError, VerificationError } from './base/errors.js'
export { enforce, implementing } from './roles/enforce.js'
export { restrict } from './roles/restrict.js'
export { role } from './roles/role.js'

export type { Role } from './roles/role-types.js'
