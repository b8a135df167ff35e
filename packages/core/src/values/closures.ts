// An instance that makes functions for itself, as an AWS command does, equals no other. Nor does a request whose body
// can't be read. A negation about one of those can't fail.
import { shared } from '../base/shared-state.js'

interface Closures {
  /** Some comparison has failed for such a reason alone. Until then, no negation needs a second look. */
  wereMet: boolean
  /** Set while such differences don't count. It collects their explanations. */
  overlooked: string[] | undefined
}

export const closures = shared('closures', (): Closures => ({ wereMet: false, overlooked: undefined }))

/** Asked after `matches` has said no. If only such a difference made it, gives the reason and the remedy. */
export function differsOnlyByClosures(matches: () => boolean): string | undefined {
  if (!closures.wereMet || closures.overlooked) return undefined
  const overlooked: string[] = (closures.overlooked = [])
  try {
    return matches() ? overlooked[0] : undefined
  } finally {
    closures.overlooked = undefined
  }
}
