// A signature describes one call by its shapes: `Item#save(string, { id: number })=>boolean`.
import { JSON } from '../../base/built-ins.js'
import type { ParsedMember } from '../../reflection/member-names.js'
import { isAtom, printKey, printShape, type Container, type Detail, type Shape } from './shape.js'

/** The subject and the member that was called. */
export interface Target {
  readonly subject: string
  readonly isStatic: boolean
  readonly access: ParsedMember['access']
  /** The member's name. It is empty for construction and for the call of a function. */
  readonly key: string
}

/** How a call ends. A promise that resolves counts as `returns`, with the shape `Promise<…>`. */
export interface Ending {
  readonly kind: 'returns' | 'throws' | 'rejects'
  readonly shape: Shape
}

export interface Signature extends Target {
  readonly args: readonly Shape[]
  /** Undefined if the signature does not say how the call ends. */
  readonly ending: Ending | undefined
}

/** Whether the ending is `Promise<unknown>`, which allows a promise to resolve or to reject. */
export function isAnyPromise({ kind, shape }: Ending): boolean {
  return (
    kind === 'returns' &&
    shape.kind === 'container' &&
    shape.name === 'Promise' &&
    isAtom(shape.of[0], 'unknown')
  )
}

/** Drops the trailing `undefined`s, which equal omitted arguments. */
export function withoutOmitted(args: readonly Shape[]): readonly Shape[] {
  return args.slice(0, args.findLastIndex((shape) => !isAtom(shape, 'undefined')) + 1)
}

function printSubject(subject: string): string {
  return subject.split('.').every((part) => printKey(part) === part) && subject !== 'new'
    ? subject
    : JSON.stringify(subject)
}

export function printTarget({ subject, isStatic, access, key }: Target): string {
  const owner = printSubject(subject) + (isStatic ? '.' : '#')
  if (access === 'call') return owner
  if (access === 'new') return `${owner}new`
  return access === 'method'
    ? owner + (key === 'new' ? '"new"' : printKey(key))
    : `${owner}${access} ${printKey(key)}`
}

export function printEnding(kind: Ending['kind'], shape: string): string {
  return kind === 'returns' ? `=>${shape}` : ` ${kind} ${shape}`
}

export function printArguments(access: Target['access'], args: readonly string[]): string {
  return access === 'get' ? '' : `(${args.join(', ')})`
}

export function printSignature(signature: Signature, detail: Detail = 'brief'): string {
  const { access, args, ending } = signature
  const shapes = args.map((shape) => printShape(shape, detail))
  const end = ending ? printEnding(ending.kind, printShape(ending.shape, detail)) : ''
  return printTarget(signature) + printArguments(access, shapes) + end
}

// How `toFulfill` and the report name a part of a call.

/** How a message describes the shape `unknown`. */
export const UNSEEN = 'unseen (behind a getter, in a promise that was never awaited, or past a limit)'

export function pathTo(path: string, key: string): string {
  return `${path}${path && '.'}${printKey(key)}`
}

/** The step that a path takes into a container: `[]`, `[key]`, `[value]`, or none for a promise. */
export function stepInto({ name }: Container, index: number): string {
  return name === 'Promise' ? '' : name !== 'Map' ? '[]' : index === 0 ? '[key]' : '[value]'
}

/** The steps that a path takes into an Observable: to its values, and to its error. */
export const EMITTED = '[emitted]'
export const ERROR = '[error]'

/** Names a part of a call, as in `id of the answer`. `argument` counts from 1, and is undefined for the ending. */
export function describePlace(argument: number | undefined, path: string, { ending }: Signature): string {
  const whole = argument ? `argument ${argument}` : ending?.kind === 'returns' ? 'the answer' : 'the error'
  return path ? `${path} of ${whole}` : whole
}
