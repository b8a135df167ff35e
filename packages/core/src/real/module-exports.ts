// Which fakes are the exports of a `fakeModule`.
import { shared } from '../base/shared-state.js'
import type { Fake } from '../fakes/fake-record.js'
import type { MemberName } from '../values/member-names.js'

export interface Export {
  /** The name that `fakeModule` was given. */
  readonly module: string | undefined
  readonly key: MemberName
}

const faked = shared('moduleExports', () => ({ exports: undefined as WeakMap<Fake, Export> | undefined }))

export function noteExport(fake: Fake, origin: Export): void {
  ;(faked.exports ??= new WeakMap()).set(fake, origin)
}

export function hasFakedModules(): boolean {
  return faked.exports !== undefined
}

/** Undefined for a fake that `fakeModule` did not make. */
export function exportOf(fake: Fake): Export | undefined {
  return faked.exports?.get(fake)
}
