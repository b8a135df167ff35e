// Recipes for values. One recipe makes a value as often as a test needs it, each time anew.
import fc from 'fast-check'
import { runInNewContext } from 'node:vm'

export class Money {}
export class Weight {}
export class Failure extends Error {}
export class List extends Array {}
export class Registry extends Map {}
class Day extends Date {}

/** An iterable that keeps its items out of sight. */
export class Bag {
  kind = 'bag'
  #items

  constructor(items) {
    this.#items = items
  }

  [Symbol.iterator]() {
    return this.#items.values()
  }
}

const SYMBOL = Symbol('key')
const foreign = runInNewContext('({ object: () => ({}), array: () => [] })')
const fixed = (values) => values.map((value) => [String(value), () => value])

const DATA_LEAVES = [
  ...fixed([0, 1, NaN, 1n, '', '1', 'a', true, null, undefined, SYMBOL, Symbol('key'), Math.abs, Math.max]),
  ['-0', () => -0],
  ...[0, 1, NaN].map((time) => [`Date(${time})`, () => new Date(time)]),
  ...[Uint8Array, Int8Array, Float64Array].flatMap((Type) =>
    [[], [0], [-0], [1], [0, 1]].map((items) => [`${Type.name}[${items}]`, () => Type.from(items)]),
  ),
  ...['a', 'b'].map((text) => [`Buffer(${text})`, () => Buffer.from(text)]),
]

const OTHER_LEAVES = [
  ...[/a/, /a/g, /b/].map((pattern) => [String(pattern), () => new RegExp(pattern)]),
  ...[0, 1, '1', true, 1n, 2n].map((value) => [`Object(${value})`, () => Object(value)]),
  ...['a', 'b'].flatMap((text) => [
    [`URL(${text})`, () => new URL(`https://example.test/${text}`)],
    [`URLSearchParams(${text})`, () => new URLSearchParams({ q: text })],
    [`Headers(${text})`, () => new Headers({ q: text })],
    [`ArrayBuffer(${text})`, () => new TextEncoder().encode(text).buffer],
    [`DataView(${text})`, () => new DataView(new TextEncoder().encode(text).buffer)],
  ]),
  ['Day(0)', () => new Day(0)],
  ['Promise', () => Promise.resolve()],
  ['WeakMap', () => new WeakMap()],
]

const withFields = (object, parts) =>
  Object.assign(
    object,
    ...parts.map((part, index) => [{ a: part }, { b: part }, { [SYMBOL]: [part] }][index]),
  )
const entriesOf = ([a, b, c]) => [
  [a, b],
  [c, b],
]

/** What a snapshot copies. */
const DATA_CONTAINERS = {
  object: (parts) => withFields({}, parts),
  'reversed object': ([a, b]) => ({ b, a }),
  'object with __proto__': ([a]) => ({ ['__proto__']: [a] }),
  dictionary: (parts) => withFields(Object.create(null), parts),
  'foreign object': (parts) => withFields(foreign.object(), parts),
  array: (parts) => parts,
  'foreign array': (parts) => Object.assign(foreign.array(), parts),
  'sparse array': (parts) => Object.assign(new Array(parts.length), parts.slice(0, -1)),
  'array with fields': (parts) => withFields([], parts),
  set: (parts) => new Set(parts),
  'reversed set': (parts) => new Set(parts.toReversed()),
  'set with fields': (parts) => withFields(new Set(), parts),
  map: (parts) => new Map(entriesOf(parts)),
  'reversed map': (parts) => new Map(entriesOf(parts).toReversed()),
  'map with fields': (parts) => withFields(new Map(), parts),
}

const OTHER_CONTAINERS = {
  money: (parts) => withFields(new Money(), parts),
  weight: (parts) => withFields(new Weight(), parts),
  list: (parts) => List.from(parts),
  registry: (parts) => new Registry(entriesOf(parts)),
  bag: (parts) => new Bag(parts),
  error: (parts) => withFields(new Error('failed'), parts),
  'other error': (parts) => withFields(new Error('other'), parts),
  'error with a cause': ([cause]) => new Error('failed', { cause }),
  'error of a subclass': (parts) => withFields(new Failure('failed'), parts),
  'aggregate error': (parts) => new AggregateError(parts, 'failed'),
}

const CONTAINERS = { ...DATA_CONTAINERS, ...OTHER_CONTAINERS }
const LEAVES = [...DATA_LEAVES, ...OTHER_LEAVES]

export function make(recipe) {
  return recipe.parts ? CONTAINERS[recipe.container](recipe.parts.map(make)) : LEAVES[recipe.leaf][1]()
}

function recipes(leaves, containers) {
  const leaf = fc
    .oneof(fc.nat(14), fc.nat(leaves.length - 1))
    .map((index) => ({ leaf: index, name: leaves[index][0] }))
  const container = fc.constantFrom(...Object.keys(containers))
  const within = (part) => fc.record({ container, parts: fc.array(part, { maxLength: 3 }) })
  const shallow = fc.oneof(leaf, within(leaf))
  return {
    leaf,
    container,
    recipe: fc.oneof(leaf, within(leaf), within(shallow), within(fc.oneof(leaf, within(shallow)))),
  }
}

export const data = recipes(DATA_LEAVES, DATA_CONTAINERS).recipe

/** A recipe, and the same with at most one small change. Two unrelated values would nearly always be unequal. */
function nearPairs({ leaf, container, recipe }) {
  const change = (node, [index, ...path], edit) => {
    if (index === undefined || !node.parts?.length) return edit(node)
    const at = index % node.parts.length
    return { ...node, parts: node.parts.with(at, change(node.parts[at], path, edit)) }
  }
  const edit = fc.oneof(
    fc.constant((node) => node),
    leaf.map((other) => () => other),
    fc.nat(3).map((step) => (node) => (node.parts ? node : { leaf: Math.max(0, node.leaf - step) })),
    container.map((other) => (node) => ({ container: other, parts: node.parts ?? [] })),
    fc.constant((node) => ({ ...node, parts: node.parts?.slice(0, -1) })),
    fc.constant((node) => ({ ...node, parts: node.parts?.map(() => node.parts[0]) })),
  )
  return fc
    .tuple(recipe, fc.array(fc.nat(2), { maxLength: 3 }), edit)
    .map(([first, path, edit]) => [first, change(first, path, edit)])
}

export const nearValues = nearPairs(recipes(LEAVES, CONTAINERS))
