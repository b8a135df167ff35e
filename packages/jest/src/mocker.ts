// Lets core see what Jest's own `spyOn` and `replaceProperty` put back, on a member that we patch too.
import { jest } from '@jest/globals'
import { beforeForeignRestore, watchRestoreMethod } from '@truefake/core/adapter'

/** `restoreAllMocks` goes through its patches oldest first. One more of them tells when it has got that far. */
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

/** A proxy may refuse, and Jest would then fail at its next restore. */
function acceptsWrite(owner: object, key: PropertyKey, value: unknown): boolean {
  try {
    return Reflect.set(owner, key, value)
  } catch {
    return false
  }
}

const renewed = new WeakSet<object>()

/**
 * Jest gives the same handle for a property that it has replaced already, and restoring that shows whether it had.
 * If so, its patch is made again, as the newest one.
 */
function renewReplacement(owner: object, key: PropertyKey): void {
  const { value, writable, configurable } = (Object.getOwnPropertyDescriptor(owner, key) ??
    {}) as TypedPropertyDescriptor<unknown>
  if (!writable || !configurable || typeof value === 'function' || !acceptsWrite(owner, key, value)) return
  const holder = owner as Record<PropertyKey, unknown>
  const replaced = jest.replaceProperty(holder, key as never, value as never)
  if (renewed.has(replaced)) return
  replaced.restore()
  if (Object.is(holder[key], value)) return
  watchRestoreMethod(replaced, 'restore')
  renewed.add(jest.replaceProperty(holder, key as never, value as never))
}

export interface MockerWatch {
  /** Call it whenever Jest's patches may come next. */
  prepare(): void
  /** Call it before we change a member. */
  watchPatch(owner: object, key: PropertyKey): void
}

/** Keeps one patch of ours ahead of Jest's and one behind them, to hear `restoreAllMocks` start and end. */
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
