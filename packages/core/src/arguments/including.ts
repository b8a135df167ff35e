import { UsageError } from '../errors/errors.js'
import { inMode, isFakeValue } from '../state/world.js'
import { describeFault, printPath } from '../values/difference.js'
import { differencesIn, equals, type Pair } from '../values/equality.js'
import { enumerableKeys, isObject, isObjectLike, kindOf } from '../values/kinds.js'
import { isMatcher, type Rule } from '../values/matcher.js'
import { unpaired } from '../values/pairing.js'
import { print } from '../values/print.js'

type Check = Pick<Rule, 'test' | 'explain'>

function collectionKind(value: unknown): 'items' | 'entries' | undefined {
  const kind = isObject(value) && !isFakeValue(value) ? kindOf(value) : undefined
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
  const pairsFor = (actual: object): Pair[] => {
    const parent = { actual, expected: part }
    return enumerableKeys(part).map((step) => ({
      actual: inMode('looking', (): unknown => Reflect.get(actual, step)),
      expected: Reflect.get(part, step) as unknown,
      parent,
      step,
    }))
  }
  return {
    test: (actual) => isObjectLike(actual) && differencesIn(pairsFor(actual), 1).length === 0,
    explain: (actual) =>
      isObjectLike(actual)
        ? differencesIn(pairsFor(actual), 1).map(
            (found) => `${printPath(found.pair)} ${describeFault(found)}`,
          )[0]
        : undefined,
  }
}

export function including(part: unknown): Check {
  if (typeof part === 'string')
    return { test: (actual) => typeof actual === 'string' && actual.includes(part) }
  if (collectionKind(part)) return includingItems(part as Iterable<unknown>)
  if (isObject(part) && !isFakeValue(part) && !isMatcher(part)) {
    if (kindOf(part) === 'plain' || Object.keys(part).length > 0) return includingFields(part)
  }
  throw new UsageError(
    `arg.including takes part of a string, an array or an object, but got ${print(part)}. ` +
      'To look for one item, put it in an array: arg.including([item]).',
  )
}
