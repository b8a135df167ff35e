// The rules of equality for one pair of values. equality.ts walks the values within them.
import { Array, JSON, Number, Object, Set, timeOf } from '../base/built-ins.js'
import { isMatcher, ruleOf } from '../quirks/asymmetric-matchers.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { isEvent, platformTypeOf } from '../quirks/platform.js'
import { isReactBookkeeping } from '../quirks/react.js'
import { rawStringsOf } from '../quirks/tagged-templates.js'
import { bytesOf, isOfBuiltInClass, kindOf, type Kind } from '../reflection/kinds.js'
import {
  classNameOf,
  enumerableKeys,
  inSameRealm,
  isEnumerable,
  isObject,
  isObjectLike,
  prototypeOf,
} from '../reflection/reflection.js'
import { copiedFrom, isSameInstance, memoryOf, originalOf } from '../snapshots/copies.js'
import { isFakeValue, isPartialFake, kindOfReal } from '../state/fake-mark.js'
import { look } from '../state/mode.js'
import { needsPairing, type Collection } from './collections.js'
import { compareFunctions, compareHiddenState, comparePlatformValues, isOpaque } from './compare-instances.js'
import { CLASS, IDENTITY, MISSING, SIZE, VALUE, type Fault, type Walk } from './faults.js'
import type { Pair } from './path.js'
import { askUserTesters } from './user-testers.js'

type Fields = Record<PropertyKey, unknown>
type Skipped = Pick<ReadonlySet<string | symbol>, 'has'>

/** An array longer than this is compared by its keys, since a sparse array may have billions of holes. */
const MAX_INDEXES = 10_000_000
const INDEX = /^(?:0|[1-9]\d*)$/

const ERROR_FIELDS = ['name', 'message', 'cause', 'errors']
const SKIPPED_IN_ERRORS = new Set<unknown>([...ERROR_FIELDS, 'stack'])

/** The platform keeps its state under symbols, and Node gives some blobs a `constructor` of their own. */
const SKIPPED_IN_PLATFORM_VALUES: Skipped = { has: (key) => typeof key === 'symbol' || key === 'constructor' }

/** Gives the fault of the pair itself, if it has one, and hands the values within it to the walk. */
export function comparePair(pair: Pair, walk: Walk): Fault | undefined {
  const { actual, expected } = pair
  if (pair.isMissing) return MISSING
  if (Object.is(actual, expected) || (isObject(actual) && isSameInstance(actual, expected))) return undefined
  if (pair.part) return comparePart(pair, walk)
  if (isFakeValue(originalOf(actual)) || isFakeValue(originalOf(expected))) return compareFakes(pair, walk)
  const verdict = askUserTesters(actual, expected, walk)
  if (verdict !== undefined) return verdict ? undefined : VALUE
  if (typeof actual === 'function' && typeof expected === 'function') return compareFunctions(pair)
  if (typeof actual === 'symbol' && typeof expected === 'symbol') return IDENTITY
  if (typeof expected === 'string' && rawStringsOf(actual)) return compareTemplateWithText(pair)
  if (!isObject(actual) || !isObject(expected)) return VALUE
  if (isForeignMock(originalOf(actual)) || isForeignMock(expected)) return IDENTITY

  const kind = kindOf(expected)
  const actualKind = kindOf(actual)
  if (kind === 'plain' && actualKind === 'instance')
    return isOpaque(actual) ? IDENTITY : compareFields(pair, walk)
  if (kind !== actualKind) return kind === 'instance' && actualKind === 'plain' ? CLASS : VALUE
  return haveOneClass(actual, expected, kind) ? compareByKind(pair, kind, walk) : CLASS
}

/** A fake equals only itself, except that a partial fake is compared with a non-fake by its data. */
function compareFakes(pair: Pair, walk: Walk): Fault | undefined {
  const [actual, expected] = [originalOf(pair.actual), originalOf(pair.expected)]
  const fakes = new Set([actual, expected].filter(isFakeValue))
  if (fakes.size > 1 || ![...fakes].every(isPartialFake)) return IDENTITY
  const dataOf = (value: unknown): unknown =>
    isFakeValue(originalOf(value)) ? { ...storedFieldsOf(value) } : value
  return comparePair({ ...pair, actual: dataOf(pair.actual), expected: dataOf(pair.expected) }, walk)
}

