// A guess from the stack, for `toThrow` of Vitest, Jest and Bun, Chai's `throw` and `assert.throws`, which leave no
// other trace on an error than that they look at it. The rule: the test has caught an error, and the code under test has
// not swallowed it, if an assertion library read the error or anybody asked `instanceof` one of our classes.
import { Object, Proxy, Reflect } from '../base/built-ins.js'
import { ERROR_BRAND } from '../base/errors.js'
import { isLibraryFrame, limitedSiteOf, parseFrames, type Frame } from '../base/stacks.js'
import { isBunMatcherFrame } from '../quirks/bun-expect.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'

export interface Examination {
  /** Leaves the error as it was, and tells whether the test has asserted on it. */
  end(): boolean
}

const MAX_FRAMES = 8

const ASSERTION_LIBRARY =
  /^node:(?:internal\/)?assert|^node:internal\/util\/comparisons|\/node_modules\/(?:\.vite\/.*)?(?:expect|@jest\/expect-utils|jest-snapshot|chai|check-error|vitest|@vitest\/(?:expect|snapshot|pretty-format))[/.]/

/** Whether the frame is in a runner's `expect`, in Chai or in `node:assert`. */
export function isAssertionFrame(frame: Frame): boolean {
  return ASSERTION_LIBRARY.test(frame.file) || isBunMatcherFrame(frame)
}

/**
 * Whether the frame reads the error only for its own caller. A built-in does. So do the `toJSON` and `toString` of a failed
 * assertion, which any logger calls, and a class's own `instanceof`, such as that of `URL` in Vitest's jsdom.
 */
function readsForCaller(frame: Frame): boolean {
  const { name, file } = frame
  if (isBunMatcherFrame(frame)) return false
  if (file === '' || file.endsWith('/assertion_error') || name.includes('Symbol.hasInstance')) return true
  return isLibraryFrame(frame) && /\.to(?:JSON|String)$|hasInstance/.test(name)
}

/**
 * Whether an assertion library's frame is of its equality, which asks the type of whatever it meets.
 * `expect(log).toHaveBeenCalledWith(expect.any(Error))` is no assertion on this error in particular.
 */
function isEqualityFrame(frame: Frame): boolean {
  // Bun's equality has no frame of its own, so the matcher tells.
  if (isBunMatcherFrame(frame)) return !/^to(?:Throw|BeInstanceOf|MatchObject|HaveProperty)/.test(frame.name)
  return /^(?:eq|(?:Object\.)?\w+Equality|_?Any\.asymmetricMatch)$/.test(frame.name)
}

/** Whether Node or Bun is printing the error. `console.error` then asks whether it is an instance of its own class. */
function isPrinting(frames: readonly Frame[]): boolean {
  return frames.some(({ file }) => file === 'node:internal/util/inspect' || file === 'internal:util/inspect')
}

/** Whether the error arose inside `assert.throws(fn)`, which with no second argument never looks at it. */
function isCaughtByAssertThrows([, catcher, assertion]: readonly Frame[]): boolean {
  return (
    catcher?.file === 'node:assert' && assertion?.file === 'node:assert' && assertion.name.endsWith('throws')
  )
}

/** Watches who reads the error's `message`, `name`, `constructor` or prototype, until `end` is called. */
export function watchExamination(error: Error): Examination {
  // The stack is read before the watch begins, because the engine reads `message` to write it.
  let isExamined = isCaughtByAssertThrows(parseFrames(error))
  const prototype = Object.getPrototypeOf(error) as object
  const onRead = (reader: Function, key?: PropertyKey): void => {
    if (runState.mode !== 'live' || isExamined) return
    inMode('internal', () => {
      const frames = parseFrames(limitedSiteOf(reader, MAX_FRAMES))
      const frame = frames.find((each) => !readsForCaller(each))
      const isByLibrary = frame !== undefined && isAssertionFrame(frame)
      // `instanceof` reads the brand. The code under test doesn't know our classes, so it is the test that asks.
      if (key === ERROR_BRAND) isExamined = !isPrinting(frames)
      else isExamined = isByLibrary && (key === 'message' || !isEqualityFrame(frame))
      // Vitest goes on to compare the prototypes of two errors, so the real prototype must be back.
      if (isExamined || isByLibrary) Reflect.setPrototypeOf(error, prototype)
    })
  }

  let { message } = error
  const enumerable = Object.getOwnPropertyDescriptor(error, 'message')?.enumerable ?? false
  const get = (): string => (onRead(get, 'message'), message)
  const set = (changed: string): void => void (message = changed)
  Reflect.defineProperty(error, 'message', { get, set, enumerable, configurable: true })

  // A proxy between the error and its prototype hears of `instanceof`, and of reads of `name` and `constructor`.
  const traps: Required<Pick<ProxyHandler<object>, 'get' | 'getPrototypeOf'>> = {
    get(link, key, self): unknown {
      if (key === ERROR_BRAND || key === 'name' || key === 'constructor') onRead(traps.get, key)
      return Reflect.get(link, key, self)
    },
    getPrototypeOf: () => (onRead(traps.getPrototypeOf), prototype),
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
