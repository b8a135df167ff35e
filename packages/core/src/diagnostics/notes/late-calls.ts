// A timer or a promise that an earlier test left behind may call a double while this one runs.
import { print } from '../../text/print.js'
import type { FailedTest, Note } from './failed-test.js'
import { codeOfCall } from './wording.js'

/** One note for each test that made such calls. */
export function lateCalls({ clues: { lateCalls: calls } }: FailedTest): Note[] {
  return calls
    .filter(({ from }, at) => calls.findIndex((other) => other.from === from) === at)
    .map(({ call, from }) => ({
      lines: [
        `${codeOfCall(call)} came from ${from.name ? `the test ${print(from.name)}` : 'an earlier test'}, which had ended.`,
        'That test left work running, such as a timer or a promise. Await it or cancel it there.',
      ],
    }))
}
