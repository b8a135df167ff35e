// Puts a difference between two values into words, and prepares the values for the runner's diff.
import { Array, Math, Object, String } from '../base/built-ins.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from '../quirks/asymmetric-matchers.js'
import { bytesOf, kindOf } from '../reflection/kinds.js'
import {
  classNameOf,
  enumerableKeys,
  findDescriptor,
  isObject,
  isObjectLike,
} from '../reflection/reflection.js'
import { fieldGettersOf } from '../snapshots/hidden-state.js'
import { kindOfReal } from '../state/fake-mark.js'
import { MAX_STRING, print } from '../text/print.js'
import { escapeControls, plural } from '../text/words.js'
import { differencesIn, equals } from './equality.js'
import type { Difference } from './faults.js'
import { findUnpaired } from './pairing.js'
import { printPath, type Pair } from './path.js'

/** How many characters are shown on each side of the place where two long strings differ. */
const STRING_CONTEXT = 20

/** In longer lists of different lengths, a report does not search for the first item that differs. */
const MAX_SEARCHED_ITEMS = 1_000_000

/** Each matcher within a matcher adds to the reason. Past this length, only the innermost are shown. */
const MAX_REASON = 1000

function describeLongStrings(actual: string, expected: string): string {
  let at = 0
  while (at < actual.length && actual[at] === expected[at]) at++
  const start = Math.max(0, at - STRING_CONTEXT)
  const end = at + STRING_CONTEXT
  const around = (text: string): string =>
    `${start > 0 ? '…' : ''}${print(text.slice(start, end))}${end < text.length ? '…' : ''}`
  return `differs at index ${at}: ${around(actual)}, expected ${around(expected)}`
}

/** The text of a value that is compared as text. */
function asText(value: unknown): unknown {
  const kind = kindOfReal(value)
  if (kind === 'entries') return [...(value as Iterable<string[]>)].map((entry) => entry.join('=')).join('&')
  return kind === 'url' ? (value as { href: string }).href : value
}

function describeSizes(has: number, wanted: number): string {
  return `has ${plural(has, 'item')}, expected ${wanted}`
}

function describeCollectionSize(has: readonly unknown[], wanted: readonly unknown[]): string {
  const sizes = describeSizes(has.length, wanted.length)
  return has.length > wanted.length
    ? `${sizes}: ${print(findUnpaired(has, wanted, (a, b) => equalsSafely(b, a))[0])} is extra`
    : `${sizes}: ${print(findUnpaired(wanted, has, equalsSafely)[0])} is missing`
}

function describeListSize(has: ArrayLike<unknown>, wanted: ArrayLike<unknown>): string {
  const sizes = describeSizes(has.length, wanted.length)
  const shared = Math.min(has.length, wanted.length)
  if (shared > MAX_SEARCHED_ITEMS) return sizes
  for (let at = 0; at < shared; at++) {
    if (!equalsSafely(has[at], wanted[at]))
      return `${sizes}: [${at}] is ${print(has[at])}, expected ${print(wanted[at])}`
  }
  return shared === wanted.length
    ? `${sizes}: ${print(has[shared])} is extra`
    : `${sizes}: ${print(wanted[shared])} is missing`
}

function describeSize(actual: object, expected: object): string {
  const kind = kindOf(actual)
  if (kind === 'set' || kind === 'map')
    return describeCollectionSize([...(actual as Set<unknown>)], [...(expected as Set<unknown>)])
  return kind === 'bytes'
    ? describeListSize(bytesOf(actual), bytesOf(expected))
    : describeListSize(actual as unknown[], expected as unknown[])
}

/** Whether the field came out as `undefined` only because it is a getter of the class. */
function isInheritedGetter({ parent, step }: Pair): boolean {
  if (!parent || parent.part || kindOf(parent.expected as object) !== 'plain') return false
  if (kindOf(parent.actual as object) !== 'instance') return false
  const [owner, key] = [parent.actual as object, step as PropertyKey]
  return !Object.hasOwn(owner, key) && findDescriptor(owner, key)?.get !== undefined
}

/** Describes the first place where `actual` differs from the expected part. */
export function explainPart(actual: unknown, expected: object, part: Pair['part']): string | undefined {
  const [difference] = differencesIn([{ actual, expected, part }], 2)
  if (!difference || (!difference.pair.parent && difference.fault.kind === 'value')) return undefined
  return `${printPath(difference.pair) || 'it'} ${describeFault(difference)}`
}

