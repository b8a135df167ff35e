// Prints any value on one line of bounded length, for messages.
import { isoTextOf, Math, Object, Reflect, Set, String } from '../base/built-ins.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from '../quirks/asymmetric-matchers.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { dataKeysOf, isEvent, isStream, platformTypeOf, PRINTED_GETTERS } from '../quirks/platform.js'
import { isReactBookkeeping } from '../quirks/react.js'
import { bytesOf, kindOf } from '../reflection/kinds.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import {
  classNameOf,
  enumerableKeys,
  findDescriptor,
  isClass,
  isObjectLike,
  ownValue,
} from '../reflection/reflection.js'
import { originalOf } from '../snapshots/copies.js'
import { fieldGettersOf } from '../snapshots/hidden-state.js'
import type { PrintableCall } from '../state/call-types.js'
import { recordOfFake } from '../state/fake-mark.js'
import { textOfValue } from './value-text.js'
import { escapeControls, printMember } from './words.js'

const MAX_DEPTH = 5
const MAX_ITEMS = 10
const MAX_VALUES = 40
const MAX_FUNCTIONS = 3
export const MAX_STRING = 100

/** The limit on the whole text. It catches a matcher's long description of itself, and many long parts together. */
const MAX_TEXT = 1000

/** How many more matchers the description that is under way may name. A matcher can hold itself. */
let matchersLeft: number | undefined

/** The fields that are shown of an event, and of an HTTP request or response. */
const EVENT_FIELDS = ['type', 'detail', 'data']
const HTTP_FIELDS = ['method', 'url', 'path', 'statusCode', 'body']

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
}

function escape(character: string): string {
  return ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}

/** Escapes quotes, backslashes, and the control characters, which come before the space. */
function quote(text: string): string {
  return `"${text.replace(/["\\]|[^ -\uffff]/g, escape)}"`
}

export function labelOfFake(name: string): string {
  return name === 'fake' ? '[Fake]' : `[Fake ${name}]`
}

function describeForeignMatcher(matcher: AsymmetricMatcher): string {
  const own = matcher.toAsymmetricMatcher?.()
  if (own !== undefined) return own
  const name = matcher.toString === Object.prototype.toString ? 'AsymmetricMatcher' : matcher.toString()
  return matcher.sample === undefined ? name : `${name} ${print(matcher.sample)}`
}

function describeMatcher(matcher: AsymmetricMatcher): string {
  const isOutermost = matchersLeft === undefined
  matchersLeft = (matchersLeft ?? MAX_ITEMS * 2) - 1
  try {
    return matchersLeft < 0
      ? '[Matcher]'
      : `${ruleOf(matcher)?.describe() ?? describeForeignMatcher(matcher)}`
  } finally {
    if (isOutermost) matchersLeft = undefined
  }
}

/** The name to show for an object's type. A value type's `Symbol.toStringTag` is preferred, since minifiers keep it. */
function typeNameOf(value: object, isText: boolean): string {
  const tag = isText ? findDescriptor(value, Symbol.toStringTag)?.value : ownValue(value, Symbol.toStringTag)
  return typeof tag === 'string' ? tag : classNameOf(value)
}

/** Prints one value, and leaves parts out once it has printed `MAX_VALUES` of them. */
class Printer {
  /** Whether any part was left out. */
  shortened = false
  #left = MAX_VALUES
  readonly #ancestors: object[] = []

  text(value: unknown): string {
    // A long string takes the room of several values.
    this.#left -= typeof value === 'string' ? Math.ceil((Math.min(value.length, MAX_STRING) + 1) / 15) : 1
    if (!isObjectLike(value)) return this.#primitive(value)
    if (this.#ancestors.includes(value)) return '[Circular]'
    this.#ancestors.push(value)
    try {
      return this.#object(value)
    } catch {
      this.shortened = true
      return '[unprintable]'
    } finally {
      this.#ancestors.pop()
    }
  }

  #clip(text: string, show: (part: string) => string = String): string {
    if (text.length <= MAX_STRING) return show(text)
    this.shortened = true
    return `${show(text.slice(0, MAX_STRING - 20))}… (${text.length} characters)`
  }

