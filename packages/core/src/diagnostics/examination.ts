// Tells an error that the test caught from one that the code under test swallowed. `toThrow` and its like leave no
// other trace on an error than that they look at it, so the stack has to say who is looking.
import { limitedSiteOf, parseFrames } from '../base/stacks.js'
import { assertionAmong, isCaughtByAssertThrows, isPrinting, readsInPassing } from '../quirks/readers.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'

export interface Examination {
  /** Leaves the error as it was, and tells whether the test has asserted on it. */
  end(): boolean
}

/** What `instanceof` reads of our errors. The code under test doesn't know their classes, so it is the test that asks. */
const KIND = Symbol.for('truefake.error')

const DEPTH = 8

export function watchExamination(error: Error): Examination {
  // This has the stack written before the watch begins: the engine reads the message for it.
  let isExamined = isCaughtByAssertThrows(parseFrames(error))
  const prototype = Object.getPrototypeOf(error) as object
  const looked = (reader: Function, key?: PropertyKey): void => {
    if (runState.mode !== 'live' || isExamined) return
    inMode('internal', () => {
      const frames = parseFrames(limitedSiteOf(reader, DEPTH))
      const frame = assertionAmong(frames)
      if (key === KIND) isExamined = !isPrinting(frames)
      else isExamined = frame !== undefined && (key === 'message' || !readsInPassing(frame))
      // Vitest goes on to compare the prototypes of two errors.
      if (isExamined || frame) Reflect.setPrototypeOf(error, prototype)
    })
  }

  let { message } = error
  const enumerable = Object.getOwnPropertyDescriptor(error, 'message')?.enumerable ?? false
  const get = (): string => (looked(get, 'message'), message)
  const set = (changed: string): void => void (message = changed)
  Reflect.defineProperty(error, 'message', { get, set, enumerable, configurable: true })

  // A link before its prototype hears of `instanceof`, and of reads of `name`.
  const traps: Required<Pick<ProxyHandler<object>, 'get' | 'getPrototypeOf'>> = {
    get(link, key, self): unknown {
      if (key === KIND || key === 'name' || key === 'constructor') looked(traps.get, key)
      return Reflect.get(link, key, self)
    },
    getPrototypeOf: () => (looked(traps.getPrototypeOf), prototype),
  }
  Reflect.setPrototypeOf(error, new Proxy(Object.create(prototype) as object, traps))

  return {
    end() {
      Reflect.setPrototypeOf(error, prototype)
      Reflect.defineProperty(error, 'message', {
        value: error.message,
        enumerable,
        writable: true,
        configurable: true,
      })
      return isExamined
    },
  }
}
