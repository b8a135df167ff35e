// How a call ended, once its promise has.
import { print } from '../values/print.js'
import { container, UNKNOWN, type Shape } from './shape.js'
import type { Ending } from './signature.js'

export interface Result {
  readonly kind: 'returned' | 'resolved' | 'threw' | 'rejected' | 'pending'
  readonly value: unknown
}

export function endingOf({ kind, value }: Result, shapeOf: (value: unknown) => Shape): Ending {
  const shape = kind === 'pending' ? UNKNOWN : shapeOf(value)
  if (kind === 'threw' || kind === 'rejected') return { kind: VERBS[kind], shape }
  return { kind: 'returns', shape: kind === 'returned' ? shape : container('Promise', shape) }
}

const VERBS = { returned: 'returns', resolved: 'resolves', threw: 'throws', rejected: 'rejects' } as const

export function describeResult(result: Result | undefined): string {
  return result && result.kind !== 'pending' ? ` ${VERBS[result.kind]} ${print(result.value)}` : ''
}
