// One call, by its shapes: `Item#save(string, { id: number })=>boolean`.
import type { ParsedMember } from '../../reflection/member-names.js'
import { isAtom, printKey, printShape, type Detail, type Shape } from './shape.js'

/** Whose member was called. */
export interface Target {
  readonly subject: string
  readonly isStatic: boolean
  readonly access: ParsedMember['access']
  /** Empty for construction and for the call of a function. */
  readonly key: string
}

/** A promise that resolves is returned, with its value in its shape. */
export interface Ending {
  readonly kind: 'returns' | 'throws' | 'rejects'
  readonly shape: Shape
}

export interface Signature extends Target {
  readonly args: readonly Shape[]
  /** Undefined where nothing is said about it. */
  readonly ending: Ending | undefined
}

/** `Promise<unknown>`, which may end either way. */
export function isAnyPromise({ kind, shape }: Ending): boolean {
  return (
    kind === 'returns' &&
    shape.kind === 'container' &&
    shape.name === 'Promise' &&
    isAtom(shape.of[0], 'unknown')
  )
}

/** A trailing `undefined` equals an omitted argument. */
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
