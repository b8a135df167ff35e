// Finds the members that show an instance's private state. This file alone guesses from the source text of a class.
//
// The rule: recording runs a getter or a method only if its source does nothing but read a private field, and it lets
// one reach into that field only if the class's source shows that the field holds plain data.
//
// The case: an entity with `get total() { return this.#props.total }` changes after `repo.save(order)`. Only that getter
// can tell what was saved, but `return this.#pool.connection` and `return [...this.#cursor]` must not run.
import { apply, Number, Object, Reflect, Set, String, WeakMap } from '../base/built-ins.js'
import { isEvent, isEventPrototype, isStream } from '../quirks/platform.js'
import {
  enumerableKeys,
  findDescriptor,
  isRootPrototype,
  ownValue,
  prototypeChainOf,
  prototypeOf,
  sourceTextOf,
  type AnyFunction,
} from '../reflection/reflection.js'
import type { FieldReader } from '../state/copy-types.js'
import { inMode } from '../state/mode.js'
import { originalOf } from './copies.js'

// Source text is first brought into one form, whatever the compiler and the layout.

const STRING_OR_COMMENT = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|\/\*[^]*?\*\/|\/\/.*/g
const ISTANBUL_COUNTER = /cov_\w+\(\)\.[fs]\[\d+\]\+\+[;,]/g

/** Matches the helpers to which TypeScript, Babel, SWC and esbuild compile a private field, up to the field's name. */
const compiledAccess = (verbs: string): string =>
  `(?:\\(0,)?(?:[\\w$][\\w$.]*)?private_?(?:field_?)?(?:${verbs})[\\w$.]*\\)?\\((?:this,([\\w$]+)|([\\w$]+),this)`
const COMPILED_READ = new RegExp(`${compiledAccess('get')}(?:,"f")?\\)`, 'gi')
const COMPILED_WRITE = new RegExp(
  `(?:${compiledAccess('set|add|init')}|([\\w$]+)\\.set\\(this),(?:\\{writable:true,value:)?`,
  'gi',
)

