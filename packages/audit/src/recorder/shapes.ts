// Takes the shape of an answer. No getter or proxy trap of the project runs, and no rejection gets a handler.
import { inspect, types } from 'node:util'
import type { Shape } from '../records.js'

const { isPromise, isProxy } = types
const print = inspect

const DEEPEST = 4
const MOST_FIELDS = 100
const MOST_ITEMS = 3
const MOST_OBJECTS = 40
const LONGEST_STRING = 60

const UNKNOWN: Shape = { kind: 'unknown' }

/**
 * Gives the shape to `keep`: at once, or for a fulfilled promise before the caller's own `await` goes on. `meet` is
 * given each object on the way.
 */
export function takeShape(answer: unknown, keep: (shape: Shape) => void, meet: (part: object) => void): void {
  if (!isPromise(answer)) return keep(shapeOf(answer, meet))
  const state = stateOf(answer)
  if (state !== 'fulfilled') {
    return keep({ kind: 'promise', value: undefined, isRejected: state === 'rejected' })
  }
  void Promise.prototype.then.call(answer, (value) =>
    keep({ kind: 'promise', value: shapeOf(value, meet), isRejected: false }),
  )
}

/** A handler would hide an unhandled rejection, so only a promise that is already fulfilled gets one. */
function stateOf(promise: Promise<unknown>): 'fulfilled' | 'rejected' | 'pending' {
  const text = print(promise, { depth: 0, customInspect: false, colors: false, maxStringLength: 0 })
  const state = /^[^{]*\{\s*<(pending|rejected)>/.exec(text)?.[1]
  return (state as 'rejected' | 'pending' | undefined) ?? 'fulfilled'
}

function shapeOf(answer: unknown, meet: (part: object) => void): Shape {
  let objectsLeft = MOST_OBJECTS

  function ofValue(value: unknown, depth: number): Shape {
    if (value === null) return { kind: 'null' }
    if (typeof value === 'string')
      return value.length > LONGEST_STRING ? { kind: 'string' } : { kind: 'string', value }
    if (typeof value === 'number')
      return Number.isFinite(value) ? { kind: 'number', value } : { kind: 'number' }
    if (typeof value === 'boolean') return { kind: 'boolean', value }
    if (typeof value !== 'object')
      return { kind: typeof value as 'undefined' | 'function' | 'symbol' | 'bigint' }
    if (depth > DEEPEST || objectsLeft-- <= 0) return UNKNOWN

    meet(value)
    const chain = prototypeChain(value)
    if (!chain || chain.some((link) => Object.hasOwn(link, 'then'))) return UNKNOWN
    const ofField = (key: string): Shape => {
      const descriptor = Object.getOwnPropertyDescriptor(value, key)
      return descriptor && 'value' in descriptor ? ofValue(descriptor.value, depth + 1) : UNKNOWN
    }
    if (Array.isArray(value)) {
      const length = Math.min(value.length, MOST_ITEMS)
      return { kind: 'array', items: Array.from({ length }, (_, index) => ofField(String(index))) }
    }
    const isPlain =
      chain.length === 1 || (chain.length === 2 && Object.hasOwn(chain[1] as object, 'hasOwnProperty'))
    const keys = isPlain ? Object.getOwnPropertyNames(value) : undefined
    if (!keys || keys.length > MOST_FIELDS) return { kind: 'object' }
    return { kind: 'object', fields: Object.fromEntries(keys.map((key) => [key, ofField(key)])) }
  }

  try {
    return ofValue(answer, 0)
  } catch {
    // A module's namespace throws for an export that is not yet initialised.
    return UNKNOWN
  }
}

/** The object and its prototypes, or nothing if one of them is a proxy, which can stand for anything. */
function prototypeChain(value: object): object[] | undefined {
  const chain: object[] = []
  for (let link: object | null = value; link; link = Object.getPrototypeOf(link) as object | null) {
    if (isProxy(link)) return undefined
    chain.push(link)
  }
  return chain
}
