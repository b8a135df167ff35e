// Makes the calls of a promisified function calls of the function itself. `util.promisify(exec)` never calls `exec`: it
// gives the function that `exec` keeps under `promisify.custom`.
import { apply, Map, nodeBuiltin, Object, Promise, Reflect } from '../base/built-ins.js'
import { isThenable, ownValue, type AnyFunction } from '../reflection/reflection.js'

/** Handles one call of the member whose real function is `original`. `unanswered` runs in its place if no stub answers. */
export type Intercept = (
  entry: Function,
  original: AnyFunction,
  self: unknown,
  args: unknown[],
  unanswered?: () => unknown,
) => unknown

export const PROMISIFY: unique symbol = Symbol.for('nodejs.util.promisify.custom')

type Settle = (value: unknown) => void

/** Node's functions whose promisified versions don't just resolve with the callback's value, and the module of each. */
const NODE_MODULES = new Map([
  ['setTimeout', 'node:timers'],
  ['setImmediate', 'node:timers'],
  ['exists', 'node:fs'],
  ['exec', 'node:child_process'],
  ['execFile', 'node:child_process'],
])

/** The name of the function of Node's that this is, or that this fake timer stands for. A user's `exists` has none. */
function nodeNameOf(original: AnyFunction, custom: AnyFunction): string | undefined {
  const name = ownValue(original, 'name') as string
  const module = NODE_MODULES.get(name)
  if (!module) return undefined
  // Tests write stand-ins for `exec` and `execFile` that promisify as Node's do, so for these two the name is enough.
  if (module === 'node:child_process') return name
  const exports = nodeBuiltin(module) as Record<string, { [PROMISIFY]?: unknown }> | undefined
  // Node before 20.16 has no `getBuiltinModule`, so there the name must do.
  return !exports || exports[name]?.[PROMISIFY] === custom || Object.hasOwn(original, 'clock')
    ? name
    : undefined
}

/** The arguments of the callback form, with a callback that settles the promise as Node's own version does. */
function callbackForm(
  nodeName: string | undefined,
  args: unknown[],
  resolve: Settle,
  reject: Settle,
): unknown[] {
  switch (nodeName) {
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
export function wrapPromisified(original: AnyFunction, custom: AnyFunction, record: Intercept): AnyFunction {
  const nodeName = nodeNameOf(original, custom)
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
      const value = record(
        promisified,
        original,
        this,
        callbackForm(nodeName, args, resolve, reject),
        unanswered,
      )
      if (!realOutcome && isThenable(value)) resolve(value)
    })
    return realOutcome ? realOutcome() : answered
  }
  return Object.defineProperty(promisified, PROMISIFY, { value: promisified, configurable: true })
}

/** The function's own version for `util.promisify`. That of a promisified function is the function itself. */
export function promisifiedVersionOf(original: object): AnyFunction | undefined {
  const custom: unknown = Object.hasOwn(original, PROMISIFY) && Reflect.get(original, PROMISIFY)
  return typeof custom === 'function' ? (custom as AnyFunction) : undefined
}

/**
 * Gives the target for a watch's proxy: the function itself or, if it has a promisified version, a copy with a wrapper
 * around that version. It takes a copy because Node makes the property read-only, so a proxy can't report another value.
 */
export function withRecordedPromisify(original: AnyFunction, record: Intercept): AnyFunction {
  const custom = promisifiedVersionOf(original)
  if (!custom || custom === original) return original
  const copy = Object.setPrototypeOf(
    function () {}.bind(null),
    Object.getPrototypeOf(original),
  ) as AnyFunction
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(original),
    [PROMISIFY]: { value: wrapPromisified(original, custom, record), configurable: true },
  })
}
