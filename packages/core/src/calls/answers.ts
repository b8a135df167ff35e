// What each kind of answer does, and how it reads. Answers run as the user's code does, so they use no
// built-in that a test might be watching.
import { apply, construct } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { isErrorClass, type AnyFunction } from '../reflection/reflection.js'
import type { Answer, Call } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { describeCall } from '../text/print-call.js'
import { print, printList } from '../text/print.js'
import { intended, runBody } from './bodies.js'
import { isPromiseLike } from './promises.js'

const { then } = Promise.prototype

interface Source {
  readonly entry: Function
  readonly original: AnyFunction | undefined
}

function errorOf({ error, args }: { readonly error: unknown; readonly args: readonly unknown[] }): unknown {
  return intended(inMode('internal', () => isErrorClass(error)) ? construct(error as Function, args) : error)
}

function lastCallback(call: Call, args: readonly unknown[], method: string, entry: Function): AnyFunction {
  const callback = args.findLast((value) => typeof value === 'function')
  if (callback) return callback as AnyFunction
  const misuse = new UsageError(
    `${method} calls the last function argument, but ${call.double.name} received ${describeCall(call)}, which has none. ` +
      'Narrow the stub with .with(…), or use andCall to reach a callback inside an object.',
  )
  throw placeAt(misuse, siteOf(entry))
}

function yieldEach(
  lists: readonly (readonly unknown[])[],
  call: Call,
  args: unknown[],
  entry: Function,
): unknown {
  const method = lists.length === 1 ? 'andYield' : 'andYieldEach'
  const find = (): AnyFunction => inMode('internal', () => lastCallback(call, args, method, entry))
  const callback = runBody(call, find, []) as AnyFunction
  const results: unknown[] = []
  for (let at = 0; at < lists.length; at++) {
    results[at] = runBody(call, () => apply(callback, undefined, lists[at] as unknown[]), args)
  }
  return inMode('internal', () => lastOf(results))
}

/** An async callback's earlier runs are waited for too, so that neither their work nor their errors are lost. */
function lastOf(results: readonly unknown[]): unknown {
  return results.slice(0, -1).some(isPromiseLike)
    ? Promise.all(results).then((values) => values[values.length - 1])
    : results.at(-1)
}

/** `await` ignores what a fake's `then` returns, and waits for one of the handlers to be called. */
function promised(promise: Promise<unknown>, { double, member }: Call, args: unknown[]): unknown {
  const hasHandler = typeof args[0] === 'function' || typeof args[1] === 'function'
  return member === 'then' && double.kind === 'fake' && hasHandler ? apply(then, promise, args) : promise
}

/** What the real member throws is its own behaviour, also where that is a failed assertion. */
function callOriginal(original: AnyFunction, self: unknown, args: unknown[]): unknown {
  try {
    return apply(original, self, args)
  } catch (error) {
    throw intended(error)
  }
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
      return promised(resolved(answer.value), call, args)
    case 'throw':
      throw errorOf(answer)
    case 'reject':
      return promised(rejected(errorOf(answer)), call, args)
    case 'call':
      return runBody(call, answer.body, args)
    case 'yield':
      return yieldEach(answer.lists, call, args, source.entry)
    case 'original':
      return apply(original, call.self, args)
    case 'wrap': {
      const bound = (...passed: unknown[]): unknown => callOriginal(original, call.self, passed)
      return runBody(
        call,
        answer.body,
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
      return `yields ${describeLists(answer.lists)}`
    case 'original':
      return 'calls the original'
    case 'wrap':
      return 'wraps the original'
  }
}

const MAX_ANSWERS = 4

function describeLists(lists: readonly (readonly unknown[])[]): string {
  const shown = lists.slice(0, MAX_ANSWERS).map((values) => `(${printList(values)})`)
  if (lists.length > MAX_ANSWERS) shown.push(`${lists.length - MAX_ANSWERS} more`)
  return shown.join(' and ') || 'nothing'
}

export function describeAnswers(answers: readonly Answer[]): string {
  const shown = answers.slice(0, MAX_ANSWERS).map(describeAnswer)
  return (answers.length > MAX_ANSWERS ? [...shown, `${answers.length - MAX_ANSWERS} more`] : shown).join(
    ', then ',
  )
}
