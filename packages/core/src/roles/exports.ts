export { enforce, implementing } from './enforce.js'
export { restrict } from './restrict.js'
export { role } from './role.js'
export type { Role } from './role-types.js'
