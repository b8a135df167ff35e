// The boundary of our public functions. An error of ours that crosses it gets a stack that starts in the user's code.
import { isOurError } from '../base/errors.js'
import { framesOf, siteOf, type Site } from '../base/stacks.js'
import { runState } from './run-state.js'

/** Gives the error a stack of just these frames. */
export function withFrames<E extends Error>(error: E, frames: readonly string[]): E {
  error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n')
  runState.placedErrors.add(error)
  return error
}

/** Gives the error the stack of a place that was noted earlier. */
export function placeAt<E extends Error>(error: E, site: Site): E {
  return withFrames(error, framesOf(site))
}

/** Prepares an error to be thrown out of `entry`. If it is ours, its stack then starts at the caller of `entry`. */
export function leaving(entry: Function, error: unknown): unknown {
  if (isOurError(error) && error.name === 'UsageError') runState.usageErrorsThrown++
  return isOurError(error) && !runState.placedErrors.has(error) ? placeAt(error, siteOf(entry)) : error
}

/** Runs the work of the public function `entry` in the `internal` mode. Our errors then point to the caller of `entry`. */
export function enter<R>(entry: Function, work: () => R): R {
  const before = runState.mode
  runState.mode = 'internal'
  try {
    return work()
  } catch (error) {
    throw leaving(entry, error)
  } finally {
    runState.mode = before
  }
}

/** Changes the message of our error, in its stack too. */
export function withMessage<E extends Error>(error: E, message: string, site: Site = error): E {
  const frames = framesOf(site)
  error.message = message
  return withFrames(error, frames)
}
