// The reporter and the workers talk through Vitest's `provide` and `meta`, which reach browsers and blob reports too.
import type { Handover } from '@truefake/core/reporting'

/** Under this key the reporter provides the reasons why the run is partial, and a test file leaves its records. */
export const KEY = 'truefakeContracts'

/** The value is false if the file ran without the reporter. */
export type FileMeta = { [KEY]?: Omit<Handover, 'file'> | false }
