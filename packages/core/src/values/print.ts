import inspect from 'object-inspect'
import { doubleOf } from '../state/world.js'
import { bytesOf, classNameOf, enumerableKeys, isClass, isObjectLike, kindOf, ownValue } from './kinds.js'
import { isMatcher, ruleOf, type AsymmetricMatcher } from './matcher.js'

const MAX_DEPTH = 5
const MAX_ITEMS = 10
const MAX_VALUES = 40
export const MAX_STRING = 100

/** Text that the printer shows as it is. */
class Label {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  inspect(): string {
    return this.#text
  }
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

/** Makes a small stand-in for a value, which is safe to hand to the printer: no getter, cycle, fake or matcher. */
class Abridger {
  /** Something was left out. */
  shortened = false
  #left = MAX_VALUES
  readonly #ancestors: object[] = []

  abridge(value: unknown): unknown {
    // A long string takes the room of several values.
    this.#left -= typeof value === 'string' ? Math.ceil((Math.min(value.length, MAX_STRING) + 1) / 15) : 1
    if (typeof value === 'string' && value.length > MAX_STRING) {
      this.shortened = true
      return new Label(`${print(value.slice(0, MAX_STRING - 20))}… (${value.length} characters)`)
    }
    if (!isObjectLike(value)) return value
    if (this.#ancestors.includes(value)) return new Label('[Circular]')
    this.#ancestors.push(value)
    try {
      return this.#abridgeObject(value)
    } catch {
      return new Label('[unprintable]')
    } finally {
      this.#ancestors.pop()
    }
  }

  #text(value: unknown): string {
    return render(this.abridge(value))
  }

  #abridgeObject(value: object): unknown {
    const double = doubleOf(value)
    if (double?.kind === 'fake') return new Label(labelOfFake(double.name))
    if (isMatcher(value)) return new Label(ruleOf(value)?.describe() ?? describeForeignMatcher(value))
    if (typeof value === 'function') {
      const name = ownValue(value, 'name')
      return new Label(`[${isClass(value) ? 'class' : 'Function'}${name ? ` ${String(name)}` : ''}]`)
    }
    const name = classNameOf(value)
    const kind = kindOf(value)
    switch (kind) {
      case 'regexp':
      case 'boxed':
        return value
      case 'promise':
        return new Label('[Promise]')
      case 'date':
        return new Label(`Date(${(value as Date).toJSON() ?? 'invalid'})`)
      case 'url':
        return new Label(`URL(${this.#text((value as { href: string }).href)})`)
    }
    if (this.#ancestors.length > MAX_DEPTH || this.#left <= 0) {
      this.shortened = true
      return new Label(`[${name}]`)
    }
    switch (kind) {
      case 'plain':
        return this.#fields(value)
      case 'array':
        return this.#items(value as unknown[])
      case 'typed array':
        return new Label(`${name} ${render(this.#items(value as unknown[]))}`)
      case 'bytes':
        return new Label(`${name} ${render(this.#items(bytesOf(value)))}`)
      case 'set':
      case 'map':
      case 'entries':
        return new Label(`${name} ${render(this.#items([...(value as Iterable<unknown>)]))}`)
      case 'error': {
        const { message, cause } = value as Error
        const fields = this.#fields(value, cause === undefined ? [] : ['cause'])
        const rest = Object.keys(fields).length > 0 ? ` ${render(fields)}` : ''
        return new Label(`${name}(${this.#text(message)})${rest}`)
      }
      case 'instance':
        return new Label(`${name} ${Object.keys(value).length > 0 ? render(this.#fields(value)) : '{}'}`)
    }
  }

  #take<T>(list: ArrayLike<T>, each: (index: number) => void): Label | undefined {
    let index = 0
    for (; index < list.length && index < MAX_ITEMS && this.#left > 0; index++) each(index)
    if (index === list.length) return undefined
    this.shortened = true
    return new Label(`${list.length - index} more`)
  }

  #property(owner: object, key: PropertyKey): unknown {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key)
    return descriptor?.get ? new Label('[Getter]') : this.abridge(descriptor?.value)
  }

  #items(list: ArrayLike<unknown>): Label {
    const shown: string[] = []
    const more = this.#take(list, (index) => shown.push(render(this.#property(list, index))))
    return new Label(`[${(more ? [...shown, `… ${more.inspect()}`] : shown).join(', ')}]`)
  }

  #fields(owner: object, extraKeys: readonly string[] = []): object {
    const keys = [...new Set([...enumerableKeys(owner), ...extraKeys])]
    const shown: [PropertyKey, unknown][] = []
    const more = this.#take(keys, (index) => {
      const key = keys[index] as PropertyKey
      shown.push([key, this.#property(owner, key)])
    })
    return Object.fromEntries(more ? [...shown, ['…', more]] : shown)
  }
}

function render(abridged: unknown): string {
  return inspect(abridged, { quoteStyle: 'double', depth: MAX_DEPTH + 2 })
}

/** One line of bounded length. Never throws, and runs no getter. */
export function print(value: unknown): string {
  return render(new Abridger().abridge(value))
}

/** Whether `print` shows all of the value. */
export function isSmall(value: unknown): boolean {
  const abridger = new Abridger()
  abridger.abridge(value)
  return !abridger.shortened
}

export function printList(values: readonly unknown[]): string {
  const shown = values.slice(0, MAX_ITEMS).map(print)
  return (values.length > MAX_ITEMS ? [...shown, `… ${values.length - MAX_ITEMS} more`] : shown).join(', ')
}
