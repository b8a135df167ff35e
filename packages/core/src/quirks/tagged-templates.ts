// A tag such as Prisma's $executeRaw gets its template as an array of strings, though a test thinks of it as text.
import { Array } from '../base/built-ins.js'
import { ownValue } from '../reflection/reflection.js'
import type { AsymmetricMatcher } from './asymmetric-matchers.js'

/** The strings of a template as they were written, or `undefined` for any other value. */
export function rawStringsOf(value: unknown): readonly string[] | undefined {
  const raw = Array.isArray(value) ? ownValue(value, 'raw') : undefined
  return Array.isArray(raw) ? (raw as string[]) : undefined
}

/** A template's text, with `${}` in the place of each value. Any other value is given back. */
export function templateAsText(value: unknown): unknown {
  const raw = rawStringsOf(value)
  // A string with an escape that isn't valid, such as `\unit`, has only its raw form.
  return raw ? raw.map((text, index) => (value as unknown[])[index] ?? text).join('${}') : value
}

/** Whether this is `expect.stringContaining` or `expect.stringMatching`. The sample of `expect.any(String)` is a class. */
export function isRunnersTextMatcher(matcher: AsymmetricMatcher): boolean {
  return typeof matcher.sample !== 'function' && matcher.getExpectedType?.() === 'string'
}