function hasOnlyGetters(value: unknown): value is object {
  return kindOfReal(value) === 'instance' && fieldGettersOf(value as object).length > 0
}

/** The runners' `expect.objectContaining` gives no reason for a mismatch, so we look for one in its sample. */
function explainObjectContaining(actual: unknown, matcher: AsymmetricMatcher): string | undefined {
  const { sample } = matcher
  return isObject(sample) && String(matcher) === 'ObjectContaining'
    ? explainPart(actual, sample, 'fields')
    : undefined
}

/** Says what is wrong, as the rest of a sentence that starts with the path: `is "a", expected "b"`. */
export function describeFault(difference: Difference): string {
  const plain = `is ${print(difference.pair.actual)}, expected ${print(difference.pair.expected)}`
  try {
    return describeInDetail(difference, plain)
  } catch {
    // The search for details ran a getter or a matcher that throws. The plain wording still makes a report.
    return plain
  }
}

function describeInDetail({ pair, fault }: Difference, plain: string): string {
  const { actual, expected } = pair
  switch (fault.kind) {
    case 'lacks':
      return `lacks ${print(fault.item)}`
    case 'missing':
      return `is missing, expected ${print(expected)}`
    case 'bytes':
      return `is ${print(actual)}, expected one with other bytes`
    case 'incomparable':
      return `does not match. ${fault.reason}`
    case 'size':
      return describeSize(actual as object, expected as object)
    case 'matcher': {
      const reason =
        ruleOf(expected)?.explain?.(actual) ?? explainObjectContaining(actual, expected as AsymmetricMatcher)
      if (!reason) return plain
      return `${plain}: ${reason.length > MAX_REASON ? `…${reason.slice(-MAX_REASON)}` : reason}`
    }
    case 'identity':
      if (hasOnlyGetters(expected))
        return `${plain}, which is another one (it has no public field, so it is compared by identity: for its getters, use arg.ofType(${escapeControls(classNameOf(expected))}, { … }))`
      return typeof actual === typeof expected || (isObjectLike(actual) && isObjectLike(expected))
        ? `${plain}, which is another one (compared by identity)`
        : plain
    case 'class': {
      const [has, wanted] = [actual, expected].map((value) =>
        escapeControls(classNameOf(value as object).slice(0, MAX_STRING)),
      )
      return has === wanted
        ? `is an instance of another class that is also named ${has}`
        : `is an instance of ${has}, expected one of ${wanted}`
    }
    case 'value': {
      if (isInheritedGetter(pair))
        return `is an inherited getter, and only own enumerable fields are compared: to read a getter, use arg.including`
      const [has, wanted] = typeof actual === typeof expected ? [asText(actual), asText(expected)] : []
      const bothText = typeof has === 'string' && typeof wanted === 'string' && has !== wanted
      return bothText && Math.max(has.length, wanted.length) > MAX_STRING
        ? describeLongStrings(has, wanted)
        : plain
    }
  }
}

/** `equals` for writing a report. The verdict is settled by then, so an error must not replace the failure. */
function equalsSafely(actual: unknown, expected: unknown): boolean {
  try {
    return equals(actual, expected)
  } catch {
    return false
  }
}

/** Copies `expected`, with each part that matches replaced by the actual part, so that a diff shows only faults. */
export function resolveMatches(
  actual: unknown,
  expected: unknown,
  ancestors: readonly unknown[] = [],
): unknown {
  if (equalsSafely(actual, expected)) return actual
  if (isMatcher(expected)) return print(expected)
  const kind = kindOfReal(expected)
  if ((kind !== 'plain' && kind !== 'array') || ancestors.includes(expected)) return expected
  const source = expected as Record<PropertyKey, unknown>
  const resolved = kind === 'array' ? new Array<unknown>(source.length as number) : {}
  for (const key of enumerableKeys(source)) {
    const partner = kindOfReal(actual) && (actual as typeof source)[key]
    const value = resolveMatches(partner, source[key], [...ancestors, source])
    Object.defineProperty(resolved, key, { value, enumerable: true, writable: true, configurable: true })
  }
  return resolved
}
