// Hears the errors that the engine throws, caught or not. Only a debugger is told of a caught error.
import { Session, type Debugger } from 'node:inspector'
import { GLOBAL_KEY } from '../keys.js'
import { plan } from '../run-directory.js'
import { callsByAnswer, running, type Call, type Test } from './file-log.js'
import { captureStack, dropWhile, projectFrame } from './stacks.js'

const ENGINE_ERROR =
  /^(?:TypeError|ReferenceError): .*(?:Cannot (?:read|set|destructure|convert undefined|use 'in'|access)|is not (?:a function|a constructor|(?:async )?iterable|defined)).*/
const STACK_DEPTH = 16
/** Each pause takes about a millisecond. Past this many in one test, the debugger is off until a later test calls a mock. */
const MOST_PAUSES = 200

let session: Session | undefined
let pauses: { readonly test: Test | undefined; count: number } = { test: undefined, count: 0 }

/** The debugger slows a process, so it starts only when the code under test has called a mock during a test. */
export function watchCrashes(): void {
  const test = running.log?.test
  if (!plan?.watchesCrashes || !test) return
  if (pauses.test !== test) pauses = { test, count: 0 }
  if (session || pauses.count > MOST_PAUSES) return
  session = new Session()
  session.connect()
  session.on('Debugger.paused', paused)
  session.post('Debugger.enable', { maxScriptsCacheSize: 0 })
  session.post('Debugger.setBlackboxPatterns', { patterns: ['node_modules', '^node:'] })
  session.post('Debugger.setPauseOnExceptions', { state: 'all' })
}

export function stopWatchingCrashes(): void {
  session?.disconnect()
  session = undefined
}

/** Runs on top of the code that threw, so that code's frames are on this function's stack. */
function paused({ params }: { params: Debugger.PausedEventDataType }): void {
  const { description }: { description?: string } = params.data ?? {}
  const message = ENGINE_ERROR.exec(description ?? '')?.[0]
  if (message) {
    const sites = dropWhile(captureStack(paused, STACK_DEPTH), (site) =>
      /^node:/.test(site.getFileName() ?? ''),
    )
    const isInBuiltIn = !sites[0]?.getFileName()
    const thrower = sites[isInBuiltIn ? 1 : 0]
    if (thrower && projectFrame(thrower)) {
      running.log?.addCrash({
        message,
        isInBuiltIn,
        call: callThatGave(message, params.callFrames[0]),
        stack: sites.flatMap((site) => projectFrame(site) ?? []),
      })
    }
  }
  const test = running.log?.test
  if (pauses.test !== test) pauses = { test, count: 0 }
  if (++pauses.count > MOST_PAUSES) stopWatchingCrashes()
  else session?.post('Debugger.resume')
}

let receiver: unknown

/** The paused code calls this, to hand over a value that the debugger alone could only describe. */
export function takeReceiver(value: unknown): void {
  receiver = value
}

/** For "this.client.send is not a function": the call whose answer held `this.client`, however far that has travelled. */
function callThatGave(message: string, frame: Debugger.CallFrame | undefined): Call | undefined {
  const expression = /^TypeError: ([\w$.]+)\.[\w$]+ is not a function$/.exec(message)?.[1]
  if (!expression || !frame) return undefined
  const where = { callFrameId: frame.callFrameId, silent: true }
  // A session in the same thread answers at once. The first look makes sure that no getter has a side effect.
  let isPure = false
  session?.post(
    'Debugger.evaluateOnCallFrame',
    { ...where, expression, throwOnSideEffect: true },
    (error, result) => {
      isPure = !error && !result.exceptionDetails
    },
  )
  if (!isPure) return undefined
  session?.post('Debugger.evaluateOnCallFrame', {
    ...where,
    expression: `globalThis[Symbol.for('${GLOBAL_KEY}')]().takeReceiver(${expression})`,
  })
  const call = callsByAnswer.get(receiver as object)
  receiver = undefined
  return call
}
