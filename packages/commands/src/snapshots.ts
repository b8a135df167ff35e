/** What both runners keep under `snapshotState` in `expect.getState()`. */
interface SnapshotState {
  save(): unknown
}

/** A test with a new snapshot passes, as it does in an ordinary run, but its snapshot is not written. */
export function keepSnapshotsUnwritten(expectState: { readonly snapshotState?: unknown }): void {
  const state = expectState.snapshotState as SnapshotState
  state.save = () => ({ deleted: false, saved: false })
}
