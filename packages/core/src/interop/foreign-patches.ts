// Keeps a member right when both we and another library patch it, as `stub(clock, 'now')` and `vi.spyOn(clock, 'now')` do.
//
// Each side saves what it finds and later puts that back, so the side that restores last could bring back the other's
// patch. We therefore wrap the other library's restoring functions, read the member before and after they run, and
// correct either the member or what we have saved.
import { apply, Map, Object, Proxy, Reflect, WeakSet } from '../base/built-ins.js'
import { isSameProperty, readProperty, writeProperty } from '../lifecycle/own-property.js'
import type { MemberName } from '../reflection/member-names.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import type { CoveredPatch, Patch, Property, RestoredMember } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'

/** Runs after the other library has restored. */
type Correction = () => void

const foreign = runState.foreignPatches

function hasMark(value: unknown, mark: string): value is Record<string, unknown> {
  return typeof value === 'function' && !isFakeValue(value) && Object.hasOwn(value, mark)
}

/** For a runner's mock, a sinon spy or a fake timer, gives the method that takes it off, and that method's object. */
function restoreMethodOf(value: unknown): [holder: unknown, method: string] | undefined {
  if (hasMark(value, '_isMockFunction')) return [value, 'mockRestore']
  if (hasMark(value, 'isSinonProxy')) return [value, 'restore']
  return hasMark(value, 'clock') ? [value.clock, 'uninstall'] : undefined
}

function restoreMethodsIn(property: Property): [holder: unknown, method: string][] {
  return [property?.value, property?.get, property?.set]
    .map(restoreMethodOf)
    .filter((method) => method !== undefined)
}

function holdsForeignDouble(property: Property): boolean {
  return restoreMethodsIn(property).length > 0
}

function functionIn(property: Property): object | undefined {
  return typeof property?.value === 'function' ? (property.value as object) : property?.get
}

function patchesOn(owner: object, key: MemberName): Patch[] {
  return runState.patches.filter((patch) => patch.owner === owner && patch.key === key)
}

/** Whether one of our patches that are still on has put `property` there. */
function isFromActivePatch(owner: object, key: MemberName, property: Property): boolean {
  return patchesOn(owner, key).some(({ installed }) => isSameProperty(property, installed))
}

/** Remembers a function that we took off a member, so that `guardRestoredMember` knows it if it comes back. */
function rememberRestored({ owner, key, installed }: Patch | CoveredPatch): void {
  const wrapper = functionIn(installed)
  // Without an adapter we never hear of `restoreAllMocks`, so nothing would read or empty the list.
  if (!wrapper || !runState.runner?.hasHooks()) return
  const members = foreign.restoredByOwner.get(owner) ?? new Map<MemberName, RestoredMember>()
  const restored = members.get(key) ?? { owner: new WeakRef(owner), key, functions: new WeakSet() }
  foreign.restoredByOwner.set(owner, members.set(key, restored))
  restored.functions.add(wrapper)
  foreign.restored.add(restored)
}

/**
 * For a member that we still patch. After `vi.spyOn(clock, 'now'); stub(clock, 'now')`, we have saved Vitest's spy as
 * the original. Once Vitest restores, we must save the real method instead, or the end of the test brings the spy back.
 */
function guardActivePatch(newest: Patch, isRestoreAll: boolean): Correction {
  const { owner, key } = newest
  const found = readProperty(owner, key)
  // Our patch steps aside while the other library restores. `useRealTimers()` would delete a `setInterval` that is not
  // its own. And a restore that happens to write our value, as after `replace(config, 'retries', 0)`, would not show.
  const hasSteppedAside =
    isSameProperty(found, newest.installed) && writeProperty(owner, key, newest.previous)
  const before = readProperty(owner, key)
  return () => {
    const now = readProperty(owner, key)
    if (isSameProperty(now, before)) {
      // The other library restored some other member.
      if (hasSteppedAside) writeProperty(owner, key, found)
      return
    }
    // The other library has written back what it had saved: the original, or one of our patches. It can't have saved
    // our newest patch if that was on top, except in `stub(…); vi.spyOn(…).mockRestore(); vi.restoreAllMocks()`,
    // where the spy is restored a second time.
    const isSecondRestore = isRestoreAll && functionIn(found) !== undefined && !holdsForeignDouble(before)
    const patches = patchesOn(owner, key)
    const mayBeSaved = !hasSteppedAside || isSecondRestore ? patches : patches.slice(0, -1)
    // Our next patch after the saved one is the one that took the other library's patch for the original.
    const next = patches[mayBeSaved.findLastIndex(({ installed }) => isSameProperty(now, installed)) + 1]
    if (next) next.previous = now
  }
}

