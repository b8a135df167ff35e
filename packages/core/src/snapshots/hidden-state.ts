// What a class shows, through its getters, of the state that is in no enumerable field.
import { isEvent, isEventPrototype, isStream } from '../quirks/platform.js'
import {
  chainOf,
  enumerableKeys,
  findDescriptor,
  isRootPrototype,
  prototypeOf,
  sourceOf,
  type AnyFunction,
} from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import { originalOf } from './copies.js'

/** A getter, or a method that gives the instance's value or a private field, such as `toJSON` or `getTotal`. */
export interface Reader {
  readonly key: string
  readonly isMethod: boolean
}

/** One that does nothing but read a private field. Nobody can tell whether it ran. */
export interface FieldReader extends Reader {
  readonly member: AnyFunction
}

interface Readers {
  readonly fieldReaders: FieldReader[]
  /** All but the getters among those. */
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

/** `this.#total`, as TypeScript, Babel, SWC and esbuild compile it. */
const COMPILED_FIELD =
  /(?:\(0,)?(?:[\w$][\w$.]*)?[pP]rivate_?(?:[fF]ield_?)?[gG]et[\w$.]*\)?\((?:this,([\w$]+)(?:,"f")?|([\w$]+),this)\)/g

/**
 * A private field, its size, or a part of one that is named as data, as in `this.#props.state`. Any other may hold a
 * collaborator, whose getters may do anything.
 */
const FIELD =
  /this\.#_?(?:props|data|state|attrs|attributes|fields|values?|row|raw|doc)(?:\??\.[\w$]+)+|this\.#[\w$]+(?:\.(?:length|size)\b)?/g

/** What a member may do with one and still have no effect: give it, copy it, compare it, or give a default. */
const ONLY_READS =
  /^[\w$]+\(\)\{return(?:#|\[\.\.\.#\]|\{\.\.\.#\}|#(?:[!=]==?|[<>]=?|\?\?)(?:#|'[^']*'|"[^"]*"|[\w$.]+));?\}$/

function onlyReadsField(source: string): boolean {
  const body = source
    .replace(NOISE, '')
    .replace('{return', '{return ')
    .replace(
      COMPILED_FIELD,
      (_, first?: string, second?: string) =>
        `this.#${/[a-z]+(?=\d*$)/.exec(first ?? second ?? '')?.[0] ?? 'field'}`,
    )
  return ONLY_READS.test(body.replaceAll('.slice()', '').replace(FIELD, '#').replace(' ', ''))
}

/** A longer member does more than that. */
const MAX_READER = 1000

const HIDES_STATE = /\.#|[(,]\s*this\s*[,)]/

const readersByPrototype = new WeakMap<object, Readers>()

function findReaders(prototype: object): Readers {
  const readers: Readers = { fieldReaders: [], others: [], mayHideState: false }
  const chain = chainOf(prototype).filter((link) => !isRootPrototype(link))
  const ofEvents = chain.some(isEventPrototype)
  const seen = new Set(['constructor'])
  for (const link of chain) {
    const isTagged = Object.hasOwn(link, Symbol.toStringTag)
    for (const key of Object.getOwnPropertyNames(link)) {
      const { get, value, enumerable } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      const member: unknown = get ?? value
      if (seen.has(key) || !seen.add(key) || typeof member !== 'function') continue
      // The members of the platform's classes are enumerable. Their getters lead to documents and windows.
      if (isTagged && enumerable && (!ofEvents || OF_DISPATCH.test(key))) continue
      const source = sourceOf(member)
      readers.mayHideState ||= HIDES_STATE.test(source)
      const reader = { key, isMethod: !get, member: member as AnyFunction }
      const readsField = source.length < MAX_READER && onlyReadsField(source)
      if (readsField) readers.fieldReaders.push(reader)
      if (get ? !readsField : readsField || VALUE_METHODS.has(key)) readers.others.push(reader)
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
  // A proxy of an instance has no private fields.
  return readersOf(instance)
    .fieldReaders.filter(
      (each) => !each.isMethod && !Object.hasOwn(instance, each.key) && read(instance, each),
    )
    .map(({ key }) => key)
}

/** Those that can run at a call. One that a spy has replaced would count that as a call of its own. */
export function fieldReadersOf(instance: object): readonly FieldReader[] {
  const { fieldReaders } = readersOf(instance)
  if (fieldReaders.length === 0) return fieldReaders
  return fieldReaders.filter((reader) => {
    const descriptor = findDescriptor(instance, reader.key)
    return (descriptor?.get ?? descriptor?.value) === reader.member && read(instance, reader)
  })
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
  if (others.length === 0 || isEvent(instance)) return others
  // A stream's getters show its machinery, and some print a deprecation warning.
  if (isStream(instance)) return []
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
