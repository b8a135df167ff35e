import { isFakeValue, look } from '../state/world.js'
import { differencesIn, equals, kindOfReal, type Difference, type Pair, type Step } from './equality.js'
import {
  bytesOf,
  classNameOf,
  enumerableKeys,
  findDescriptor,
  isObject,
  isObjectLike,
  kindOf,
} from './kinds.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from './matcher.js'
import { unpaired } from './pairing.js'
import { MAX_STRING, print } from './print.js'
import { plural, printMember } from './words.js'

const MAX_STEPS = 12
const STRING_CONTEXT = 20

function printStep(step: Step): string {
  if (typeof step === 'object') return `.get(${print(step.mapKey)})`
  if (typeof step === 'symbol') return printMember(step)
  return typeof step === 'string' && /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${print(step)}]`
}

/** The pairs from the top down to this one. */
export function lineageOf(pair: Pair): Pair[] {
  const lineage: Pair[] = []
  for (let link: Pair | undefined = pair; link; link = link.parent) lineage.push(link)
  return lineage.reverse()
}

/** `tags[0]`, or nothing for the top pair. */
export function printPath(pair: Pair): string {
  const steps = lineageOf(pair)
    .slice(1)
    .map((link) => printStep(link.step as Step))
  if (steps.length > MAX_STEPS) steps.splice(4, steps.length - 8, `…(${steps.length - 8} more)…`)
  return steps.join('').replace(/^\./, '')
}

function describeLongStrings(actual: string, expected: string): string {
  let at = 0
  while (at < actual.length && actual[at] === expected[at]) at++
  const start = Math.max(0, at - STRING_CONTEXT)
  const end = at + STRING_CONTEXT
  const around = (text: string): string =>
    `${start > 0 ? '…' : ''}${print(text.slice(start, end))}${end < text.length ? '…' : ''}`
  return `differs at index ${at}: ${around(actual)}, expected ${around(expected)}`
}

function itemsOf(value: object): unknown[] {
  return [...(kindOf(value) === 'bytes' ? bytesOf(value) : (value as Iterable<unknown>))]
}

/** The text of a value that is compared as text. */
function asText(value: unknown): unknown {
  const kind = kindOfReal(value)
  if (kind === 'entries')
    return itemsOf(value as object)
      .map((entry) => (entry as string[]).join('='))
      .join('&')
  return kind === 'url' ? (value as { href: string }).href : value
}

function describeSize(actual: object, expected: object): string {
  const [has, wanted] = [itemsOf(actual), itemsOf(expected)]
  const sizes = `has ${plural(has.length, 'item')}, expected ${wanted.length}`
  const longer = has.length > wanted.length ? has : wanted
  if (kindOf(actual) === 'set' || kindOf(actual) === 'map') {
    return longer === has
      ? `${sizes}: ${print(unpaired(has, wanted, (a, b) => equalsSafely(b, a))[0])} is extra`
      : `${sizes}: ${print(unpaired(wanted, has, equalsSafely)[0])} is missing`
  }
  const at = longer.findIndex(
    (_, index) => index >= Math.min(has.length, wanted.length) || !equalsSafely(has[index], wanted[index]),
  )
  if (at >= wanted.length) return `${sizes}: ${print(has[at])} is extra`
  if (at >= has.length) return `${sizes}: ${print(wanted[at])} is missing`
  return `${sizes}: [${at}] is ${print(has[at])}, expected ${print(wanted[at])}`
}

function isHiddenField({ actual, parent, step }: Pair): boolean {
  const owner = parent?.actual
  if (actual !== undefined || typeof step !== 'string' || !isObject(owner) || isFakeValue(owner)) return false
  return (
    !Object.hasOwn(owner, step) &&
    kindOf(owner) === 'instance' &&
    findDescriptor(owner, step)?.get !== undefined &&
    !parent?.readsGetters
  )
}

/** The first field of `part` that `actual` does not have like that, however `actual` holds its fields. */
export function differenceFromPart(actual: object, part: object): Difference | undefined {
  const parent = { actual, expected: part, readsGetters: true }
  const keys = [...(kindOf(part) === 'error' ? ['name', 'message'] : []), ...enumerableKeys(part)]
  return differencesIn(
    keys.map((step) => ({ actual: look(actual, step), expected: look(part, step), parent, step })),
    1,
  )[0]
}

export function explainPart(actual: unknown, part: object): string | undefined {
  const difference = isObjectLike(actual) ? differenceFromPart(actual, part) : undefined
  return difference && `${printPath(difference.pair)} ${describeFault(difference)}`
}

function explainForeign(actual: unknown, matcher: AsymmetricMatcher): string | undefined {
  const { sample } = matcher
  return isObject(sample) && String(matcher) === 'ObjectContaining' ? explainPart(actual, sample) : undefined
}

/** What is wrong, as the rest of a sentence whose subject is the place. */
export function describeFault({ pair, fault }: Difference): string {
  const { actual, expected } = pair
  const plain = `is ${print(actual)}, expected ${print(expected)}`
  switch (fault.kind) {
    case 'lacks':
      return `lacks ${print(fault.item)}`
    case 'size':
      return describeSize(actual as object, expected as object)
    case 'matcher': {
      const reason =
        ruleOf(expected)?.explain?.(actual) ?? explainForeign(actual, expected as AsymmetricMatcher)
      return reason ? `${plain}: ${reason}` : plain
    }
    case 'identity':
      return typeof actual === 'symbol' || (isObjectLike(actual) && isObjectLike(expected))
        ? `${plain}, which is another one (compared by identity)`
        : plain
    case 'class': {
      const [has, wanted] = [classNameOf(actual as object), classNameOf(expected as object)]
      return has === wanted
        ? `is an instance of another class that is also named ${has}`
        : `is an instance of ${has}, expected one of ${wanted}`
    }
    case 'value': {
      if (isHiddenField(pair))
        return `is no own enumerable field, and only those are compared: to read a getter, use arg.including`
      const [has, wanted] = typeof actual === typeof expected ? [asText(actual), asText(expected)] : []
      const bothText = typeof has === 'string' && typeof wanted === 'string' && has !== wanted
      return bothText && Math.max(has.length, wanted.length) > MAX_STRING
        ? describeLongStrings(has, wanted)
        : plain
    }
  }
}

/** For reports, where the verdict is settled and a matcher that throws must not replace it. */
function equalsSafely(actual: unknown, expected: unknown): boolean {
  try {
    return equals(actual, expected)
  } catch {
    return false
  }
}

/** `expected` with each part that matched replaced by what it matched, so that a diff shows only real faults. */
export function resolveMatches(actual: unknown, expected: unknown, depth = 0): unknown {
  if (equalsSafely(actual, expected)) return actual
  if (isMatcher(expected)) return print(expected)
  if (!isObject(expected) || isFakeValue(expected) || depth > 8) return expected
  const partner = (key: PropertyKey): unknown =>
    isObject(actual) && !isFakeValue(actual) ? Reflect.get(actual, key) : undefined
  if (Array.isArray(expected))
    return expected.map((item, index) => resolveMatches(partner(index), item, depth + 1))
  if (kindOf(expected) !== 'plain') return expected
  return Object.fromEntries(
    Object.entries(expected).map(([key, item]) => [key, resolveMatches(partner(key), item, depth + 1)]),
  )
}
