// How `toFulfill` and the report name a part of a call.
import { printKey, type Container } from './shape.js'
import type { Signature } from './signature.js'

/** How a message describes the shape `unknown`. */
export const UNSEEN = 'unseen (behind a getter, in a promise that was never awaited, or past a limit)'

export function pathTo(path: string, key: string): string {
  return `${path}${path && '.'}${printKey(key)}`
}

/** The step that a path takes into a container: `[]`, `[key]`, `[value]`, or none for a promise. */
export function stepInto({ name }: Container, index: number): string {
  return name === 'Promise' ? '' : name !== 'Map' ? '[]' : index === 0 ? '[key]' : '[value]'
}

/** Names a part of a call, as in `id of the answer`. `argument` counts from 1, and is undefined for the ending. */
export function describePlace(argument: number | undefined, path: string, { ending }: Signature): string {
  const whole = argument ? `argument ${argument}` : ending?.kind === 'returns' ? 'the answer' : 'the error'
  return path ? `${path} of ${whole}` : whole
}
