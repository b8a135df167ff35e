// How the reporter and the workers hear of each other. Vitest's own channels reach browsers and blob reports too.
import type { ContractRecords } from '@truefake/core/adapter'

/** The key of what the reporter provides, and of what a test file leaves in its `meta`. */
export const KEY = 'truefakeContracts'

/** What the reporter provides: why the run is not whole, apart from being a shard. */
export type Provided = readonly string[]

export interface FileMeta {
  /** False where the file ran without the reporter. */
  [KEY]?: { readonly records: ContractRecords; readonly partial: Provided } | false
}
