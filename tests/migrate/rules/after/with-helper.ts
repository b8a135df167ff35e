import { stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { newMailer } from './helper.js'

test('a double from a helper', () => {
  const mailer = newMailer()
  stub(mailer.isUp).andReturn(true)
  expect(mailer.isUp()).toBe(true)
})
