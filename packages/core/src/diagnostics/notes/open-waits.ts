// The note on an `untilReceived` whose call never came.
import { summariseCalls } from '../../assertions/received-failure.js'
import { searchFor } from '../../assertions/subject.js'
import { runState } from '../../state/run-state.js'
import type { FailedTest, Note } from './failed-test.js'
import { codeOf, placeOf } from './wording.js'

export function openWaits({ test }: FailedTest): Note[] {
  return [...runState.waits]
    .filter((wait) => wait.test === test)
    .map(({ pattern, site }) => ({
      lines: [
        `The test was still waiting for ${codeOf(pattern.double, pattern.member, pattern.args)}${placeOf(site)}.`,
        ...summariseCalls(searchFor(pattern), true).text.split('\n'),
      ],
    }))
}
