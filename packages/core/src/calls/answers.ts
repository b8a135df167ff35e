// What each kind of answer does, and how messages describe it. Answers run in the mode of their caller, so they
// call no built-in method that a test might be watching, except in the `internal` mode.
import { apply, construct, Promise, promiseThen } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { isErrorClass, type AnyFunction } from '../reflection/reflection.js'
import type { Answer, Call, Receiver } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { describeCall, print, printList } from '../text/print.js'
import { escapeControls } from '../text/words.js'
import { markIntended, runBody } from './bodies.js'
import { isPromiseLike } from './promises.js'

/** The error of `andThrow` or `andReject`. An error class is instantiated anew for each call. */
function errorToThrow({
  error,
  args,
}: {
  readonly error: unknown
  readonly args: readonly unknown[]
}): unknown {
  return markIntended(
    inMode('internal', () => isErrorClass(error)) ? construct(error as Function, args) : error,
  )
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
  return inMode('internal', () => lastResultOf(results))
}

/** Gives the callback's last result. If it is async, the earlier runs are awaited too, so that no error is lost. */
function lastResultOf(results: readonly unknown[]): unknown {
  return results.slice(0, -1).some(isPromiseLike)
    ? Promise.all(results).then((values) => values[values.length - 1])
    : results.at(-1)
}

/** Gives the promise. If the stubbed member is `then`, it calls the handlers too, since `await fake` waits for that. */
function deliverPromise(promise: Promise<unknown>, { double, member }: Call, args: unknown[]): unknown {
  const hasHandler = typeof args[0] === 'function' || typeof args[1] === 'function'
  return member === 'then' && double.kind === 'fake' && hasHandler
    ? apply(promiseThen, promise, args)
    : promise
}

/** Calls the real member for `andWrap`. The code under test may handle what that throws, even a failed assertion. */
function callOriginal(original: AnyFunction, self: unknown, args: unknown[]): unknown {
  try {
    return apply(original, self, args)
  } catch (error) {
    throw markIntended(error)
  }
}

export async function resolvedPromise(value: unknown): Promise<unknown> {
  return value
}

async function rejected(error: unknown): Promise<never> {
  throw error
}

/** Carries out a stub's answer: gives what the call returns, or throws. */
export function giveAnswer(answer: Answer, receiver: Receiver, call: Call, args: unknown[]): unknown {
  const original = receiver.original as AnyFunction
  switch (answer.kind) {
    case 'return':
      return answer.value
    case 'resolve':
      return deliverPromise(resolvedPromise(answer.value), call, args)
    case 'throw':
      throw errorToThrow(answer)
    case 'reject':
      return deliverPromise(rejected(errorToThrow(answer)), call, args)
    case 'call':
      return runBody(call, answer.body, args)
    case 'yield':
      return yieldEach(answer.lists, call, args, receiver.entry)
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
      return `${answer.kind}s ${isErrorClass(answer.error) ? `${escapeControls(answer.error.name)}(${printList(answer.args)})` : print(answer.error)}`
    case 'call':
      return `calls ${print(answer.body)}`
    case 'yield':
      return `yields ${describeFirst(answer.lists, (values) => `(${printList(values)})`).join(' and ') || 'nothing'}`
    case 'original':
      return 'calls the original'
    case 'wrap':
      return 'wraps the original'
  }
}

const MAX_ANSWERS = 4

/** Describes the first few items, and counts the rest. */
function describeFirst<T>(items: readonly T[], describe: (item: T) => string): string[] {
  const shown = items.slice(0, MAX_ANSWERS).map(describe)
  return items.length > MAX_ANSWERS ? [...shown, `${items.length - MAX_ANSWERS} more`] : shown
}

export function describeAnswers(answers: readonly Answer[]): string {
  return describeFirst(answers, describeAnswer).join(', then ')
}
