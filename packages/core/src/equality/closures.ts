// An instance that makes functions for itself, as an AWS command does, equals no other. Nor does a request whose body
// can't be read. A negation about one of those can't fail.
import { runState } from '../state/run-state.js'

/** Asked after `matches` has said no. If only such a difference made it, gives the reason and the remedy. */
export function differsOnlyByClosures(matches: () => boolean): string | undefined {
  if (!runState.closures.wereMet || runState.closures.overlooked) return undefined
  const overlooked: string[] = (runState.closures.overlooked = [])
  try {
    return matches() ? overlooked[0] : undefined
  } finally {
    runState.closures.overlooked = undefined
  }
}
