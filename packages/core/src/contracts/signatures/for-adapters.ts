export type { ContractRecords } from './records.js'
