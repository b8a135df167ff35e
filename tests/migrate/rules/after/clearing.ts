import { clearCalls, fakeFunction, reset, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'

const mailer = { send: fakeFunction('send'), isUp: fakeFunction('isUp') }

test('clearAllMocks inside a test', () => {
  mailer.send('ann')
  clearCalls(mailer.send)
  mailer.send('bob')
  expect(mailer.send).toHaveBeenCalledTimes(1)
})

test('resetAllMocks inside a test', () => {
  stub(mailer.isUp).andReturn(true)
  reset(mailer.isUp)
  expect(mailer.isUp()).toBeUndefined()
})
