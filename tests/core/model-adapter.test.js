// Under an adapter, the tests of a sequence run inside the runner's own.
import '@truefake/vitest'
import { expect, test } from 'vitest'
import { checkSequences } from './sequences.js'

const that = (subject, negated) => (negated ? expect(subject).not : expect(subject))

test('random sequences agree with the naive model, with .not as the exact complement', () => {
  const untried = checkSequences({
    negates: true,
    received: (subject, sentence, negated) => that(subject, negated).toHaveReceived(...sentence),
    neverReceived: (subject, sentence) => expect(subject).toHaveReceivedTimes(0, ...sentence),
    receivedTimes: (subject, sentence, negated) => that(subject, negated).toHaveReceivedTimes(...sentence),
    nothingElse: (subject, negated) => that(subject, negated).toHaveReceivedNothingElse(),
    inOrder: (calls, negated) => that(calls, negated).toHaveHappenedInOrder(),
  })
  expect(untried).toEqual([])
})
