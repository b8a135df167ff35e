import { shared } from '../base/shared-state.js'
import type { Site } from '../base/site.js'
import type { Answer } from './answers.js'
import type { Call, Outcome } from './call.js'

/** Hears of every recorded call, while a reporter collects contracts. */
export interface CallListener {
  /** The place from which `entry` was called. */
  siteOf(entry: Function): Site
  /** Comes before the answer is given, with the real arguments. What it returns hears how the call ended. */
  called(
    call: Call,
    args: readonly unknown[],
    answer: Answer | undefined,
  ): ((outcome: Outcome) => void) | undefined
}

export const listening = shared('listening', (): { listener: CallListener | undefined } => ({
  listener: undefined,
}))