  #primitive(value: unknown): string {
    if (typeof value === 'string') return this.#clip(value, quote)
    if (typeof value === 'bigint') return this.#clip(`${value}n`)
    return Object.is(value, -0) ? '-0' : this.#clip(String(value))
  }

  #object(value: object): string {
    const fake = recordOfFake(originalOf(value))
    if (fake) {
      const keys = fake.partial && this.#ancestors.length <= MAX_DEPTH ? enumerableKeys(value) : []
      return labelOfFake(fake.name) + (keys.length > 0 ? ` ${this.#fields(value, keys)}` : '')
    }
    if (isMatcher(value)) return describeMatcher(value)
    if (typeof value === 'function') {
      const name = ownValue(value, 'name')
      return `[${isClass(value) ? 'class' : 'Function'}${name ? ` ${this.#clip(String(name))}` : ''}]`
    }
    if (isForeignMock(originalOf(value))) return '[Mock]'
    const text = textOfValue(value)
    const name = this.#clip(typeNameOf(value, text !== undefined))
    if (text !== undefined) return `${name}(${this.text(text)})`
    const kind = kindOf(value)
    switch (kind) {
      case 'regexp':
        return this.#clip(RegExp.prototype.toString.call(value))
      case 'boxed':
        return `Object(${this.text(value.valueOf())})`
      case 'promise':
        return '[Promise]'
      case 'date':
        return `Date(${isoTextOf(value) ?? 'invalid'})`
      case 'url':
        return `URL(${this.text((value as { href: string }).href)})`
    }
    if (this.#ancestors.length > MAX_DEPTH || this.#left <= 0) {
      this.shortened = true
      return `[${name}]`
    }
    switch (kind) {
      case 'plain':
        return (
          this.#functionTable(value) ??
          this.#fields(
            value,
            enumerableKeys(value).filter((key) => !isReactBookkeeping(value, key)),
          )
        )
      case 'array':
        return this.#items(value as unknown[])
      case 'typed array':
        return `${name} ${this.#items(value as unknown[])}`
      case 'bytes':
        return `${name} ${this.#items(bytesOf(value))}`
      case 'set':
      case 'map':
      case 'entries':
        return `${name} ${this.#items([...(value as Iterable<unknown>)])}`
      case 'error': {
        const { message, cause } = value as Error
        const fields = this.#fields(value, [
          ...enumerableKeys(value),
          ...(cause === undefined ? [] : ['cause']),
        ])
        return `${name}(${this.text(message)})${fields === '{}' ? '' : ` ${fields}`}`
      }
      case 'instance':
        return `${name} ${this.#instance(value)}`
    }
  }

  /** Only counts a table of functions within an instance. An AWS command's middleware would crowd out its data. */
  #functionTable(value: object): string | undefined {
    const keys = Object.keys(value)
    const owner = this.#ancestors.at(-2)
    if (keys.length <= MAX_FUNCTIONS || !owner || kindOf(owner) !== 'instance') return undefined
    if (keys.some((key) => typeof ownValue(value, key) !== 'function')) return undefined
    this.shortened = true
    return `{ ${keys.length} functions }`
  }

  #instance(value: object): string {
    const type = platformTypeOf(value)
    if (type === 'FormData') return this.#items([...(value as Iterable<unknown>)])
    if (isStream(value)) return this.#stream(value)
    if (isEvent(value)) {
      const keys = Object.keys(value).filter((key) => key !== 'isTrusted')
      return this.#fields(
        value,
        keys,
        EVENT_FIELDS.filter((key) => key in value),
      )
    }
    const getters = (type && PRINTED_GETTERS[type]) ?? fieldGettersOf(originalOf(value))
    // The platform keeps its state under symbols.
    const keys = !type && Object.keys(value).length > 0 ? enumerableKeys(value) : []
    return this.#fields(value, keys, getters)
  }

  /** Shows only the fields that identify a stream, since its buffers and listeners would crowd them out. */
  #stream(value: object): string {
    const keys = dataKeysOf(value).filter(
      (key) => !key.startsWith('_') && ![undefined, null, ''].includes(ownValue(value, key) as string),
    )
    const httpKeys = HTTP_FIELDS.filter((key) => keys.includes(key))
    this.shortened = true
    // A server's response has its default status on its prototype.
    if (httpKeys.length === 0 && typeof findDescriptor(value, 'statusCode')?.value === 'number')
      return this.#fields(value, [], ['statusCode'])
    return this.#fields(value, httpKeys.length > 0 ? httpKeys : keys)
  }

  /** Joins as many of `count` parts as there is room for, and says how many more there are. */
  #parts(count: number, textAt: (index: number) => string, beforeMore: string): string {
    const shown: string[] = []
    while (shown.length < Math.min(count, MAX_ITEMS) && this.#left > 0) shown.push(textAt(shown.length))
    if (shown.length === count) return shown.join(', ')
    this.shortened = true
    return [...shown, `${beforeMore} ${count - shown.length} more`].join(', ')
  }

  #property(owner: object, key: PropertyKey): string {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key)
    if (!descriptor?.get) return this.text(descriptor?.value)
    this.shortened = true
    return '[Getter]'
  }

  #items(list: ArrayLike<unknown>): string {
    return `[${this.#parts(list.length, (index) => this.#property(list, index), '…')}]`
  }

  #key(key: string | symbol): string {
    if (typeof key === 'symbol') return `[${this.#primitive(key)}]`
    return key.length <= MAX_STRING && /^[\w$]+$/.test(key) ? key : this.#primitive(key)
  }

  /** Prints the `own` keys without running any getter, and then the `getters`, which the caller knows to be harmless. */
  #fields(
    owner: object,
    own: readonly (string | symbol)[],
    getters: readonly (string | symbol)[] = [],
  ): string {
    const keys = [...new Set([...own, ...getters])]
    const fieldAt = (index: number): string => {
      const key = keys[index] as string | symbol
      return `${this.#key(key)}: ${getters.includes(key) ? this.text(Reflect.get(owner, key)) : this.#property(owner, key)}`
    }
    return keys.length === 0 ? '{}' : `{ ${this.#parts(keys.length, fieldAt, '"…":')} }`
  }
}

