export type { Ledger } from './ledger.js'
export type { ContractRecords } from './records.js'
