// `untilReceived`, which waits for a call without a timer.
import { Promise } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { limitedSiteOf } from '../base/stacks.js'
import { heldRecorderOf } from '../interop/held.js'
import { currentTest } from '../lifecycle/current.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { Pattern, Wait } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import type { Observer } from '../state/observer-types.js'
import { addObserver } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { quoteMember } from '../text/words.js'
import type { RecordedCall, WaitingQuery } from './assertion-types.js'
import { patternOfQuery } from './function-subject.js'
import { recordedCallsOf } from './queries.js'
import { searchFor, type AssertionSubject } from './subject.js'

/** Any call wakes every wait, since a member's calls may also arrive through a function fake that it holds. */
const waking: Observer = {
  name: 'waits',
  called() {
    for (const wait of runState.waits) wait.wake?.()
  },
  testRetired(test) {
    for (const wait of runState.waits) if (wait.test === test) runState.waits.delete(wait)
  },
}

function refuseRunnersMock({ double, member }: Pattern): void {
  const holder = double as AssertionSubject
  if (!isRunnersMock(heldRecorderOf(holder, member))) return
  const canBeWatched = holder.kind === 'real' && !isRunnersMock(holder.object)
  throw new UsageError(
    "untilReceived can't wait for a call of the runner's mock. Use a fakeFunction() in its place" +
      (canBeWatched ? `, or call spy(holder, ${quoteMember(member)}) before the code runs.` : '.'),
  )
}

/** Searches after each call, and not during it, so that no matcher runs inside the code under test. */
async function firstMatch(wait: Wait, subject: unknown): Promise<RecordedCall> {
  try {
    for (;;) {
      const [found] = enter(untilReceived, () => {
        const search = searchFor(wait.pattern)
        return recordedCallsOf({ ...search, matches: search.matches.slice(0, 1) }, subject)
      })
      if (found) return found
      await new Promise<void>((wake) => (wait.wake = wake))
    }
  } finally {
    enter(untilReceived, () => runState.waits.delete(wait))
  }
}

/**
 * Gives the first matching call, at once if there has been one. It needs no timer. If the test times out, a note says
 * what came instead.
 *
 * @example
 * await untilReceived(mailer, 'send', 'ann')
 */
export const untilReceived = ((subject: unknown, ...rest: unknown[]): Promise<RecordedCall> =>
  enter(untilReceived, () => {
    const pattern = patternOfQuery(subject, rest)
    refuseRunnersMock(pattern)
    const test = currentTest(pattern.double) ?? currentTest()
    const wait: Wait = { pattern, test, site: limitedSiteOf(untilReceived, 1) }
    runState.waits.add(wait)
    addObserver(waking)
    return firstMatch(wait, subject)
  })) as WaitingQuery