/** Prints a value on one line of bounded length. It never throws, and runs no getter that could have an effect. */
export function print(value: unknown): string {
  const text = escapeControls(new Printer().text(value))
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text
}

/** Whether `print` shows all of the value. */
export function isSmall(value: unknown): boolean {
  const printer = new Printer()
  return printer.text(value).length <= MAX_TEXT && !printer.shortened
}

export function printList(values: readonly unknown[]): string {
  const shown = values.slice(0, MAX_ITEMS).map(print)
  return (values.length > MAX_ITEMS ? [...shown, `… ${values.length - MAX_ITEMS} more`] : shown).join(', ')
}

// Prints calls as a user would write them.

/** Gives `send("ann")`, `get status`, `set status = 1` or `new("ann")`. Without `args`, it gives only the name. */
export function describeMessage(member: MemberName, args: readonly unknown[] | undefined): string {
  const name = printMember(member)
  const { access } = parseMember(member)
  if (!args || access === 'get') return access === 'call' ? 'a call' : name
  const list = ruleOf(args[0])?.spans === 'none' ? '' : printList(args)
  if (access === 'set') return `${name} = ${list || 'undefined'}`
  return `${access === 'call' ? '' : access === 'new' ? 'new' : name}(${list})`
}

export function describeCall(call: PrintableCall): string {
  return describeMessage(call.member, call.snapshot.args)
}
