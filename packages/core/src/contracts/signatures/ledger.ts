export { recordsOf as ledgerOf } from './records.js'
export type { Assumption, ContractRecords as Ledger, Entry, Evidence, Section } from './records.js'