/** A template equals no string. Its own text is a slip that would make a negation hold. */
function compareTemplateWithText({ actual, expected }: Pair): Fault {
  const strings = actual as string[]
  const text = expected as string
  if (!text.startsWith(strings[0] ?? '') || !text.endsWith(strings.at(-1) ?? '')) return VALUE
  return {
    kind: 'incomparable',
    reason:
      'A tagged template passes an array of strings and then each value, so it equals no string. ' +
      'Match its text with arg.including or arg.matching, and its values with arg.rest().',
  }
}

function haveOneClass(actual: object, expected: object, kind: Kind): boolean {
  // Dates are exempt because fake timers make theirs with a subclass.
  if (kind === 'plain' || kind === 'date' || prototypeOf(actual) === prototypeOf(expected)) return true
  if ((kind === 'array' || kind === 'map' || kind === 'set') && isOfBuiltInClass(expected)) return true
  // Node makes the slices and clones of a blob with classes of its own.
  if (kind === 'instance' && platformTypeOf(expected) === 'Blob') return platformTypeOf(actual) === 'Blob'
  return !inSameRealm(actual, expected) && classNameOf(actual) === classNameOf(expected)
}

function compareByKind(pair: Pair, kind: Kind, walk: Walk): Fault | undefined {
  const actual = pair.actual as object
  const expected = pair.expected as object
  switch (kind) {
    case 'plain':
      return copiedFrom(actual) === expected ? compareWithOriginal(pair, walk) : compareFields(pair, walk)
    case 'instance':
      if (platformTypeOf(expected))
        return compareFields(pair, walk, SKIPPED_IN_PLATFORM_VALUES) ?? comparePlatformValues(pair, walk)
      if (isEvent(expected))
        return compareFields(pair, walk, SKIPPED_IN_PLATFORM_VALUES) ?? compareHiddenState(pair, walk)
      if (originalOf(actual) !== originalOf(expected) && (isOpaque(actual) || isOpaque(expected)))
        return IDENTITY
      return compareFields(pair, walk, undefined, { holder: expected }) ?? compareHiddenState(pair, walk)
    case 'promise':
      return IDENTITY
    case 'array':
      return compareArrays(pair, walk)
    case 'typed array':
      return compareItems(pair, walk, actual as unknown[], expected as unknown[])
    case 'bytes':
      return compareItems(pair, walk, bytesOf(actual), bytesOf(expected))
    case 'set':
    case 'map':
      return compareCollections(pair, walk) ?? compareFields(pair, walk)
    case 'error':
      for (const key of ERROR_FIELDS)
        walk.descend(pair, key, (actual as Fields)[key], (expected as Fields)[key])
      return compareFields(pair, walk, SKIPPED_IN_ERRORS) ?? compareHiddenState(pair, walk)
    case 'date':
      return Object.is(timeOf(actual), timeOf(expected)) ? undefined : VALUE
    case 'boxed':
      return Object.is(actual.valueOf(), expected.valueOf()) ? undefined : VALUE
    case 'regexp':
    case 'url':
      return (actual as RegExp).toString() === (expected as RegExp).toString() ? undefined : VALUE
    case 'entries':
      return textOfEntries(actual) === textOfEntries(expected) ? undefined : VALUE
  }
}

function textOfEntries(value: object): string {
  return JSON.stringify([...(value as Iterable<unknown>)])
}

/** The object to read fields from. The copy of an instance is a proxy that checks each read, so it is bypassed. */
function storedFieldsOf(value: unknown): Fields {
  return (memoryOf(value)?.fields ?? value) as Fields
}

/** A field that is `undefined` equals one that is missing. */
function compareFields(pair: Pair, walk: Walk, skipped?: Skipped, traits?: Partial<Pair>): undefined {
  const [actual, expected] = [storedFieldsOf(pair.actual), storedFieldsOf(pair.expected)]
  for (const key of enumerableKeys(expected)) {
    if (!skipped?.has(key) && !isReactBookkeeping(expected, key))
      walk.descend(pair, key, isEnumerable(actual, key) ? actual[key] : undefined, expected[key], traits)
  }
  for (const key of enumerableKeys(actual)) {
    if (!skipped?.has(key) && !isEnumerable(expected, key) && !isReactBookkeeping(actual, key))
      walk.descend(pair, key, actual[key], undefined)
  }
  return undefined
}

