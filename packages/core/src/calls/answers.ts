// What each kind of answer does, and how it reads. Answers run as the user's code does, so they use no
// built-in that a test might be watching.
import { UsageError } from '../base/errors.js'
import { apply, construct, inMode } from '../base/mode.js'
import { enter } from '../base/site.js'
import { isErrorClass, type AnyFunction } from '../values/kinds.js'
import { describeCall } from '../values/print-call.js'
import { print, printList } from '../values/print.js'
import type { Call } from './call.js'

export type Answer =
  | { readonly kind: 'return' | 'resolve'; readonly value: unknown }
  | { readonly kind: 'throw' | 'reject'; readonly error: unknown; readonly args: readonly unknown[] }
  | { readonly kind: 'call' | 'wrap'; readonly body: AnyFunction }
  | { readonly kind: 'yield'; readonly values: readonly unknown[] }
  | { readonly kind: 'original' }

interface Source {
  readonly entry: Function
  readonly original: AnyFunction | undefined
}

function errorOf({ error, args }: { readonly error: unknown; readonly args: readonly unknown[] }): unknown {
  return inMode('internal', () => isErrorClass(error)) ? construct(error as Function, args) : error
}

function lastCallback(call: Call, args: readonly unknown[]): AnyFunction {
  const callback = args.findLast((value) => typeof value === 'function')
  if (callback) return callback as AnyFunction
  throw new UsageError(
    `andYield calls the last function argument, but ${call.double.name} received ${describeCall(call)}, which has none. ` +
      'Narrow the stub with .with(…), or use andCall to reach a callback inside an object.',
  )
}

export async function resolved(value: unknown): Promise<unknown> {
  return value
}

async function rejected(error: unknown): Promise<never> {
  throw error
}

export function giveAnswer(answer: Answer, source: Source, call: Call, args: unknown[]): unknown {
  const original = source.original as AnyFunction
  switch (answer.kind) {
    case 'return':
      return answer.value
    case 'resolve':
      return resolved(answer.value)
    case 'throw':
      throw errorOf(answer)
    case 'reject':
      return rejected(errorOf(answer))
    case 'call':
      return apply(answer.body, call.self, args)
    case 'yield':
      return apply(
        enter(source.entry, () => lastCallback(call, args)),
        undefined,
        answer.values,
      )
    case 'original':
      return apply(original, call.self, args)
    case 'wrap': {
      const bound = (...passed: unknown[]): unknown => apply(original, call.self, passed)
      return apply(
        answer.body,
        call.self,
        inMode('internal', () => [bound, ...args]),
      )
    }
  }
}

function describeAnswer(answer: Answer): string {
  switch (answer.kind) {
    case 'return':
    case 'resolve':
      return `${answer.kind}s ${print(answer.value)}`
    case 'throw':
    case 'reject':
      return `${answer.kind}s ${isErrorClass(answer.error) ? `${answer.error.name}(${printList(answer.args)})` : print(answer.error)}`
    case 'call':
      return `calls ${print(answer.body)}`
    case 'yield':
      return `yields (${printList(answer.values)})`
    case 'original':
      return 'calls the original'
    case 'wrap':
      return 'wraps the original'
  }
}

const MAX_ANSWERS = 4

export function describeAnswers(answers: readonly Answer[]): string {
  const shown = answers.slice(0, MAX_ANSWERS).map(describeAnswer)
  return (answers.length > MAX_ANSWERS ? [...shown, `${answers.length - MAX_ANSWERS} more`] : shown).join(
    ', then ',
  )
}
