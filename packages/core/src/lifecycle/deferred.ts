// A deferred check holds a failure that can't be thrown where it arises, or that may be swallowed there.
import { Map, nodeBuiltin, Promise, String, type AsyncContext } from '../base/built-ins.js'
import { UsageError, VerificationError } from '../base/errors.js'
import { framesOf, parseFrames } from '../base/stacks.js'
import { isObject } from '../reflection/reflection.js'
import type { Origin } from '../state/call-types.js'
import { withFrames } from '../state/entry.js'
import { runState } from '../state/run-state.js'
import type { DeferredCheck, TestResult } from '../state/test-types.js'
import { plural } from '../text/words.js'
import { currentScope, currentTest, isOpen } from './current.js'

/** This promise is made at load time, so that node:test blames no test for an error that is chained to it. */
const outsideEveryTest = Promise.resolve()

function keepAsyncContext(): AsyncContext | undefined {
  const hooks = nodeBuiltin('node:async_hooks')
  const context = hooks && new hooks.AsyncResource('truefake')
  // A destroyed resource keeps its context, and no runner reports it as a leak.
  context?.emitDestroy()
  return context
}

/** On Node 24, node:test blames the test in whose async context `then` was called, wherever the promise was made. */
const contextAtLoad = keepAsyncContext()

/** Gives the check to its test, or else to the scope or the file. Returns false where nothing would ever run it. */
export function defer(check: DeferredCheck, double: Origin): boolean {
  const test = currentTest(double)
  const scope = currentScope(test)
  const holder = test ?? (scope && isOpen(scope) ? scope : runState.file?.open ? runState.file : undefined)
  holder?.deferred.push(check)
  return holder !== undefined
}

export function isDeferred(error: unknown): boolean {
  return runState.deferredErrors.has(error as object)
}

/** The check for an error that is also thrown where it arises. */
export function failureCheck(error: Error): DeferredCheck {
  runState.deferredErrors.add(error)
  return { kind: 'failure', wasThrown: true, collect: () => error }
}

/** A check may throw, as when it runs the user's predicate. That is a failure too, and must not stop the clean-up. */
function runCheck(check: DeferredCheck, result: TestResult): Error | undefined {
  try {
    return check.collect(result)
  } catch (error) {
    return isObject(error) && 'message' in error ? (error as Error) : new Error(String(error))
  }
}

/** Gives the failures of the checks. One message from one line counts once, even if code retried the call. */
export function runChecks(deferred: readonly DeferredCheck[], result: TestResult = {}): Error[] {
  const errors = deferred.flatMap((check) => runCheck(check, result) ?? [])
  if (errors.length < 2) return errors
  return [...new Map(errors.map((error) => [`${error.message}\n${framesOf(error)[0]}`, error])).values()]
}

const MAX_FURTHER = 5

/** The text that adds an error to the message of another. */
export function describeFurther(error: Error): string {
  const place = parseFrames(error)[0]?.place
  return `Also${place ? `, from ${place}` : ''}:\n${error.message}`
}

/** Makes one error for the runner: the first, with the others added to its message. */
export function combine(errors: readonly Error[], preface?: string): Error | undefined {
  const [first, ...others] = errors
  if (!first || (others.length === 0 && !preface)) return first
  const further = others.slice(0, MAX_FURTHER).map(describeFurther)
  if (others.length > MAX_FURTHER) further.push(`And ${plural(others.length - MAX_FURTHER, 'more failure')}.`)
  const message = [preface, first.message, ...further].filter(Boolean).join('\n\n')
  const combined =
    first instanceof VerificationError ? new VerificationError(message, first) : new UsageError(message)
  return withFrames(combined, framesOf(first))
}

export const NO_CERTAIN_TEST = 'No single test is certain to have caused this failure, so it fails the file.'

// This function is taken at load time, before a test can install fake timers.
const { queueMicrotask } = globalThis as { queueMicrotask?: (job: () => void) => void }

/** Throws the error as an uncaught exception where it can, because Mocha ignores an unhandled rejection. */
function throwUncaught(error: Error): void {
  let isThrown = false
  const fail = (): void => {
    if (isThrown) return
    isThrown = true
    throw error
  }
  // Should the timers have been fake when we were loaded, the job never runs, and the promise rejects instead.
  const failSoon = (): void => void outsideEveryTest.then(() => queueMicrotask?.(fail)).then(fail)
  if (contextAtLoad) contextAtLoad.runInAsyncScope(failSoon)
  else failSoon()
}

/** Fails the test file at its end. Where no adapter is going to end the file, an uncaught exception fails the run. */
export function failFile(errors: readonly Error[]): void {
  if (runState.file?.open) {
    runState.file.deferred.push(...errors.map(failureCheck))
    return
  }
  const error = combine(errors, NO_CERTAIN_TEST)
  if (error) throwUncaught(error)
}
