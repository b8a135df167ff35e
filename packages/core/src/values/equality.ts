import type { Tester } from '../state/model.js'
import { inMode, isFakeValue, world } from '../state/world.js'
import {
  bytesOf,
  classNameOf,
  enumerableKeys,
  inSameRealm,
  isObject,
  isOfBuiltInClass,
  kindOf,
  prototypeOf,
  type Kind,
} from './kinds.js'
import { attempt, isMatcher, ruleOf, runForeignMatcher, type AsymmetricMatcher } from './matcher.js'
import { unpaired } from './pairing.js'

export type Step = string | symbol | number | { readonly mapKey: unknown }

/** Two values to compare, and the way to them from the two at the top. */
export interface Pair {
  readonly actual: unknown
  readonly expected: unknown
  readonly parent?: Pair
  readonly step?: Step
  /** The fields below were read like any property, not only from the object's own. */
  readonly readsGetters?: boolean
}

export type Fault =
  | { readonly kind: 'value' | 'identity' | 'class' | 'size' | 'matcher' }
  | { readonly kind: 'lacks'; readonly item: unknown }

export interface Difference {
  readonly pair: Pair
  readonly fault: Fault
}

const VALUE: Fault = { kind: 'value' }
const IDENTITY: Fault = { kind: 'identity' }
const CLASS: Fault = { kind: 'class' }
const SIZE: Fault = { kind: 'size' }
const MATCHER: Fault = { kind: 'matcher' }

/** Small values never pay for the guard against cycles: it starts after this many pairs. */
const UNGUARDED_PAIRS = 64

const NO_TESTERS: readonly Tester[] = []

/** The sets and maps whose items are being paired up. Meeting one of them again means a cycle. */
const pairingUp: Pair[] = []

type Fields = Record<PropertyKey, unknown>

/** Walks breadth first, so depth costs no stack. Matchers go last: they see only values whose literals fit. */
class Comparison {
  readonly differences: Difference[] = []
  readonly #queue: Pair[] = []
  readonly #testers = world.host?.testers() ?? NO_TESTERS
  readonly #limit: number
  #seen: Map<unknown, Set<unknown>> | undefined

  constructor(roots: readonly Pair[], limit: number) {
    this.#limit = limit
    this.#queue.push(...roots)
    const matchers: Pair[] = []
    for (let index = 0; index < this.#queue.length && !this.#done(); index++) {
      const pair = this.#queue[index] as Pair
      if (isMatcher(pair.expected)) matchers.push(pair)
      else if (index < UNGUARDED_PAIRS || this.#isNew(pair)) this.#note(pair, this.#compare(pair))
    }
    for (const pair of matchers) {
      if (!this.#done()) this.#note(pair, this.#match(pair))
    }
  }

  #done(): boolean {
    return this.differences.length >= this.#limit
  }

  #note(pair: Pair, fault: Fault | undefined): void {
    if (fault) this.differences.push({ pair, fault })
  }

