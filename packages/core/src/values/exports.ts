export type { Member } from './member-types.js'
