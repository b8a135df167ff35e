import { UsageError } from '../base/errors.js'
import { differenceFromPart, explainPart } from '../values/difference.js'
import { equals, kindOfReal } from '../values/equality.js'
import { isFakeValue } from '../values/fake-mark.js'
import { isObject, isObjectLike, kindOf } from '../values/kinds.js'
import { isMatcher, type Rule } from '../values/matcher.js'
import { unpaired } from '../values/pairing.js'
import { print } from '../values/print.js'

type Check = Pick<Rule, 'test' | 'explain'>

function collectionKind(value: unknown): 'items' | 'entries' | undefined {
  const kind = kindOfReal(value)
  return kind === 'array' || kind === 'set' ? 'items' : kind === 'map' ? 'entries' : undefined
}

function includingItems(part: Iterable<unknown>): Check {
  const missingFrom = (actual: unknown): unknown[] | undefined =>
    collectionKind(actual) === collectionKind(part)
      ? unpaired([...part], [...(actual as Iterable<unknown>)], equals)
      : undefined
  return {
    test: (actual) => missingFrom(actual)?.length === 0,
    explain: (actual) => missingFrom(actual)?.map((item) => `it lacks ${print(item)}`)[0],
  }
}

function includingFields(part: object): Check {
  return {
    test: (actual) => isObjectLike(actual) && !differenceFromPart(actual, part),
    explain: (actual) => explainPart(actual, part),
  }
}

export function including(part: unknown): Check {
  if (typeof part === 'string')
    return { test: (actual) => typeof actual === 'string' && actual.includes(part) }
  if (collectionKind(part)) return includingItems(part as Iterable<unknown>)
  if (isObject(part) && !isFakeValue(part) && !isMatcher(part)) {
    if (kindOf(part) === 'plain' || kindOf(part) === 'error' || Object.keys(part).length > 0)
      return includingFields(part)
  }
  throw new UsageError(
    `arg.including takes part of a string, an array or an object, but got ${print(part)}. ` +
      'To look for one item, put it in an array: arg.including([item]).',
  )
}
