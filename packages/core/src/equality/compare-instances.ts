// The rules of equality for what an instance keeps outside its enumerable fields.
import { bytesOfBlob } from '../quirks/blob-bytes.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { platformTypeOf, TELLING_GETTERS } from '../quirks/platform.js'
import { classNameOf, isClass, ownValue, prototypeOf, sourceOf } from '../reflection/reflection.js'
import { originalOf } from '../snapshots/copies.js'
import { fieldGettersOf, read, revealingReadersOf } from '../snapshots/hidden-state.js'
import { kindOfReal } from '../state/fake-mark.js'
import { isBson } from '../text/value-text.js'
import { IDENTITY, VALUE, type Fault, type Walk } from './faults.js'
import type { Pair } from './path.js'

/** `get negated()` makes a new instance each time, and so would lead on for ever. */
const MAX_COMPUTED = 2

/** All its state is out of sight, so only identity can tell. Node keeps such state under symbols, bson its data. */
export function isOpaque(instance: object): boolean {
  if (Object.keys(instance).length > 0) return false
  return !isBson(instance) || Object.getOwnPropertySymbols(instance).length === 0
}

/** Mocks and the methods of fakes share their code too, but each is somebody's own. */
function isOrdinaryFunction(fn: Function): boolean {
  const prototype = prototypeOf(fn)
  return prototype !== null && Object.hasOwn(prototype, 'constructor') && !isClass(fn) && !isForeignMock(fn)
}

export function differentFunctions({ actual, expected, holder }: Pair): Fault {
  const [a, b] = [actual as Function, expected as Function]
  const areTwins =
    [a, b].every(isOrdinaryFunction) &&
    ownValue(a, 'name') === ownValue(b, 'name') &&
    sourceOf(a) === sourceOf(b)
  if (!holder || !areTwins) return IDENTITY
  const name = classNameOf(holder)
  return {
    kind: 'inevitable',
    reason:
      `Each ${name} holds functions of its own, so no two are equal. ` +
      `Match its data with arg.ofType(${name}, { … }), or that very one with arg.same.`,
  }
}

/** Whether a value that is made anew at each read can equal another at all. */
function isComparable(value: unknown): boolean {
  const kind = kindOfReal(value)
  if (kind !== 'instance') return kind !== undefined && kind !== 'promise'
  return !isOpaque(value as object) || platformTypeOf(value as object) !== undefined
}

/** A promise or a signal, such as `get ready()` gives. Each instance has its own, which says nothing of its value. */
function isPending(value: unknown): boolean {
  const kind = kindOfReal(value)
  return kind === 'promise' || (kind === 'instance' && classNameOf(value as object) === 'AbortSignal')
}

export function compareHiddenState(pair: Pair, walk: Walk): undefined {
  const [actual, expected] = [pair.actual as object, pair.expected as object]
  const computed = (pair.computed ?? 0) + 1
  for (const key of fieldGettersOf(originalOf(expected))) {
    const [has, wanted] = [actual, expected].map((side) => read(side, { key, isMethod: false })?.value)
    if (![has, wanted].every(isPending)) walk.descend(pair, key, has, wanted, { holder: expected })
  }
  for (const reader of revealingReadersOf(expected)) {
    const [has, wanted, again] = [actual, expected, expected].map((side) => read(side, reader)?.value)
    const step = reader.isMethod ? { method: reader.key } : reader.key
    if ([has, wanted].every(isPending)) continue
    if (Object.is(wanted, again)) walk.descend(pair, step, has, wanted, { holder: expected })
    else if (computed <= MAX_COMPUTED && isComparable(wanted))
      walk.descend(pair, step, has, wanted, { holder: expected, computed })
  }
  return undefined
}

function unreadable(value: object, what: string): Fault {
  const name = classNameOf(value)
  return {
    kind: 'inevitable',
    reason:
      `The ${what} of a ${name} can't be read without waiting, so no two that have any are equal. ` +
      `Match the rest with arg.ofType(${name}, { … }), or take it with a captor and read it.`,
  }
}

function compareBlobs(actual: object, expected: object): Fault | undefined {
  const [has, wanted] = [bytesOfBlob(actual), bytesOfBlob(expected)]
  if (!has || !wanted) return unreadable(expected, 'bytes')
  // Their sizes are compared as fields.
  return has.length !== wanted.length || has.every((byte, at) => byte === wanted[at])
    ? undefined
    : { kind: 'bytes' }
}

function compareForms(pair: Pair, walk: Walk): Fault | undefined {
  const [has = [], wanted = []] = [pair.actual, pair.expected].map((form) => [
    ...(form as Map<string, unknown>),
  ])
  if (has.length !== wanted.length || has.some(([name], at) => name !== wanted[at]?.[0])) return VALUE
  has.forEach(([name, value], at) => walk.descend(pair, { mapKey: name }, value, wanted[at]?.[1]))
  return undefined
}

export function comparePlatformValues(pair: Pair, walk: Walk): Fault | undefined {
  const [actual, expected] = [pair.actual, pair.expected] as [
    Record<string, unknown>,
    Record<string, unknown>,
  ]
  const type = platformTypeOf(expected)
  if (type === 'FormData') return compareForms(pair, walk)
  if (type === 'text') return actual.toString() === expected.toString() ? undefined : VALUE
  for (const key of (type && TELLING_GETTERS[type]) ?? []) walk.descend(pair, key, actual[key], expected[key])
  if (type === 'File' || type === 'Blob') return compareBlobs(actual, expected)
  if (actual.body === expected.body) return undefined
  if (actual.body && expected.body) return unreadable(expected, 'body')
  walk.descend(pair, 'body', actual.body, expected.body)
  return undefined
}
