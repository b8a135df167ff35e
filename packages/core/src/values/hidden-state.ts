// What a class shows, through its getters, of the state that is in no enumerable field.
import { inMode } from '../base/mode.js'
import { originalOf } from './copies.js'
import { chainOf, enumerableKeys, isRootPrototype, ownValue, prototypeOf, sourceOf } from './reflection.js'

/** A getter, or a method that gives the instance's value or a private field, such as `toJSON` or `getTotal`. */
export interface Reader {
  readonly key: string
  readonly isMethod: boolean
}

interface Readers {
  /** Getters that do nothing but return a private field. Nobody can tell whether one ran. */
  readonly fieldGetters: string[]
  readonly others: Reader[]
  /** Some member uses a private field, or hands `this` to a helper such as a `WeakMap`. */
  mayHideState: boolean
}

const VALUE_METHODS = new Set(['valueOf', 'toJSON', 'toString'])

/** When and where an event was dispatched is no part of what it says. */
const OF_DISPATCH =
  /^(?:timeStamp|(?:currentT|t)arget|srcElement|eventPhase|defaultPrevented|returnValue|cancelBubble)$/

/** Comments, the counters of coverage, and white space. */
const NOISE = /\/\*[^]*?\*\/|\/\/.*|cov_\w+\(\)\.[fs]\[\d+\]\+\+;|\s/g

/** `get total() { return this.#total }`, as written or as TypeScript, Babel, SWC and esbuild compile it. */
const FIELD_GETTER =
  /^[\w$]+\(\)\{return(?:this\.#[\w$]+|(?:\(0,)?[\w$.]*[pP]rivate_?(?:[fF]ield_?)?[gG]et[\w$.]*\)?\((?:this,[\w$]+(?:,"f")?|[\w$]+,this)\));?\}$/

const HIDES_STATE = /\.#|[(,]\s*this\s*[,)]/

const readersByPrototype = new WeakMap<object, Readers>()

function findReaders(prototype: object): Readers {
  const readers: Readers = { fieldGetters: [], others: [], mayHideState: false }
  const chain = chainOf(prototype).filter((link) => !isRootPrototype(link))
  const isEvent = chain.some((link) => ownValue(link, Symbol.toStringTag) === 'Event')
  const seen = new Set(['constructor'])
  for (const link of chain) {
    const isTagged = Object.hasOwn(link, Symbol.toStringTag)
    for (const key of Object.getOwnPropertyNames(link)) {
      const { get, value, enumerable } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      const member: unknown = get ?? value
      if (seen.has(key) || !seen.add(key) || typeof member !== 'function') continue
      // The members of the platform's classes are enumerable. Their getters lead to documents and windows.
      if (isTagged && enumerable && (!isEvent || OF_DISPATCH.test(key))) continue
      const source = sourceOf(member)
      readers.mayHideState ||= isEvent || HIDES_STATE.test(source)
      const onlyReturnsField = FIELD_GETTER.test(source.replace(NOISE, ''))
      if (get && onlyReturnsField) readers.fieldGetters.push(key)
      else if (get || onlyReturnsField || VALUE_METHODS.has(key)) readers.others.push({ key, isMethod: !get })
    }
  }
  return readers
}

function readersOf(instance: object): Readers {
  const prototype = prototypeOf(instance) ?? Object.prototype
  let readers = readersByPrototype.get(prototype)
  if (!readers) readersByPrototype.set(prototype, (readers = findReaders(prototype)))
  return readers
}

export function fieldGettersOf(instance: object): readonly string[] {
  const { fieldGetters } = readersOf(instance)
  if (fieldGetters.length === 0) return fieldGetters
  // A proxy of an instance has no private fields.
  return fieldGetters.filter(
    (key) => !Object.hasOwn(instance, key) && read(instance, { key, isMethod: false }),
  )
}

/** Undefined if it throws. */
export function read(instance: object, { key, isMethod }: Reader): { readonly value: unknown } | undefined {
  try {
    return inMode('looking', () => {
      const value: unknown = Reflect.get(instance, key)
      return { value: isMethod ? Reflect.apply(value as () => unknown, instance, []) : value }
    })
  } catch {
    return undefined
  }
}

/** The other readers that show more than the enumerable fields do: on those alone, they give nothing. */
export function revealingReadersOf(value: object): Reader[] {
  const instance = originalOf(value)
  const { others, mayHideState } = readersOf(instance)
  if (others.length === 0) return others
  const keys = enumerableKeys(instance)
  if (!mayHideState && Reflect.ownKeys(instance).length === keys.length) return []
  const bare = Object.create(prototypeOf(instance)) as object
  for (const key of keys)
    Object.defineProperty(bare, key, { ...Object.getOwnPropertyDescriptor(instance, key) })
  return others.filter((reader) => {
    const shown = read(bare, reader)?.value
    return shown === undefined || Number.isNaN(shown)
  })
}