  #isNew({ actual, expected }: Pair): boolean {
    if (!isObject(expected)) return true
    this.#seen ??= new Map()
    const partners = this.#seen.get(expected) ?? new Set()
    if (partners.has(actual)) return false
    this.#seen.set(expected, partners.add(actual))
    return true
  }

  #descend(parent: Pair, step: Step, actual: unknown, expected: unknown): void {
    if (!Object.is(actual, expected)) this.#queue.push({ actual, expected, parent, step })
  }

  #match({ actual, expected }: Pair): Fault | undefined {
    const rule = ruleOf(expected)
    try {
      const fits = rule ? rule.test(actual) : runForeignMatcher(expected as AsymmetricMatcher, actual)
      return fits ? undefined : MATCHER
    } catch (error) {
      // Beside a difference, the verdict is settled and this matcher runs only for the report.
      if (this.differences.length > 0) return undefined
      throw error
    }
  }

  #compare(pair: Pair): Fault | undefined {
    const { actual, expected } = pair
    if (Object.is(actual, expected)) return undefined
    if (isFakeValue(actual) || isFakeValue(expected)) return IDENTITY
    for (const tester of this.#testers) {
      if (tester.name === 'truefakeTester') continue
      const verdict = inMode('looking', () => tester.call(TESTER_CONTEXT, actual, expected, this.#testers))
      if (verdict !== undefined) return verdict ? undefined : VALUE
    }
    if (typeof actual === typeof expected && (typeof actual === 'function' || typeof actual === 'symbol'))
      return IDENTITY
    if (!isObject(actual) || !isObject(expected)) return VALUE

    const kind = kindOf(expected)
    const actualKind = kindOf(actual)
    if (kind === 'plain' && actualKind === 'instance') {
      return isOpaque(actual) ? IDENTITY : this.#compareFields(pair)
    }
    if (kind !== actualKind) return kind === 'instance' && actualKind === 'plain' ? CLASS : VALUE
    return haveOneClass(actual, expected, kind) ? this.#compareContents(pair, kind) : CLASS
  }

  #compareContents(pair: Pair, kind: Kind): Fault | undefined {
    const actual = pair.actual as object
    const expected = pair.expected as object
    switch (kind) {
      case 'plain':
        return this.#compareFields(pair)
      case 'instance':
        return isOpaque(actual) || isOpaque(expected) ? IDENTITY : this.#compareFields(pair)
      case 'promise':
        return IDENTITY
      case 'array':
      case 'typed array':
        return this.#compareItems(pair, actual as unknown[], expected as unknown[])
      case 'bytes':
        return this.#compareItems(pair, bytesOf(actual), bytesOf(expected))
      case 'set':
      case 'map':
        return this.#compareCollections(pair, kind) ?? this.#compareFields(pair)
      case 'error':
        for (const key of ERROR_FIELDS)
          this.#descend(pair, key, (actual as Fields)[key], (expected as Fields)[key])
        return this.#compareFields(pair, NOT_ERROR_FIELDS)
      case 'date':
      case 'boxed':
        return Object.is(actual.valueOf(), expected.valueOf()) ? undefined : VALUE
      case 'regexp':
      case 'url':
        return (actual as RegExp).toString() === (expected as RegExp).toString() ? undefined : VALUE
      case 'entries':
        return textOfEntries(actual) === textOfEntries(expected) ? undefined : VALUE
    }
  }

  /** A field that is `undefined` equals one that is missing. */
  #compareFields(pair: Pair, skipped?: ReadonlySet<unknown>): undefined {
    const actual = pair.actual as Fields
    const expected = pair.expected as Fields
    for (const key of enumerableKeys(expected)) {
      if (!skipped?.has(key))
        this.#descend(pair, key, isField(actual, key) ? actual[key] : undefined, expected[key])
    }
    for (const key of enumerableKeys(actual)) {
      if (!skipped?.has(key) && !isField(expected, key)) this.#descend(pair, key, actual[key], undefined)
    }
    return undefined
  }

  #compareItems(pair: Pair, actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): Fault | undefined {
    if (actual.length !== expected.length) return SIZE
    for (let index = 0; index < expected.length; index++)
      this.#descend(pair, index, actual[index], expected[index])
    return undefined
  }

  #compareCollections(pair: Pair, kind: 'set' | 'map'): Fault | undefined {
    const actual = pair.actual as Map<unknown, unknown>
    const expected = pair.expected as Map<unknown, unknown>
    if (actual.size !== expected.size) return SIZE
    if (pairingUp.some((outer) => outer.actual === actual && outer.expected === expected)) return undefined

    const isSettled = (key: unknown): boolean => !isObject(key) && actual.has(key) && expected.has(key)
    const open = (side: Map<unknown, unknown>): unknown[] =>
      [...side.entries()]
        .filter(([key]) => !isSettled(key))
        .map((entry) => (kind === 'set' ? entry[0] : entry))
    if (kind === 'map') {
      for (const [key, value] of expected) {
        if (isSettled(key)) this.#descend(pair, { mapKey: key }, actual.get(key), value)
      }
    }
    pairingUp.push(pair)
    try {
      const left = unpaired(open(expected), open(actual), equals)
      return left.length > 0 ? { kind: 'lacks', item: left[0] } : undefined
    } finally {
      pairingUp.pop()
    }
  }
}

const ERROR_FIELDS = ['name', 'message', 'cause', 'errors']
const NOT_ERROR_FIELDS = new Set<unknown>([...ERROR_FIELDS, 'stack'])

const TESTER_CONTEXT = { equals: (a: unknown, b: unknown): boolean => inMode('internal', () => equals(a, b)) }

function isField(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key)
}

/** All its state is out of sight, so only identity can tell. Node keeps such state under symbols. */
function isOpaque(instance: object): boolean {
  return Object.keys(instance).length === 0
}

function textOfEntries(value: object): string {
  return JSON.stringify([...(value as Iterable<unknown>)])
}

function haveOneClass(actual: object, expected: object, kind: Kind): boolean {
  // Dates are exempt because fake timers make theirs with a subclass.
  if (kind === 'plain' || kind === 'date' || prototypeOf(actual) === prototypeOf(expected)) return true
  if ((kind === 'array' || kind === 'map' || kind === 'set') && isOfBuiltInClass(expected)) return true
  return !inSameRealm(actual, expected) && classNameOf(actual) === classNameOf(expected)
}

/** Up to `limit` places where the pairs differ, shallowest first. */
export function differencesIn(pairs: readonly Pair[], limit: number): Difference[] {
  return new Comparison(pairs, limit).differences
}

/** The one equality of stubs and assertions. Only `expected` may hold matchers. */
export function equals(actual: unknown, expected: unknown): boolean {
  return Object.is(actual, expected) || attempt(() => differencesIn([{ actual, expected }], 1).length === 0)
}

/** Undefined for a primitive, a function and a fake, which may pass for any kind by its class. */
export function kindOfReal(value: unknown): Kind | undefined {
  return isObject(value) && !isFakeValue(value) ? kindOf(value) : undefined
}
