// Lets core see what Jest's own `spyOn` and `replaceProperty` put back, on a member that we patch too.
import { jest } from '@jest/globals'
import { beforeForeignRestore, Object, Reflect, watchRestoreMethod } from '@truefake/core/adapter'

/** `restoreAllMocks` undoes Jest's patches oldest first. This adds a dummy patch, and tells when that is undone. */
function onRestoreAll(listener: () => void): { cancel(): void } {
  let isArmed = true
  const set = (_: object, __: unknown, isPatched: boolean): boolean => {
    if (isArmed && !isPatched) listener()
    return true
  }
  const replaced = jest.replaceProperty(
    new Proxy<{ isPatched: boolean }>({ isPatched: false }, { set }),
    'isPatched',
    true,
  )
  return {
    cancel() {
      isArmed = false
      replaced.restore()
    },
  }
}

/** Whether the property can be assigned. A proxy may refuse, and Jest would then fail at its next restore. */
function acceptsWrite(owner: object, key: PropertyKey, value: unknown): boolean {
  try {
    return Reflect.set(owner, key, value)
  } catch {
    return false
  }
}

const renewed = new WeakSet<object>()

/**
 * If the test has used `jest.replaceProperty` on this property, makes that patch again as Jest's newest, and watches
 * its `restore`. Jest gives the same handle for a property that it has replaced already, so a restore shows whether
 * it had.
 */
function renewReplacement(owner: object, key: PropertyKey): void {
  const { value, writable, configurable } = (Object.getOwnPropertyDescriptor(owner, key) ??
    {}) as TypedPropertyDescriptor<unknown>
  if (!writable || !configurable || typeof value === 'function') return
  const holder = owner as Record<PropertyKey, unknown>
  // A Prisma client's descriptors have no value, and a Pinia store's hold a `ref`. Assigning that would change the member.
  if (!Object.is(holder[key], value) || !acceptsWrite(owner, key, value)) return
  const replaced = jest.replaceProperty(holder, key as never, value as never)
  if (renewed.has(replaced)) return
  replaced.restore()
  if (Object.is(holder[key], value)) return
  watchRestoreMethod(replaced, 'restore')
  renewed.add(jest.replaceProperty(holder, key as never, value as never))
}

export interface MockerWatch {
  /** Call this before any code that may have Jest patch something. */
  prepare(): void
  /** Call this before core patches or restores a member. */
  watchPatch(owner: object, key: PropertyKey): void
}

/** Keeps one dummy patch ahead of Jest's real patches and one behind them, to hear `restoreAllMocks` start and end. */
export function watchMocker(): MockerWatch {
  let first: object | undefined
  let last: { cancel(): void } | undefined
  let correct: (() => void) | undefined
  function prepare(): void {
    first ??= onRestoreAll(() => {
      first = undefined
      correct = beforeForeignRestore(true)
    })
    last ??= onRestoreAll(() => {
      last = undefined
      correct?.()
    })
  }
  return {
    prepare,
    watchPatch(owner, key) {
      prepare()
      renewReplacement(owner, key)
      last?.cancel()
      last = undefined
      prepare()
    },
  }
}
