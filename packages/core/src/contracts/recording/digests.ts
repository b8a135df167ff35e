// How `.exact()` compares values that are never written down: each gives a short digest of its place and its text.
import { isForeignMock } from '../../quirks/foreign-mock.js'
import { bytesOf, kindOf } from '../../reflection/kinds.js'
import { isObject, ownValue } from '../../reflection/reflection.js'
import { isFakeValue } from '../../state/fake-mark.js'
import { MAX_DEPTH } from '../signatures/shape-of.js'
import { printKey } from '../signatures/shape.js'

const MAX_LEAVES = 250

/** 32-bit FNV-1a. */
export function digestOf(text: string | Uint8Array): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(
      hash ^ (typeof text === 'string' ? text.charCodeAt(index) : (text[index] as number)),
      0x01000193,
    )
  }
  return (hash >>> 0).toString(36)
}

type Part = readonly [step: string, value: unknown]

function fieldsOf(value: object, keys = Object.keys(value)): Part[] {
  return keys
    .slice(0, MAX_LEAVES)
    .sort()
    .map((key) => [`.${printKey(key)}`, ownValue(value, key)])
}

function itemsOf(items: readonly unknown[]): Part[] {
  return [
    ['.length', items.length],
    ...Array.from(items.slice(0, MAX_LEAVES), (item, index): Part => [`[${index}]`, item]),
  ]
}

function partsOf(value: object): Part[] {
  switch (kindOf(value)) {
    case 'array':
      return itemsOf(value as unknown[])
    case 'set':
    case 'map':
    case 'entries':
      // Their order does not count.
      return itemsOf([...(value as Iterable<unknown>)].sort())
    case 'date':
    case 'boxed':
      return [['', value.valueOf()]]
    case 'regexp':
    case 'url':
      return [['', (value as RegExp).toString()]]
    case 'typed array':
    case 'bytes':
      return [['', digestOf(bytesOf(value))]]
    case 'error':
      return fieldsOf(value, [...new Set(['message', ...Object.keys(value)])])
    default:
      return fieldsOf(value)
  }
}

/** From the place of each primitive to its digest. A fake, a mock and a function have none. */
type Digests = Map<string, string>

function addDigests(digests: Digests, root: string, value: unknown): void {
  const seen = new Set<object>()
  let left = MAX_LEAVES
  const visit = (path: string, part: unknown, depth: number): void => {
    if (part === undefined || typeof part === 'function' || isFakeValue(part) || left-- <= 0) return
    if (!isObject(part)) return void digests.set(path, digestOf(`${path} ${typeof part} ${String(part)}`))
    if (depth >= MAX_DEPTH || seen.has(part) || isForeignMock(part)) return
    seen.add(part)
    try {
      for (const [step, inner] of partsOf(part)) visit(path + step, inner, depth + 1)
    } catch {
      // What can't be read is not compared.
    }
    seen.delete(part)
  }
  visit(root, value, 0)
}

export function digestsOfArguments(args: readonly unknown[]): Digests {
  const digests: Digests = new Map()
  args.forEach((value, index) => addDigests(digests, `argument ${index + 1}`, value))
  return digests
}

/** A thenable has two answers, so the digests of the arguments stay as they are. */
export function withDigestsOfAnswer(ofArguments: Digests, answer: unknown): Digests {
  const digests = new Map(ofArguments)
  addDigests(digests, 'answer', answer)
  return digests
}
