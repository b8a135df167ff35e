// The two classes of error that truefake throws.
import { Object } from './built-ins.js'

/** Our errors have their class's name under this key, which every copy of core shares. */
export const ERROR_BRAND: unique symbol = Symbol.for('truefake.error')

function brandOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null
    ? (value as { [ERROR_BRAND]?: unknown })[ERROR_BRAND]
    : undefined
}

/** Names the class, and makes `instanceof` accept the errors of every copy of core. */
function brand(errorClass: Function, name: string): void {
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [ERROR_BRAND]: { value: name },
  })
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: Function, value: unknown): boolean {
      return this === errorClass
        ? brandOf(value) === name
        : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}

/**
 * A check failed: the code under test did not do what the test wanted.
 *
 * @example
 * expect(() => verify(mailer).received('send')).toThrow(VerificationError)
 */
export class VerificationError extends Error {
  /** What happened, for the diff that runners and editors draw. */
  declare readonly actual: unknown
  /** What was wanted. */
  declare readonly expected: unknown

  constructor(message: string, diff?: { readonly actual: unknown; readonly expected: unknown }) {
    super(message)
    // These are not enumerable, because Jest's workers send errors as JSON, which a cycle or a bigint would break.
    Object.defineProperties(this, {
      actual: { value: diff?.actual, writable: true, configurable: true },
      expected: { value: diff?.expected, writable: true, configurable: true },
    })
  }

  static {
    brand(this, 'VerificationError')
  }
}

/**
 * The test used truefake wrongly. The message gives the remedy. `.not` never hides one.
 *
 * @example
 * expect(() => stub(fake(Gateway), 'chrage' as 'charge')).toThrow(UsageError)
 */
export class UsageError extends Error {
  static {
    brand(this, 'UsageError')
  }
}

/** What a failure is about, for the notes that must not repeat it. `stub` is the stub's record. */
export type ErrorCode =
  { readonly kind: 'stub underused'; readonly stub: object } | { readonly kind: 'stub without answer' }

/** A symbol, because Vitest prints every field of an error that has a string key, even one that is not enumerable. */
const CODE: unique symbol = Symbol.for('truefake.error.code')

export function withErrorCode<E extends Error>(error: E, code: ErrorCode): E {
  return Object.defineProperty(error, CODE, { value: code })
}

export function errorCodeOf(error: Error): ErrorCode | undefined {
  return (error as { [CODE]?: ErrorCode })[CODE]
}

export function isOurError(value: unknown): value is Error {
  return brandOf(value) === 'VerificationError' || brandOf(value) === 'UsageError'
}
