// Digests of values, with which `.exact()` compares values that are never written to a file. Each primitive gives a
// short digest of its path and its text. The digests are part of the stored formats, so they must not change.
import { isForeignMock } from '../../quirks/foreign-mock.js'
import { bytesOf, kindOf } from '../../reflection/kinds.js'
import { isObject, ownValue } from '../../reflection/reflection.js'
import { isFakeValue } from '../../state/fake-mark.js'
import { MAX_DEPTH } from '../signatures/shape-of.js'
import { printKey } from '../signatures/shape.js'

const MAX_LEAVES = 250

/** The 32-bit FNV-1a hash, in base 36. */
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

function fieldParts(value: object, keys = Object.keys(value)): Part[] {
  return keys
    .slice(0, MAX_LEAVES)
    .sort()
    .map((key) => [`.${printKey(key)}`, ownValue(value, key)])
}

function itemParts(items: readonly unknown[]): Part[] {
  return [
    ['.length', items.length],
    ...Array.from(items.slice(0, MAX_LEAVES), (item, index): Part => [`[${index}]`, item]),
  ]
}

function partsToDigest(value: object): Part[] {
  switch (kindOf(value)) {
    case 'array':
      return itemParts(value as unknown[])
    case 'set':
    case 'map':
    case 'entries':
      // The order of a collection's entries does not count.
      return itemParts([...(value as Iterable<unknown>)].sort())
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
      return fieldParts(value, [...new Set(['message', ...Object.keys(value)])])
    default:
      return fieldParts(value)
  }
}

/** Maps the path of each primitive to its digest. Fakes, mocks and functions have none. */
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
      for (const [step, inner] of partsToDigest(part)) visit(path + step, inner, depth + 1)
    } catch {
      // A value that throws when it is read, such as a revoked proxy, is not compared.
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

/** Adds the answer's digests to a copy of those of the arguments, since a real thenable is recorded twice. */
export function withDigestsOfAnswer(ofArguments: Digests, answer: unknown): Digests {
  const digests = new Map(ofArguments)
  addDigests(digests, 'answer', answer)
  return digests
}