/**
 * Compares a copy with the very object that it was made of. The copy has what the descriptors held, and a proxy may
 * show something else: Pinia unwraps a `ref`, and Prisma makes a new function at each read. There the descriptor counts.
 */
function compareWithOriginal(pair: Pair, walk: Walk): undefined {
  const [copy, original] = [pair.actual as Fields, pair.expected as Fields]
  const disguised = new Set<string | symbol>()
  for (const key of enumerableKeys(original)) {
    const { value, get } = (Object.getOwnPropertyDescriptor(original, key) ??
      {}) as TypedPropertyDescriptor<unknown>
    if (get || Object.is(value, original[key])) continue
    disguised.add(key)
    if (value !== undefined) walk.descend(pair, key, copy[key], value)
  }
  return compareFields(pair, walk, disguised)
}

/** Items are read by index, since a proxy may serve them without listing them. */
function compareArrays(pair: Pair, walk: Walk): Fault | undefined {
  const [actual, expected] = [pair.actual, pair.expected].map(storedFieldsOf) as unknown as [
    unknown[],
    unknown[],
  ]
  if (actual.length === expected.length && expected.length > MAX_INDEXES) return compareFields(pair, walk)
  const has = (key: string | symbol): boolean =>
    typeof key === 'string' && INDEX.test(key) && Number(key) < expected.length
  if (rawStringsOf(actual) && rawStringsOf(expected))
    walk.descend(pair, 'raw', rawStringsOf(actual), rawStringsOf(expected))
  return compareItems(pair, walk, actual, expected) ?? compareFields(pair, walk, { has })
}

function compareItems(
  pair: Pair,
  walk: Walk,
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
): Fault | undefined {
  if (actual.length !== expected.length) return SIZE
  for (let index = 0; index < expected.length && !walk.isCutShort; index++)
    walk.descend(
      pair,
      index,
      actual[index],
      expected[index],
      pair.part && traitsWithin(pair, expected[index]),
    )
  return undefined
}

function compareCollections(pair: Pair, walk: Walk): Fault | undefined {
  const [actual, expected] = [pair.actual as Collection, pair.expected as Collection]
  if (actual.size !== expected.size) return SIZE
  let hasItemsToPair = false
  for (const [key, value] of expected.entries()) {
    if (needsPairing(key, actual)) hasItemsToPair = true
    else if (kindOf(actual) === 'map')
      walk.descend(pair, { mapKey: key }, (actual as Map<unknown, unknown>).get(key), value)
  }
  if (hasItemsToPair) walk.pairUpItems(pair)
  return undefined
}

/** Within a deep part, plain objects and arrays are parts too. */
function traitsWithin({ part }: Pair, expected: unknown): Partial<Pair> | undefined {
  const kind = part === 'deep' && !isMatcher(expected) && !isForeignMock(expected) && kindOfReal(expected)
  return kind === 'plain' || kind === 'array' ? { part } : undefined
}

/** For `arg.including` and `arg.partial`: only the expected fields count, and getters may supply them. */
function comparePart(pair: Pair, walk: Walk): Fault | undefined {
  const { actual } = pair
  const part = pair.expected as object
  if (Array.isArray(part))
    return kindOfReal(actual) === 'array' ? compareItems(pair, walk, actual as unknown[], part) : VALUE
  if (!isObjectLike(actual)) return VALUE
  const inventsMembers = isForeignMock(originalOf(actual))
  for (const key of [...(kindOf(part) === 'error' ? ['name', 'message'] : []), ...enumerableKeys(part)]) {
    if (isReactBookkeeping(part, key)) continue
    const value = inventsMembers && !(key in actual) ? undefined : look(actual, key)
    const expected = look(part, key)
    const isMissing = value === undefined && !(key in actual) && ruleOf(expected)?.needsField?.()
    walk.descend(pair, key, value, expected, isMissing ? { isMissing } : traitsWithin(pair, expected))
  }
  return undefined
}
