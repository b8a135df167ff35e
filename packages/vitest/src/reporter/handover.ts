// The reporter and the workers talk through Vitest's `provide` and `meta`, which reach browsers and blob reports too.
import type { ContractRecords } from '@truefake/core/adapter'

/** Under this key the reporter provides the reasons why the run is partial, and a test file leaves its records. */
export const KEY = 'truefakeContracts'

export interface FileMeta {
  /** The value is false if the file ran without the reporter. */
  [KEY]?: { readonly records: ContractRecords; readonly partial: readonly string[] } | false
}
