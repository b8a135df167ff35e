// With core alone, what happens outside `beginTest` and `endTest` is at module level.
import { verify, verifyOrder } from '@truefake/core'
import { expect, test } from 'vitest'
import { checkSequences } from './sequences.js'

test('random sequences agree with the naive model, through verify', () => {
  const untried = checkSequences({
    negates: false,
    received: (subject, sentence) => verify(subject).received(...sentence),
    neverReceived: (subject, sentence) => verify(subject).neverReceived(...sentence),
    receivedTimes: (subject, sentence) => verify(subject).receivedTimes(...sentence),
    nothingElse: (subject) => verify(subject).receivedNothingElse(),
    inOrder: (calls) => verifyOrder(...calls),
  })
  expect(untried).toEqual([])
})
