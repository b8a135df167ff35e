// A shape is what contracts compare in place of a value. This file defines shapes, and prints them.
import { Array, JSON, Map, Set } from '../../base/built-ins.js'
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

/** A primitive type or `function`. It is `unknown` where the value was not read: at a getter, a cycle or a limit. */
interface Atom {
  readonly kind: 'atom'
  readonly name: (typeof ATOMS)[number]
}

export interface ObjectShape {
  readonly kind: 'object'
  /** The class and its base classes, or the role and those it extends. Empty for a plain object. */
  readonly names: readonly string[]
  readonly fields: ReadonlyMap<string, Shape>
  /** Set for the fake of an interface or a role, which stands for any object that has its fields. */
  readonly isOpen: boolean
  /** For an Observable, what a subscription got from it. It is left out if none got anything. */
  readonly emissions?: Emissions | undefined
}

/** The two types in `Observable<string, HttpError>`. Each is `never` if the subscription got no such thing. */
export interface Emissions {
  readonly values: Shape
  readonly error: Shape
}

/** The class name that takes `Emissions` in angle brackets. */
export const OBSERVABLE = 'Observable'

export interface Container {
  readonly kind: 'container'
  readonly name: 'Array' | 'Set' | 'Map' | 'Promise'
  /** The shape of the contents. A `Map` has two: that of its keys, and that of its values. */
  readonly of: readonly Shape[]
}

/** One of several shapes. An empty container holds the union with no options, which prints as `never`. */
interface Union {
  readonly kind: 'union'
  readonly options: readonly Shape[]
}

export type Shape = Atom | ObjectShape | Container | Union

/** `brief` leaves out what a reader needn't see: an instance's base classes and members. */
export type Detail = 'brief' | 'full'

const ATOM_BY_NAME = new Map(ATOMS.map((name): [string, Atom] => [name, { kind: 'atom', name }]))

/** The atom of this name, or `undefined` for any other word. */
export function atomNamed(name: string): Atom | undefined {
  return ATOM_BY_NAME.get(name)
}

export const atom = atomNamed as (name: Atom['name']) => Atom
export const UNKNOWN: Atom = atom('unknown')
export const UNDEFINED: Atom = atom('undefined')
export const NEVER: Shape = { kind: 'union', options: [] }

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

/** Whether the shape says, at any depth, what an Observable emits. */
export function hasEmissions(shape: Shape): boolean {
  if (shape.kind === 'atom') return false
  if (shape.kind === 'object')
    return shape.emissions !== undefined || [...shape.fields.values()].some(hasEmissions)
  return (shape.kind === 'union' ? shape.options : shape.of).some(hasEmissions)
}

/** The union of the shapes: flattened, sorted and without repeats. */
export function unionOf(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0] as Shape
  const distinct = new Map(shapes.flatMap(optionsOf).map((shape) => [printShape(shape, 'full'), shape]))
  const options = sortedByKey(distinct).map(([, shape]) => shape)
  return options.length === 1 ? (options[0] as Shape) : { kind: 'union', options }
}

export const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/u
const ONE_WORD = new RegExp(`^${WORD.source}$`, 'u')

/** The words that the grammar reserves. A class of such a name is written `class "string"`. */
const RESERVED: readonly string[] = [
  ...ATOMS,
  ...['object', 'never', 'void', 'any', 'class', 'true', 'false', 'throws', 'rejects'],
  ...['Object', 'Function', 'Array', 'Set', 'Map', 'Promise'],
]

/**
 * Quotes a key that is no identifier. ASCII is tried first, since the Unicode pattern takes milliseconds to compile.
 */
export function printKey(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) || ONE_WORD.test(key) ? key : JSON.stringify(key)
}

function printName(name: string): string {
  return printKey(name) === name && !RESERVED.includes(name) ? name : `class ${JSON.stringify(name)}`
}

export function printObservable({ values, error }: Emissions, printType: (type: Shape) => string): string {
  const types = optionsOf(error).length > 0 ? [values, error] : [values]
  return `${OBSERVABLE}<${types.map(printType).join(', ')}>`
}

function printObjectParts({ names, fields, isOpen, emissions }: ObjectShape, detail: Detail): string[] {
  const observable = emissions && printObservable(emissions, (type) => printShape(type, detail))
  if (detail === 'brief' && observable) return [observable]
  if (detail === 'brief' && names[0] !== undefined) return [printName(names[0])]
  const parts = observable
    ? [...names.filter((name) => name !== OBSERVABLE).map(printName), observable]
    : names.map(printName)
  if (isOpen) parts.unshift('object')
  const listed = Array.from(fields, ([key, field]) => `${printKey(key)}: ${printShape(field, detail)}`).join(
    ', ',
  )
  if (listed || parts.length === 0) parts.push(listed ? `{ ${listed} }` : '{}')
  return parts
}

function printArray(item: Shape, detail: Detail): string {
  if (item.kind === 'union' && item.options.length === 0) return '[]'
  const parts = item.kind === 'object' ? printObjectParts(item, detail) : printOptions(item, detail)
  return parts.length > 1 ? `(${parts.join(item.kind === 'object' ? ' & ' : ' | ')})[]` : `${parts[0]}[]`
}

function printOptions(shape: Shape, detail: Detail): string[] {
  return [...new Set(optionsOf(shape).map((option) => printShape(option, detail)))].sort(byText)
}

export function printShape(shape: Shape, detail: Detail = 'brief'): string {
  switch (shape.kind) {
    case 'atom':
      return shape.name
    case 'object':
      return printObjectParts(shape, detail).join(' & ')
    case 'union':
      return printOptions(shape, detail).join(' | ') || 'never'
    case 'container':
      return shape.name === 'Array'
        ? printArray(shape.of[0] as Shape, detail)
        : `${shape.name}<${shape.of.map((part) => printShape(part, detail)).join(', ')}>`
  }
}
