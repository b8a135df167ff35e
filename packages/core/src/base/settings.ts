import { shared } from './shared-state.js'

interface CurrentSettings {
  snapshotArguments: boolean
  checkArity: boolean
  failUnusedStubs: boolean
  notes: boolean
  absent: ReadonlySet<string | symbol>
}

export const settings: CurrentSettings = shared('settings', () => ({
  snapshotArguments: true,
  checkArity: false,
  failUnusedStubs: false,
  notes: true,
  absent: new Set(),
}))
