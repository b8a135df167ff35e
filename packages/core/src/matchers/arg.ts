// The `arg` object. Each of its functions checks its own arguments, and makes a matcher.
import { Number, Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { Matcher, type MatcherRule } from '../quirks/asymmetric-matchers.js'
import { templateAsText } from '../quirks/tagged-templates.js'
import {
  inSameRealm,
  isObject,
  isObjectLike,
  nameOfPrototype,
  prototypeChainOf,
} from '../reflection/reflection.js'
import { definitionFrom } from '../roles/derive.js'
import { isSchema, type StandardSchema } from '../roles/schemas.js'
import { copiedFrom, originalOf } from '../snapshots/copies.js'
import { enter } from '../state/entry.js'
import { kindOfReal } from '../state/fake-mark.js'
import { inMode } from '../state/mode.js'
import { printList } from '../text/print.js'
import type { ArgumentMatchers } from './arg-types.js'
import { makeCaptor } from './captor.js'
import { allOf, not, oneOf } from './combinations.js'
import { FACTORY } from './expected.js'
import { including, partial } from './including.js'
import { conforming, implementingRole, where } from './predicates.js'

/** Unless `isFine`, throws a `UsageError` which says that the factory takes `wanted`. */
type Demand = (isFine: boolean, wanted: string) => void
type Factory = (
  args: readonly unknown[],
  demand: Demand,
) => Omit<MatcherRule, 'describe'> & Partial<MatcherRule>

const TYPE_NAMES = ['string', 'number', 'boolean', 'bigint', 'symbol', 'function', 'object', 'undefined']

/** Says what a value can be compared with by size: numbers with numbers, and dates with dates. */
function scaleOf(value: unknown): 'number' | 'date' | undefined {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) return 'number'
  return kindOfReal(value) === 'date' && !Number.isNaN(Number(value)) ? 'date' : undefined
}

function comparingFactory(isWithin: (actual: number, bound: number) => boolean): Factory {
  return ([bound], demand) => {
    demand(scaleOf(bound) !== undefined, 'a number, a bigint or a date')
    return {
      test: (actual) => scaleOf(actual) === scaleOf(bound) && isWithin(actual as number, bound as number),
    }
  }
}

function isInstanceOf(actual: unknown, type: Function): boolean {
  if (actual === null || actual === undefined) return false
  if (!isObjectLike(actual)) return type !== globalThis.Object && Object(actual) instanceof type
  if (actual instanceof type) return true
  // Jest's sandbox has its own `Error`, `Array` and the rest, and Node's modules use those outside it.
  return (
    !inSameRealm(actual, type) && prototypeChainOf(actual).some((link) => nameOfPrototype(link) === type.name)
  )
}

/** Whether `actual` is `original`, or the copy that was made of it for the call that is being compared. */
function isOriginalOrItsCopy(actual: unknown, original: unknown): boolean {
  return Object.is(actual, original) || (isObject(original) && copiedFrom(actual) === original)
}

function withoutArguments(rule: ReturnType<Factory>, hint = ''): Factory {
  return (args, demand) => {
    demand(args.length === 0, `no arguments${hint}`)
    return rule
  }
}

/** Makes the factory of `arg.rest` or `arg.none`. Lists of arguments handle these, so their `test` is a misuse. */
function spanningFactory(spans: 'rest' | 'none'): Factory {
  return withoutArguments({
    spans,
    test() {
      throw new UsageError(
        `arg.${spans}() stands for part of an argument list, so it can't be used inside a value.`,
      )
    },
  })
}

