// Another library may patch a member that we patch too. Each side saves what it finds and puts that back, so whichever
// restores last would bring back the other's patch. We watch the other's restores, and correct either side.
import { apply } from '../base/built-ins.js'
import type { MemberName } from '../reflection/member-names.js'
import { holdsSame, readProperty, writeProperty, type Property } from '../reflection/own-property.js'
import { isFakeValue } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import type { Covered, Patch, Removed } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'

const foreign = runState.foreignPatches

function hasMark(value: unknown, mark: string): value is Record<string, unknown> {
  return typeof value === 'function' && !isFakeValue(value) && Object.hasOwn(value, mark)
}

/** A mock function or a fake timer, and the method that takes it off. */
function restorerOf(value: unknown): [holder: unknown, method: string] | undefined {
  if (hasMark(value, '_isMockFunction')) return [value, 'mockRestore']
  if (hasMark(value, 'isSinonProxy')) return [value, 'restore']
  return hasMark(value, 'clock') ? [value.clock, 'uninstall'] : undefined
}

function partsOf(property: Property): unknown[] {
  return [property?.value, property?.get, property?.set]
}

function isForeignDouble(property: Property): boolean {
  return partsOf(property).some(restorerOf)
}

function functionIn(property: Property): object | undefined {
  return typeof property?.value === 'function' ? (property.value as object) : property?.get
}

function noteRemoved({ owner, key, installed }: Pick<Patch, 'owner' | 'key' | 'installed'>): void {
  const held = functionIn(installed)
  // Only an adapter hears the runner restore all its spies.
  if (!held || !runState.runner?.hasHooks()) return
  const members = foreign.removedFrom.get(owner) ?? new Map<MemberName, Removed>()
  const removed = members.get(key) ?? { owner: new WeakRef(owner), key, functions: new WeakSet() }
  foreign.removedFrom.set(owner, members.set(key, removed))
  removed.functions.add(held)
  foreign.removed.add(removed)
}

function patchesOn(owner: object, key: MemberName): Patch[] {
  return runState.patches.filter((patch) => patch.owner === owner && patch.key === key)
}

/** Whether a patch that is still on explains what the member holds. */
function isPatchedSo(owner: object, key: MemberName, now: Property): boolean {
  return patchesOn(owner, key).some(({ installed }) => holdsSame(now, installed))
}

/** Lifts our top patch meanwhile: fake timers delete a global that is not theirs, and a restore may write our value. */
function watchLive(top: Patch, isOfAllSpies: boolean): () => void {
  const { owner, key } = top
  const found = readProperty(owner, key)
  const isLifted = holdsSame(found, top.installed) && writeProperty(owner, key, top.previous)
  const before = readProperty(owner, key)
  return () => {
    const now = readProperty(owner, key)
    if (holdsSame(now, before)) return void (isLifted && writeProperty(owner, key, found))
    // The patch that lay on the one that is gone now lies on what that had saved.
    const stack = patchesOn(owner, key)
    const mayHaveSavedTop = !isLifted || (isOfAllSpies && functionIn(found) && !isForeignDouble(before))
    const saved = mayHaveSavedTop ? stack : stack.slice(0, -1)
    const above = stack[saved.findLastIndex(({ installed }) => holdsSame(now, installed)) + 1]
    if (above) above.previous = now
  }
}

function watchCovered(covered: Covered): () => void {
  const { owner, key, installed } = covered
  const before = readProperty(owner, key)
  return () => {
    const now = readProperty(owner, key)
    // Under anything but a double, only a change shows that it is the restore that has put the value there.
    const isBack = holdsSame(now, installed) && (covered.isUnderDouble || !holdsSame(now, before))
    if (!isBack) return
    foreign.covered = foreign.covered.filter((other) => other !== covered)
    noteRemoved(covered)
    if (!isPatchedSo(owner, key, now)) writeProperty(owner, key, covered.previous)
  }
}

function watchRemoved(removed: Removed): (() => void)[] {
  const { key } = removed
  const owner = removed.owner.deref()
  const before = owner && readProperty(owner, key)
  if (!owner || isForeignDouble(before)) return []
  const correct = (): void => {
    const now = readProperty(owner, key)
    if (holdsSame(now, before) || !removed.functions.has(functionIn(now) as object)) return
    // Vitest 3 restores a spy every time.
    foreign.removed.add(removed)
    if (!isPatchedSo(owner, key, now)) writeProperty(owner, key, before)
  }
  return [correct]
}

/** Call it before another library takes patches off, and what it gives afterwards. */
export function beforeForeignRestore(isOfAllSpies: boolean): () => void {
  const corrections = inMode('internal', () => {
    const tops = runState.patches.filter((patch) => patchesOn(patch.owner, patch.key).at(-1) === patch)
    const live = tops.map((top) => watchLive(top, isOfAllSpies))
    const removed = isOfAllSpies ? [...foreign.removed].flatMap(watchRemoved) : []
    if (isOfAllSpies) foreign.removed.clear()
    return [...foreign.covered.map(watchCovered), ...removed, ...live]
  })
  return () => inMode('internal', () => corrections.forEach((correct) => correct()))
}

/** For a method by which another library takes patches off. */
export function watchRestoreMethod(holder: unknown, name: string): void {
  const method = (holder as Record<string, unknown> | undefined)?.[name]
  if (typeof method !== 'function' || foreign.watchers.has(method)) return
  const watcher = new Proxy(method, {
    apply(_, self, args): unknown {
      const correct = beforeForeignRestore(name === 'restoreAllMocks')
      try {
        return apply(method, self, args)
      } finally {
        correct()
      }
    },
  })
  foreign.watchers.add(watcher)
  Reflect.set(holder as object, name, watcher)
}

/** Before we change a member: whatever else is on it now may be taken off later. */
export function watchForeignPatch(owner: object, key: MemberName): void {
  runState.runner?.watchPatch?.(owner, key)
  for (const part of partsOf(readProperty(owner, key))) {
    const restorer = restorerOf(part)
    if (restorer) watchRestoreMethod(...restorer)
  }
}

/** For the top patch of a member, as it comes off. False where the member must stay as it is. */
export function mayPutBack({ owner, key, installed, previous }: Patch): boolean {
  watchForeignPatch(owner, key)
  for (const other of foreign.covered)
    if (other.owner === owner && other.key === key && holdsSame(other.previous, installed))
      other.previous = previous
  const now = readProperty(owner, key)
  if (holdsSame(now, installed)) {
    noteRemoved({ owner, key, installed })
    return true
  }
  const isUnderDouble = isForeignDouble(now)
  // The other library has taken its own patch off unseen, and ours with it. Putting its mock back would leak it.
  if (isForeignDouble(previous) && !isUnderDouble) return false
  if (holdsSame(now, previous)) return true
  foreign.covered.push({ owner, key, installed, previous, isUnderDouble })
  // Fake timers stay until they are taken off, and would then delete any other value.
  return !hasMark(now?.value, 'clock')
}
