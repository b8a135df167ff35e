// The rules of equality for what an instance keeps outside its enumerable fields.
import { Object } from '../base/built-ins.js'
import { bytesOfBlob } from '../quirks/blob-bytes.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { COMPARED_GETTERS, platformTypeOf } from '../quirks/platform.js'
import {
  classNameOf,
  findDescriptor,
  isClass,
  ownValue,
  prototypeOf,
  sourceTextOf,
} from '../reflection/reflection.js'
import { originalOf } from '../snapshots/copies.js'
import { fieldGettersOf, read, revealingReadersOf } from '../snapshots/hidden-state.js'
import { kindOfReal } from '../state/fake-mark.js'
import { isBson } from '../text/value-text.js'
import { escapeControls } from '../text/words.js'
import { IDENTITY, VALUE, type Fault, type Walk } from './faults.js'
import type { Pair } from './path.js'

/** A getter such as `get negated()` makes a new instance at each read, so only this many in a row are followed. */
const MAX_COMPUTED = 2

/**
 * Whether an instance has no public field, so that it can only be compared by identity. Fields under symbols don't
 * count, since Node keeps its internals there. The exception is bson, whose `ObjectId` keeps its data under one.
 */
export function isOpaque(instance: object): boolean {
  if (Object.keys(instance).length > 0) return false
  return !isBson(instance) || Object.getOwnPropertySymbols(instance).length === 0
}

/** Excludes classes, mocks and the methods of fakes, which are distinct things even where their source is the same. */
function isOrdinaryFunction(fn: Function): boolean {
  const prototype = prototypeOf(fn)
  return prototype !== null && Object.hasOwn(prototype, 'constructor') && !isClass(fn) && !isForeignMock(fn)
}

/** Two functions never equal each other. If each instance of a class makes its own copy of one, the fault says so. */
export function compareFunctions({ actual, expected, holder }: Pair): Fault {
  const [a, b] = [actual as Function, expected as Function]
  const haveSameSource =
    [a, b].every(isOrdinaryFunction) &&
    ownValue(a, 'name') === ownValue(b, 'name') &&
    sourceTextOf(a) === sourceTextOf(b)
  if (!holder || !haveSameSource) return IDENTITY
  const name = escapeControls(classNameOf(holder))
  return {
    kind: 'incomparable',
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

/** Each instance has its own promise or signal, as from `get ready()`, so these say nothing about its data. */
function isPromiseOrSignal(value: unknown): boolean {
  const kind = kindOfReal(value)
  return (
    kind === 'promise' ||
    (kind === 'instance' && findDescriptor(value as object, Symbol.toStringTag)?.value === 'AbortSignal')
  )
}

/** Compares the private state of two instances, through the getters and methods that reveal it. */
export function compareHiddenState(pair: Pair, walk: Walk): undefined {
  const [actual, expected] = [pair.actual as object, pair.expected as object]
  const computed = (pair.computed ?? 0) + 1
  for (const key of fieldGettersOf(originalOf(expected))) {
    const [has, wanted] = [actual, expected].map((side) => read(side, { key, isMethod: false })?.value)
    if (![has, wanted].every(isPromiseOrSignal)) walk.descend(pair, key, has, wanted, { holder: expected })
  }
  for (const reader of revealingReadersOf(expected)) {
    const [has, wanted, again] = [actual, expected, expected].map((side) => read(side, reader)?.value)
    const step = reader.isMethod ? { method: reader.key } : reader.key
    if ([has, wanted].every(isPromiseOrSignal)) continue
    if (Object.is(wanted, again)) walk.descend(pair, step, has, wanted, { holder: expected })
    else if (computed <= MAX_COMPUTED && isComparable(wanted))
      walk.descend(pair, step, has, wanted, { holder: expected, computed })
  }
  return undefined
}

function unreadableContent(value: object, what: string): Fault {
  const name = escapeControls(classNameOf(value))
  return {
    kind: 'incomparable',
    reason:
      `The ${what} of a ${name} can't be read without waiting, so truefake can't compare the two. ` +
      `Match the rest with arg.ofType(${name}, { … }), or take it with a captor and read it.`,
  }
}

function compareBlobs(actual: object, expected: object): Fault | undefined {
  const [has, wanted] = [bytesOfBlob(actual), bytesOfBlob(expected)]
  if (!has || !wanted) return unreadableContent(expected, 'bytes')
  // A difference in size is reported for the `size` getter, which says more than "other bytes".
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

/** Compares two instances of one of the platform's classes, such as `Request`, `Blob` or `FormData`. */
export function comparePlatformValues(pair: Pair, walk: Walk): Fault | undefined {
  const [actual, expected] = [pair.actual, pair.expected] as [
    Record<string, unknown>,
    Record<string, unknown>,
  ]
  const type = platformTypeOf(expected)
  if (type === 'FormData') return compareForms(pair, walk)
  if (type === 'text') return actual.toString() === expected.toString() ? undefined : VALUE
  for (const key of (type && COMPARED_GETTERS[type]) ?? [])
    walk.descend(pair, key, actual[key], expected[key])
  if (type === 'File' || type === 'Blob') return compareBlobs(actual, expected)
  if (actual.body === expected.body) return undefined
  if (actual.body && expected.body) return unreadableContent(expected, 'body')
  walk.descend(pair, 'body', actual.body, expected.body)
  return undefined
}