const factories: Record<Exclude<keyof ArgumentMatchers, 'captor'>, Factory> = {
  any: withoutArguments({ test: () => true, needsField: () => true }, ' (for a type, use arg.ofType)'),
  defined: withoutArguments({ test: (actual) => actual !== null && actual !== undefined }),
  nullish: withoutArguments({ test: (actual) => actual === null || actual === undefined }),
  none: spanningFactory('none'),
  rest: spanningFactory('rest'),

  same: ([original]) => ({
    test: (actual) => isOriginalOrItsCopy(actual, original),
    explain: (actual) => (isObjectLike(actual) ? 'it is another object' : undefined),
  }),

  ofType([type, ...parts], demand) {
    const isClass = typeof type === 'function' && isObjectLike(type.prototype)
    demand(isClass || TYPE_NAMES.includes(type as string), `a class or one of ${printList(TYPE_NAMES)}`)
    const isOfType = (actual: unknown): boolean =>
      isClass ? isInstanceOf(originalOf(actual), type) : actual !== null && typeof actual === type
    if (parts.length === 0) return { test: isOfType }
    demand(isClass && parts.length === 1, 'one part, and only after a class')
    const fields = partial(parts[0], 'After the class, arg.ofType')
    return {
      parts,
      test: (actual) => isOfType(actual) && fields.test(actual),
      explain: (actual) => (isOfType(actual) ? fields.explain?.(actual) : 'it is of another class'),
    }
  },

  greaterThan: comparingFactory((actual, bound) => actual > bound),
  lessThan: comparingFactory((actual, bound) => actual < bound),

  between(bounds, demand) {
    const [low, high] = bounds as [number, number]
    const scale = scaleOf(low)
    demand(
      scale !== undefined && scale === scaleOf(high) && low <= high,
      'two numbers or two dates, the lower first',
    )
    return {
      test: (actual) => scaleOf(actual) === scale && (actual as number) >= low && (actual as number) <= high,
    }
  },

  matching([pattern], demand) {
    demand(kindOfReal(pattern) === 'regexp', 'a regular expression (for part of a string, use arg.including)')
    // `search` starts at 0 and leaves `lastIndex` alone, so a /g pattern gives the same verdict every time.
    const isMatch = (text: unknown): boolean =>
      typeof text === 'string' && text.search(pattern as RegExp) >= 0
    return { test: (actual) => isMatch(templateAsText(actual)) }
  },

  including: (parts) => ({ ...including(parts[0]), parts }),

  partial(parts, demand) {
    demand(parts.length === 1, 'one object or array')
    return { ...partial(parts[0], 'arg.partial'), parts }
  },

  respondingTo(methods, demand) {
    const areNames = methods.every((method) => typeof method === 'string' || typeof method === 'symbol')
    demand(methods.length > 0 && areNames, 'one method name or more')
    const has = (actual: unknown, method: unknown): boolean =>
      typeof inMode('looking', () => (actual as Record<string, unknown> | undefined)?.[method as string]) ===
      'function'
    return { test: (actual) => methods.every((method) => has(actual, method)) }
  },

  implementing(roles, demand) {
    demand(roles.length === 1, 'one role (for several, use arg.allOf)')
    return implementingRole(definitionFrom(roles[0], 'arg.implementing'))
  },

  conforming([schema], demand) {
    demand(isSchema(schema), 'a Standard Schema, such as one from Zod, Valibot or ArkType')
    return conforming(schema as StandardSchema)
  },

  where([predicate, description], demand) {
    demand(typeof predicate === 'function', 'a function')
    return where(predicate as (actual: unknown) => unknown, description as string | undefined)
  },

  not(parts, demand) {
    demand(parts.length === 1, 'one value or matcher (for several, use arg.not(arg.oneOf(…)))')
    return not(parts[0])
  },

  oneOf(parts, demand) {
    demand(parts.length > 0, 'one value or matcher, or more')
    return oneOf(parts)
  },

  allOf(parts, demand) {
    demand(parts.length > 0, 'one value or matcher, or more')
    return allOf(parts)
  },
}

/** Makes one entry of `arg`: a public function that is marked with its name. */
function publicEntry(name: string, make: (args: unknown[]) => object): [string, Function] {
  const factory = (...args: unknown[]): object => enter(factory, () => make(args))
  return [name, Object.defineProperty(factory, FACTORY, { value: name })]
}

function matcherFrom(name: string, factory: Factory, args: readonly unknown[]): Matcher {
  const demand: Demand = (isFine, wanted) => {
    if (!isFine) throw new UsageError(`arg.${name} takes ${wanted}, but got ${printList(args) || 'none'}.`)
  }
  return new Matcher({ describe: () => `arg.${name}(${printList(args)})`, ...factory(args, demand) })
}

/**
 * Argument matchers. Each fits wherever its value would, at any depth, in stubs and in assertions.
 *
 * @example
 * expect(mailer).toHaveReceived('send', arg.matching(/@/), { tags: arg.including(['new']) })
 */
export const arg = Object.freeze(
  Object.fromEntries([
    ...Object.entries(factories).map(([name, factory]) =>
      publicEntry(name, (args) => matcherFrom(name, factory, args)),
    ),
    publicEntry('captor', makeCaptor),
  ]),
) as unknown as ArgumentMatchers
