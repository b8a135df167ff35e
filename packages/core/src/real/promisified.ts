// Lets a watch see the calls of a promisified function.
import { Object } from '../base/built-ins.js'
import { PROMISIFY, promisifiedVersionOf, wrapPromisified, type Intercept } from '../fakes/promisified.js'
import type { AnyFunction } from '../reflection/reflection.js'

export type { Intercept }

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
