import { shared } from './shared-state.js'

interface CurrentSettings {
  snapshotArguments: boolean
  checkArity: boolean
  absent: ReadonlySet<string | symbol>
}

export const settings: CurrentSettings = shared('settings', () => ({
  snapshotArguments: true,
  checkArity: false,
  absent: new Set(),
}))
