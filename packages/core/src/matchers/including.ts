// The matchers for a part of a value: `arg.including` and `arg.partial`.
import { Array, Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { explainPart } from '../equality/difference.js'
import { differencesIn, equals } from '../equality/equality.js'
import { findUnpaired } from '../equality/pairing.js'
import { isMatcher, type MatcherRule } from '../quirks/asymmetric-matchers.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { templateAsText } from '../quirks/tagged-templates.js'
import { kindOfReal } from '../state/fake-mark.js'
import { print } from '../text/print.js'

type Check = Pick<MatcherRule, 'test' | 'explain'>

function collectionKind(value: unknown): 'items' | 'entries' | undefined {
  const kind = kindOfReal(value)
  return kind === 'array' || kind === 'set' ? 'items' : kind === 'map' ? 'entries' : undefined
}

function includingItems(part: Iterable<unknown>): Check {
  const missingFrom = (actual: unknown): unknown[] | undefined =>
    collectionKind(actual) === collectionKind(part)
      ? findUnpaired([...part], [...(actual as Iterable<unknown>)], equals)
      : undefined
  return {
    test: (actual) => missingFrom(actual)?.length === 0,
    explain: (actual) => missingFrom(actual)?.map((item) => `it lacks ${print(item)}`)[0],
  }
}

function havingPart(expected: object, part: 'fields' | 'deep'): Check {
  return {
    test: (actual) => differencesIn([{ actual, expected, part }], 1).length === 0,
    explain: (actual) => explainPart(actual, expected, part),
  }
}

/** Whether the part has fields to look for. A `Date` has none, so anything would include it. */
function isPartOfObject(part: unknown): part is object {
  const kind = isMatcher(part) || isForeignMock(part) ? undefined : kindOfReal(part)
  return (
    kind === 'plain' || kind === 'error' || (kind !== undefined && Object.keys(part as object).length > 0)
  )
}

/** Checks for the part at every depth. `caller` names the matcher in the error for a part that has no fields. */
export function partial(part: unknown, caller: string): Check {
  if (collectionKind(part) ? Array.isArray(part) : isPartOfObject(part))
    return havingPart(part as object, 'deep')
  throw new UsageError(
    `${caller} takes an object of fields or an array, but got ${print(part)}. ` +
      'For part of a string, a Set or a Map, use arg.including.',
  )
}

export function including(part: unknown): Check {
  if (typeof part === 'string') {
    const hasPart = (text: unknown): boolean => typeof text === 'string' && text.includes(part)
    return { test: (actual) => hasPart(templateAsText(actual)) }
  }
  if (collectionKind(part)) return includingItems(part as Iterable<unknown>)
  if (isPartOfObject(part)) return havingPart(part, 'fields')
  throw new UsageError(
    `arg.including takes part of a string, an array or an object, but got ${print(part)}. ` +
      'To look for one item, put it in an array: arg.including([item]).',
  )
}
