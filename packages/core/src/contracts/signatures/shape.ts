// What contracts compare in place of values, and how it is written.
import { byKey, byText, sortedByKey } from './lists.js'

export const ATOMS = [
  'string',
  'number',
  'boolean',
  'bigint',
  'symbol',
  'function',
  'null',
  'undefined',
  'unknown',
] as const

/** `unknown` stands where a value was not looked at: a getter, a cycle, or past a limit. */
interface Atom {
  readonly kind: 'atom'
  readonly name: (typeof ATOMS)[number]
}

export interface ObjectShape {
  readonly kind: 'object'
  /** The class and its base classes, or the role and those it extends. Empty for a plain object. */
  readonly names: readonly string[]
  readonly fields: ReadonlyMap<string, Shape>
  /** Of the fake of an interface or a role: it stands for any object that has its fields. */
  readonly isOpen: boolean
}

export interface Container {
  readonly kind: 'container'
  readonly name: 'Array' | 'Set' | 'Map' | 'Promise'
  /** A `Map` has two: its keys and its values. */
  readonly of: readonly Shape[]
}

/** With no options, it is what an empty container holds. */
interface Union {
  readonly kind: 'union'
  readonly options: readonly Shape[]
}

export type Shape = Atom | ObjectShape | Container | Union

/** `brief` leaves out what a reader needn't see: an instance's base classes and members. */
export type Detail = 'brief' | 'full'

const SHARED = new Map(ATOMS.map((name): [string, Atom] => [name, { kind: 'atom', name }]))

/** Undefined for any other word. */
export function atomNamed(name: string): Atom | undefined {
  return SHARED.get(name)
}

export const atom = atomNamed as (name: Atom['name']) => Atom
export const UNKNOWN: Atom = atom('unknown')
export const UNDEFINED: Atom = atom('undefined')

export function isAtom(shape: Shape | undefined, name: Atom['name']): boolean {
  return shape?.kind === 'atom' && shape.name === name
}

export function objectShape(
  names: readonly string[],
  fields: Iterable<[string, Shape]>,
  isOpen = false,
): ObjectShape {
  return { kind: 'object', names, fields: new Map([...fields].sort(byKey)), isOpen }
}

export function container(name: Container['name'], ...of: Shape[]): Container {
  return { kind: 'container', name, of }
}

export function optionsOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'union' ? shape.options : [shape]
}

/** Flat, without repeats, and in one order. */
export function unionOf(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0] as Shape
  const distinct = new Map(shapes.flatMap(optionsOf).map((shape) => [printShape(shape, 'full'), shape]))
  const options = sortedByKey(distinct).map(([, shape]) => shape)
  return options.length === 1 ? (options[0] as Shape) : { kind: 'union', options }
}

export const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/u
const ONE_WORD = new RegExp(`^${WORD.source}$`, 'u')

/** Words with a meaning of their own. A class of such a name is written `class "string"`. */
const RESERVED: readonly string[] = [
  ...ATOMS,
  ...['object', 'never', 'void', 'any', 'class', 'true', 'false', 'throws', 'rejects'],
  ...['Object', 'Function', 'Array', 'Set', 'Map', 'Promise'],
]

/** Compiling the pattern for all of Unicode takes milliseconds, in each worker. Most keys are spared it. */
export function printKey(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) || ONE_WORD.test(key) ? key : JSON.stringify(key)
}

function printName(name: string): string {
  return printKey(name) === name && !RESERVED.includes(name) ? name : `class ${JSON.stringify(name)}`
}

function partsOf({ names, fields, isOpen }: ObjectShape, detail: Detail): string[] {
  if (detail === 'brief' && names[0] !== undefined) return [printName(names[0])]
  const parts = names.map(printName)
  if (isOpen) parts.unshift('object')
  let listed = ''
  fields.forEach(
    (field, key) => (listed += `${listed && ', '}${printKey(key)}: ${printShape(field, detail)}`),
  )
  if (listed || parts.length === 0) parts.push(listed ? `{ ${listed} }` : '{}')
  return parts
}

function printArray(item: Shape, detail: Detail): string {
  if (item.kind === 'union' && item.options.length === 0) return '[]'
  const parts = item.kind === 'object' ? partsOf(item, detail) : optionsIn(item, detail)
  return parts.length > 1 ? `(${parts.join(item.kind === 'object' ? ' & ' : ' | ')})[]` : `${parts[0]}[]`
}

function optionsIn(shape: Shape, detail: Detail): string[] {
  return [...new Set(optionsOf(shape).map((option) => printShape(option, detail)))].sort(byText)
}

export function printShape(shape: Shape, detail: Detail = 'brief'): string {
  switch (shape.kind) {
    case 'atom':
      return shape.name
    case 'object':
      return partsOf(shape, detail).join(' & ')
    case 'union':
      return optionsIn(shape, detail).join(' | ') || 'never'
    case 'container':
      return shape.name === 'Array'
        ? printArray(shape.of[0] as Shape, detail)
        : `${shape.name}<${shape.of.map((part) => printShape(part, detail)).join(', ')}>`
  }
}
