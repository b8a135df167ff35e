import { expect, test } from 'vitest'
import { newMailer } from './helper.js'

test('a double from a helper', () => {
  const mailer = newMailer()
  mailer.isUp.mockReturnValue(true)
  expect(mailer.isUp()).toBe(true)
})
