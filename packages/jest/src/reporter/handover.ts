// How the reporter and the workers hear of each other. Jest has no channel for it, so the reporter names a
// directory in the environment, and each test file leaves its records there.
import type { ContractRecords } from '@truefake/core/adapter'

export const DIRECTORY = 'TRUEFAKE_RECORDS'

export interface Handover {
  readonly file: string
  readonly records: ContractRecords
}
