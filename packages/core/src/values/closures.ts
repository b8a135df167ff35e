// An instance that makes functions for itself, as an AWS command does, equals no other. A negation about one can't fail.
import { shared } from '../base/shared-state.js'

interface Closures {
  /** Some comparison has come upon such functions. Until then, no negation needs a second look. */
  wereMet: boolean
  /** Set while they count as equal. It collects the names of the classes that hold them. */
  overlooked: string[] | undefined
}

export const closures = shared('closures', (): Closures => ({ wereMet: false, overlooked: undefined }))

export function explainClosures(className: string): string {
  return (
    `Each ${className} holds functions of its own, so no two are equal. ` +
    `Match its data with arg.ofType(${className}, { … }).`
  )
}

/**
 * Asked after `matches` has said no. If it says yes once each instance's own closures are overlooked, this gives the
 * name of that class.
 */
export function differsOnlyByClosures(matches: () => boolean): string | undefined {
  if (!closures.wereMet || closures.overlooked) return undefined
  const overlooked: string[] = (closures.overlooked = [])
  try {
    return matches() ? overlooked[0] : undefined
  } finally {
    closures.overlooked = undefined
  }
}
