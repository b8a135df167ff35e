// Digests of values, with which `.exact()` compares values that are never written to a file. Each primitive gives a
// short digest of its path and its text. The digests are part of the stored formats, so they must not change.
import { Array, Map, Math, Object, Reflect, Set, String, timeOf } from '../../base/built-ins.js'
import { mayBeForeignMock } from '../../quirks/foreign-mock.js'
import { contentsOfPlatformValue, entriesOfPlatformValue } from '../../quirks/platform.js'
import { bytesOf, kindOf } from '../../reflection/kinds.js'
import {
  firstItemsOf,
  isObject,
  isObjectLike,
  nameOfBuiltIn,
  ownValue,
  prototypeChainOf,
} from '../../reflection/reflection.js'
import { isFakeValue, kindOfReal } from '../../state/fake-mark.js'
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

function itemParts(array: object): Part[] {
  return [
    ['.length', ownValue(array, 'length')],
    ...Array.from(firstItemsOf(array, MAX_LEAVES), (item, index): Part => [`[${index}]`, item]),
  ]
}

/** The text by which `sort()` would order the value, but made without running its `toString`. */
function sortKeyOf(value: unknown, depth = 0): string {
  if (!isObjectLike(value)) return depth > 0 && (value === null || value === undefined) ? '' : String(value)
  const kind = kindOfReal(value)
  if (!kind || kind === 'plain' || kind === 'set' || kind === 'map' || depth > 2) return '[object Object]'
  const inner =
    kind === 'array' ? firstItemsOf(value, MAX_LEAVES) : partsToDigest(value).map(([, part]) => part)
  return inner.map((part) => sortKeyOf(part, depth + 1)).join()
}

/** The order of a collection's entries does not count. */
function entryParts(entries: Iterable<unknown>): Part[] {
  const keyed = Array.from(entries, (entry) => ({ entry, key: sortKeyOf(entry) }))
  return itemParts(
    keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ entry }) => entry),
  )
}

/** The prototype of the built-in class, such as `RegExp`, of which the value is an instance. */
function builtInPrototypeOf(value: object): object {
  return prototypeChainOf(value).find(nameOfBuiltIn) as object
}

const FLAGS = {
  d: 'hasIndices',
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  v: 'unicodeSets',
  y: 'sticky',
}

/** Gives what `toString` does, which would read `source` and each flag through the getters of a subclass. */
function textOfRegExp(value: object): string {
  const read = (key: string): unknown => Reflect.get(RegExp.prototype, key, value)
  const flags = Object.entries(FLAGS).map(([flag, key]) => (read(key) ? flag : ''))
  return `/${read('source') as string}/${flags.join('')}`
}

/** Built-ins are read with their own methods, since recording runs none of a subclass's. */
function partsToDigest(value: object): Part[] {
  switch (kindOf(value)) {
    case 'array':
      return itemParts(value)
    case 'set':
      return entryParts(Set.prototype.values.call(value))
    case 'map':
      return entryParts(Map.prototype.entries.call(value))
    case 'entries':
      return entryParts(entriesOfPlatformValue(value))
    case 'date':
      return [['', timeOf(value)]]
    case 'boxed':
      return [['', builtInPrototypeOf(value).valueOf.call(value)]]
    case 'regexp':
      return [['', textOfRegExp(value)]]
    case 'url':
      return [['', contentsOfPlatformValue(value)[0]]]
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
export type Digests = Map<string, string>

function addDigests(digests: Digests, root: string, value: unknown): void {
  const seen = new Set<object>()
  let left = MAX_LEAVES
  const visit = (path: string, part: unknown, depth: number): void => {
    if (part === undefined || typeof part === 'function' || isFakeValue(part) || left-- <= 0) return
    if (!isObject(part)) return void digests.set(path, digestOf(`${path} ${typeof part} ${String(part)}`))
    if (depth >= MAX_DEPTH || seen.has(part)) return
    seen.add(part)
    try {
      for (const [step, inner] of mayBeForeignMock(part) ? [] : partsToDigest(part))
        visit(path + step, inner, depth + 1)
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