/** Gives the source without comments, spaces and the text of strings, and with each private field written as `#name`. */
function normalize(source: string): string {
  return (
    source
      // TypeScript marks a field with "f", and a private getter with "a". A template may hold code, unlike a string.
      .replace(STRING_OR_COMMENT, (text) =>
        text[0] === '/' ? ' ' : text[0] === '`' ? '``' : text.length === 3 ? text : "''",
      )
      .replace(ISTANBUL_COUNTER, '')
      .replace(/\s+/g, ' ')
      .replace(/(?<![\w$]) | (?![\w$])/g, '')
      .replace(COMPILED_READ, '#$1$2')
      .replace(COMPILED_WRITE, '#$1$2$3=')
      .replaceAll('?.', '.')
      .replace(/ ?this\.#| #/g, '#')
  )
}

// What a member reads.

/** A private field or a part of one, such as `#props.address.city`. */
const PATH = String.raw`#[\w$]+(?:\.[\w$]+)*`
const OPERAND = String.raw`${PATH}|'.?'|".?"|[\w$.]+`

/** A member may give a path, compare it, give a default for it, copy it as a list, or copy it as an object. */
const ONLY_READS = new RegExp(
  String.raw`^(?!async )[\w$ ]+\(\)\{return(?:` +
    String.raw`(?<given>${PATH})(?:(?:[!=]==?|[<>]=?|\?\?)(?<operand>${OPERAND}))?|` +
    String.raw`\[\.\.\.(?<spread>${PATH})\]|(?<sliced>${PATH})\.slice\(\)|\{\.\.\.(?<object>${PATH})\}` +
    String.raw`);?\}$`,
)

/** A member with a longer source does more than read a field. */
const MAX_READER_LENGTH = 1000

type Reads = Partial<Record<'given' | 'operand' | 'spread' | 'sliced' | 'object', string>>

// What a class's source shows about its private fields.

const ASSIGNS = String.raw`(?:[-+*/%|&?]*=(?!=)|\+\+|--)`
const CHANGES_LIST = String.raw`\.(?:push|pop|shift|unshift|splice|add|set|delete|clear)\(`
const LIST_LITERAL = /^(?:\[|new (?:Array|Map|Set)\(|Array\.from\()/

/** Whether the expression at the start of `text` ends with its first closing bracket, as `[1]` does and `[1].values()` doesn't. */
function endsAtBracket(text: string): boolean {
  let depth = 0
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1
    // esbuild writes `(new Set()).values()`, and the caller has removed that first parenthesis.
    if (depth === 0) return !/^\)*(?:\.(?!sort\(|reverse\()|\[)/.test(text.slice(index + 1))
  }
  return false
}

class ClassSource {
  readonly #text: string

  constructor(prototype: object) {
    // The source of a `class` includes its members. That of a constructor function doesn't.
    const sources = Object.getOwnPropertyNames(prototype).flatMap((key) => {
      const member = memberOf(prototype, key)
      return typeof member === 'function' ? [sourceTextOf(member)] : []
    })
    const text = sources.find((source) => /^class\b/.test(source)) ?? sources.join(';')
    this.#text = normalize(text).replace('{', ';')
  }

  /** Whether the source has `path` between these two patterns. */
  #has(path: string, after: string, before = ''): boolean {
    return new RegExp(`${before}${path.replace(/[.$]/g, '\\$&')}${after}`).test(this.#text)
  }

  /** The text after each assignment to `path`. For `#props.items`, the field `items` in an object literal counts as one too. */
  #assignedTo(path: string): string[] {
    const key = /\.([\w$]+)$/.exec(path)?.[1]
    return (key ? [`${path}=`, `{${key}:`, `,${key}:`] : [`${path}=`])
      .flatMap((start) => this.#text.split(start).slice(1))
      .filter((text) => !/^(?:=|void 0)/.test(text))
      .map((text) => text.replace(/^\(*(?:Object\.freeze\()?/, ''))
  }

  /** Whether the class assigns to `key` of the object at `path`, or builds that object itself. */
  #isRecord(path: string, key?: string): boolean {
    // An object literal of this class has a getter, which may be in any of its fields.
    if (/[{,]get [\w$]+\(/.test(this.#text)) return false
    const part = `(?:\\.${key?.replaceAll('$', '\\$') ?? '[\\w$]+'}|\\[[^\\]]+\\])(?:\\.[\\w$]+|\\[[^\\]]+\\])*`
    return (
      this.#has(path, `${part}(?:${ASSIGNS}|${CHANGES_LIST})`) ||
      this.#has(path, ',', 'Object\\.assign\\(') ||
      this.#assignedTo(path).some((text) => /^(?:\{|structuredClone\()/.test(text))
    )
  }

  /** Whether the class changes the value at `path` as a collection, or starts it as one and puts no call's result there. */
  #isList(path: string): boolean {
    const assigned = this.#assignedTo(path)
    const isLiteral = (text: string): boolean => LIST_LITERAL.test(text) && endsAtBracket(text)
    const isCallResult = (text: string): boolean =>
      /^(?:new |await )?[\w$.#]+[([]/.test(text) && !isLiteral(text) && !text.startsWith(`${path}.`)
    return (
      this.#has(path, CHANGES_LIST) ||
      assigned.some((text) => /^['"`]/.test(text) || text.startsWith(`[...${path}`)) ||
      (isLiteral(assigned[0] ?? '') && !assigned.some(isCallResult))
    )
  }

  /** Whether `path` starts at a field and not at a private getter, and goes only through plain data. */
  #isData(path: string): boolean {
    const [, owner, key] = /^(.*)\.([\w$]+)$/.exec(path) ?? []
    // SWC compiles a private getter to a field that holds `{ get: … }`.
    if (!owner) return !this.#has(path, '\\(') && !this.#has(path, '=\\{get:')
    const isSize = (key === 'length' || key === 'size') && this.#isList(owner)
    return this.#isData(owner) && (isSize || this.#isRecord(owner, key))
  }

  /** Whether a member that reads this much runs no other code. */
  isSafe({ given, operand, spread, sliced, object }: Reads): boolean {
    const list = spread ?? sliced
    if (list) return this.#isData(list) && this.#isList(list)
    if (object) return this.#isData(object) && this.#isRecord(object)
    return [given, operand].every((path) => !path?.startsWith('#') || this.#isData(path))
  }
}

// The readers of a class.

/** A getter, or a method that gives the instance's value or a private field, such as `toJSON` or `getTotal`. */
interface Reader {
  readonly key: string
  readonly isMethod: boolean
}

interface Readers {
  /** The getters that do nothing but read a private field, or a part of one. */
  readonly fieldGetters: string[]
  /** The members that recording may run. One such as `return this.#count > this.limit` reads a public key too. */
  readonly safeReaders: (FieldReader & { readonly publicPath: readonly string[] })[]
  /** The getters that do more, and the methods that give a value or a private field. */
  readonly otherReaders: Reader[]
  /** Whether some member uses a private field, or hands `this` to a helper such as a `WeakMap`. */
  mayHideState: boolean
}

const VALUE_METHODS = new Set(['valueOf', 'toJSON', 'toString'])
const HIDES_STATE = /\.#|[(,]\s*this\s*[,)]/

/** These getters of an event tell when and where it was dispatched, which is no part of what it says. */
const DISPATCH_GETTERS =
  /^(?:timeStamp|(?:currentT|t)arget|srcElement|eventPhase|defaultPrevented|returnValue|cancelBubble)$/

function memberOf(prototype: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(prototype, key)?.get ?? ownValue(prototype, key)
}

function findReaders(prototype: object): Readers {
  const readers: Readers = { fieldGetters: [], safeReaders: [], otherReaders: [], mayHideState: false }
  const chain = prototypeChainOf(prototype).filter((link) => !isRootPrototype(link))
  const isOfEvents = chain.some(isEventPrototype)
  const seen = new Set(['constructor'])
  for (const link of chain) {
    const isTagged = Object.hasOwn(link, Symbol.toStringTag)
    let classSource: ClassSource | undefined
    for (const key of Object.getOwnPropertyNames(link)) {
      const { get, value, enumerable } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      const member: unknown = get ?? value
      if (seen.has(key) || !seen.add(key) || typeof member !== 'function') continue
      // The members of the platform's classes are enumerable. Their getters lead to documents and windows.
      if (isTagged && enumerable && (!isOfEvents || DISPATCH_GETTERS.test(key))) continue
      const source = sourceTextOf(member)
      const hidesState = HIDES_STATE.test(source)
      readers.mayHideState ||= hidesState
      const reader = { key, isMethod: !get, member: member as AnyFunction }
      const reads: Reads | undefined =
        hidesState && source.length < MAX_READER_LENGTH
          ? ONLY_READS.exec(normalize(source))?.groups
          : undefined
      const isSafe = reads !== undefined && (classSource ??= new ClassSource(link)).isSafe(reads)
      // A failure prints the field getters, and must not use up an iterator either.
      const isFieldGetter = get && reads && (isSafe || !(reads.spread ?? reads.sliced))
      if (isFieldGetter) readers.fieldGetters.push(key)
      else if (get || reads || VALUE_METHODS.has(key)) readers.otherReaders.push(reader)
      const [start, ...publicPath] = reads?.operand?.split('.') ?? []
      if (isSafe) readers.safeReaders.push({ ...reader, publicPath: start === 'this' ? publicPath : [] })
    }
  }
  return readers
}

const readersByPrototype = new WeakMap<object, Readers>()

function readersOf(instance: object): Readers {
  const prototype = prototypeOf(instance) ?? Object.prototype
  let readers = readersByPrototype.get(prototype)
  if (!readers) readersByPrototype.set(prototype, (readers = findReaders(prototype)))
  return readers
}

/** The readers that recording may run on this instance. */
export function safeReadersOf(instance: object): readonly FieldReader[] {
  return readersOf(instance).safeReaders.filter(({ key, member, publicPath }) => {
    // A spy that has replaced the member would count our read as a call.
    const descriptor = findDescriptor(instance, key)
    if ((descriptor?.get ?? descriptor?.value) !== member) return false
    try {
      let owner = instance
      for (const step of publicPath) {
        const field = findDescriptor(owner, step)
        if (field?.get) return false
        owner = field?.value as object
      }
      apply(member, instance, [])
      return true
    } catch {
      // A proxy of an instance has no private fields, and a field may not have its value yet.
      return false
    }
  })
}

/** The getters that only read private state, for comparing and printing. */
export function fieldGettersOf(instance: object): readonly string[] {
  return readersOf(instance).fieldGetters.filter(
    (key) => !Object.hasOwn(instance, key) && read(instance, { key, isMethod: false }),
  )
}

/** Runs a reader, and gives `undefined` if it throws. */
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

/** The other readers that show private state: on an object with only the instance's public fields, they give nothing. */
export function revealingReadersOf(value: object): Reader[] {
  const instance = originalOf(value)
  const { otherReaders, mayHideState } = readersOf(instance)
  if (otherReaders.length === 0 || isEvent(instance)) return otherReaders
  // A stream's getters show Node's internals, and some print a deprecation warning.
  if (isStream(instance)) return []
  const keys = enumerableKeys(instance)
  if (!mayHideState && Reflect.ownKeys(instance).length === keys.length) return []
  const publicPart = Object.create(prototypeOf(instance)) as object
  for (const key of keys)
    Object.defineProperty(publicPart, key, { ...Object.getOwnPropertyDescriptor(instance, key) })
  return otherReaders.filter((reader) => {
    const shown = read(publicPart, reader)?.value
    return shown === undefined || Number.isNaN(shown)
  })
}