/**
 * For `stub(clock, 'now'); vi.spyOn(clock, 'now')`, where the test ends before Vitest restores. Vitest has saved our
 * wrapper as the original, so we put the real method back after Vitest has restored.
 */
function guardCoveredPatch(covered: CoveredPatch): Correction {
  const { owner, key, installed } = covered
  const before = readProperty(owner, key)
  return () => {
    const now = readProperty(owner, key)
    // A plain assignment may have covered `replace(config, 'retries', 1)`, and a later test may assign 1 itself. So
    // unless a double covered the patch, our value counts as brought back only if this restore wrote it.
    const isBack =
      isSameProperty(now, installed) && (covered.isCoveredByDouble || !isSameProperty(now, before))
    if (!isBack) return
    foreign.covered = foreign.covered.filter((other) => other !== covered)
    rememberRestored(covered)
    if (!isFromActivePatch(owner, key, now)) writeProperty(owner, key, covered.previous)
  }
}

/**
 * For `stub(clock, 'now'); vi.spyOn(clock, 'now').mockRestore()` in one test, and `vi.restoreAllMocks()` in a later
 * one. The runner restores the spy a second time, which brings back the wrapper that we took off in between.
 */
function guardRestoredMember(restored: RestoredMember): Correction | undefined {
  const { key } = restored
  const owner = restored.owner.deref()
  const before = owner && readProperty(owner, key)
  // A spy that is on the member now is meant to come off, so `before` is nothing to go back to.
  if (!owner || holdsForeignDouble(before)) return undefined
  return () => {
    const now = readProperty(owner, key)
    if (isSameProperty(now, before) || !restored.functions.has(functionIn(now) as object)) return
    // Vitest 3 never forgets a spy, and restores it again at each `restoreAllMocks()`.
    foreign.restored.add(restored)
    if (!isFromActivePatch(owner, key, now)) writeProperty(owner, key, before)
  }
}

/**
 * Call this just before another library takes patches off, and call its result just after. `isRestoreAll` is true for
 * the runner's `restoreAllMocks`.
 */
export function beforeForeignRestore(isRestoreAll: boolean): () => void {
  const corrections = inMode('internal', () => {
    const active = runState.patches
      .filter((patch) => patchesOn(patch.owner, patch.key).at(-1) === patch)
      .map((newest) => guardActivePatch(newest, isRestoreAll))
    const restored = isRestoreAll ? [...foreign.restored].map(guardRestoredMember) : []
    if (isRestoreAll) foreign.restored.clear()
    return [...foreign.covered.map(guardCoveredPatch), ...restored, ...active]
  })
  return () => inMode('internal', () => corrections.forEach((correct) => correct?.()))
}

/** Wraps a method by which another library takes patches off, such as `mockRestore`, in `beforeForeignRestore`. */
export function watchRestoreMethod(holder: unknown, name: string): void {
  const method = (holder as Record<string, unknown> | undefined)?.[name]
  if (typeof method !== 'function' || foreign.restoreWrappers.has(method)) return
  const wrapper = new Proxy(method, {
    apply(_, self, args): unknown {
      const correct = beforeForeignRestore(name === 'restoreAllMocks')
      try {
        return apply(method, self, args)
      } finally {
        correct()
      }
    },
  })
  foreign.restoreWrappers.add(wrapper)
  Reflect.set(holder as object, name, wrapper)
}

/** Makes sure that we hear of it when another library takes off the patch that it has on this member now. */
export function beforePatch(owner: object, key: MemberName): void {
  runState.runner?.watchPatch?.(owner, key)
  for (const [holder, name] of restoreMethodsIn(readProperty(owner, key))) watchRestoreMethod(holder, name)
}

/** Whether the newest patch of a member, as it comes off, may write back what it had saved. */
export function mayRestore(patch: Patch): boolean {
  const { owner, key, installed, previous } = patch
  beforePatch(owner, key)
  // After `replace(…); replace(…); vi.spyOn(…)`, the second patch has come off already, and had saved this one.
  for (const covered of foreign.covered) {
    if (covered.owner === owner && covered.key === key && isSameProperty(covered.previous, installed))
      covered.previous = previous
  }
  const now = readProperty(owner, key)
  if (isSameProperty(now, installed)) {
    rememberRestored(patch)
    return true
  }
  const isCoveredByDouble = holdsForeignDouble(now)
  // We patched over a spy, and its library has restored the member by a function that we don't wrap. What we saved is
  // that spy, which must not come back.
  if (holdsForeignDouble(previous) && !isCoveredByDouble) return false
  if (isSameProperty(now, previous)) return true
  foreign.covered.push({ owner, key, installed, previous, isCoveredByDouble })
  // A fake timer stays on, since `useRealTimers()` would delete the global if it found the real one there.
  return !hasMark(now?.value, 'clock')
}
