// Hears the errors that the engine throws, caught or not. Only a debugger is told of a caught error.
import { Session, type Debugger } from 'node:inspector'
import { plan } from '../run-directory.js'
import { running, type Test } from './file-log.js'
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
  const description = (params.data as { description?: string } | undefined)?.description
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
        stack: sites.flatMap((site) => projectFrame(site) ?? []),
      })
    }
  }
  const test = running.log?.test
  if (pauses.test !== test) pauses = { test, count: 0 }
  if (++pauses.count > MOST_PAUSES) stopWatchingCrashes()
  else session?.post('Debugger.resume')
}
