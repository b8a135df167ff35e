import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Notifier } from '../src/notifier.js'
import { remind } from '../src/reminders.js'

test('the consumer reports who was not reached', () => {
  const notifier = fake(Notifier)
  stub(notifier, 'notify').andReturn(true, false)

  expect(remind(notifier, ['ann', 'bob'])).toEqual(['bob'])
  expect(notifier).toHaveReceived('notify').twice()
})
