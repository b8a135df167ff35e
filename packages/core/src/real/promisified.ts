// Lets a watch see the calls of a promisified function. `util.promisify(exec)` never calls `exec`: it gives the function
// that `exec` keeps under `promisify.custom`.
import { apply } from '../base/built-ins.js'
import { isThenable, ownValue, type AnyFunction } from '../reflection/reflection.js'

/** Runs `original` as one call of the watched member, or just runs it once the patch is off. */
export type Intercept = (
  entry: Function,
  original: AnyFunction,
  self: unknown,
  args: unknown[],
  unanswered?: () => unknown,
) => unknown

const CUSTOM: unique symbol = Symbol.for('nodejs.util.promisify.custom')

type Settle = (value: unknown) => void

/** The arguments of the callback form, with a callback that settles the promise as Node's own version does. */
function callbackForm(name: unknown, args: unknown[], resolve: Settle, reject: Settle): unknown[] {
  switch (name) {
    case 'setTimeout':
      return [() => resolve(args[1]), args[0]]
    case 'setImmediate':
      return [() => resolve(args[0])]
    case 'exists':
      return [...args, resolve]
    case 'exec':
    case 'execFile':
      return [
        ...args,
        (error: object | null, stdout: unknown, stderr: unknown) =>
          error ? reject(Object.assign(error, { stdout, stderr })) : resolve({ stdout, stderr }),
      ]
    default:
      return [...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value))]
  }
}

/** Wraps the promisified version, `custom`, so that each of its calls is a call of `original` with a callback. */
function wrapPromisified(original: AnyFunction, custom: AnyFunction, record: Intercept): AnyFunction {
  const name = ownValue(original, 'name')
  function promisified(this: unknown, ...args: unknown[]): unknown {
    // If no stub answers, the caller gets the real version's own promise, since that of `exec` carries the child process.
    let realOutcome: (() => unknown) | undefined
    const unanswered = (): unknown => {
      try {
        const promise: unknown = apply(custom, this, args)
        realOutcome = () => promise
        return promise
      } catch (error) {
        realOutcome = () => {
          throw error
        }
        return undefined
      }
    }
    const answered = new Promise((resolve, reject) => {
      const value = record(promisified, original, this, callbackForm(name, args, resolve, reject), unanswered)
      if (!realOutcome && isThenable(value)) resolve(value)
    })
    return realOutcome ? realOutcome() : answered
  }
  return Object.defineProperty(promisified, CUSTOM, { value: promisified, configurable: true })
}

/**
 * Gives the target for a watch's proxy: the function itself or, if it has a promisified version, a copy with a wrapper
 * around that version. It takes a copy because Node makes the property read-only, so a proxy can't report another value.
 */
export function withRecordedPromisify(original: AnyFunction, record: Intercept): AnyFunction {
  if (!Object.hasOwn(original, CUSTOM)) return original
  const custom: unknown = Reflect.get(original, CUSTOM)
  if (typeof custom !== 'function' || custom === original) return original
  const copy = Object.setPrototypeOf(
    function () {}.bind(null),
    Object.getPrototypeOf(original),
  ) as AnyFunction
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(original),
    [CUSTOM]: { value: wrapPromisified(original, custom as AnyFunction, record), configurable: true },
  })
}
