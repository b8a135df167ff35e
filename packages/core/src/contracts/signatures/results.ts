// How a call ended, once its promise has.
import { print } from '../../text/print.js'
import { container, UNKNOWN, type Shape } from './shape.js'
import type { Ending } from './signature.js'

export interface Result {
  readonly kind: 'returned' | 'resolved' | 'threw' | 'rejected' | 'pending'
  readonly value: unknown
}

function kindOfEnding(kind: Result['kind']): Ending['kind'] {
  return kind === 'threw' || kind === 'rejected' ? VERBS[kind] : 'returns'
}

function isPromised(kind: Result['kind']): boolean {
  return kind === 'resolved' || kind === 'pending'
}

export function endingOf({ kind, value }: Result, shapeOf: (value: unknown) => Shape): Ending {
  const shape = kind === 'pending' ? UNKNOWN : shapeOf(value)
  return { kind: kindOfEnding(kind), shape: isPromised(kind) ? container('Promise', shape) : shape }
}

const VERBS = { returned: 'returns', resolved: 'resolves', threw: 'throws', rejected: 'rejects' } as const

export function describeResult(result: Result | undefined): string {
  return result && result.kind !== 'pending' ? ` ${VERBS[result.kind]} ${print(result.value)}` : ''
}
