import { fakeFunction, fakeModule, stub } from '@truefake/vitest'
import { expect, test, vi } from 'vitest'
import * as realMail from '../src/mail.js'
import type { formatPrice } from '../src/prices.js'

// `doMock` is not hoisted, so this file runs in Jest too. With one runner, call `fakeModule` in `vi.mock`'s factory.
const mail = fakeModule(realMail, 'mail')
vi.doMock('../src/mail.js', () => mail)

test('mails the price that was paid', async () => {
  const { sendReceipt } = await import('../src/receipts.js')
  const format = fakeFunction<typeof formatPrice>('formatPrice')
  stub(format).andReturn('€5.00')
  stub(mail, 'send').andResolve({ queued: true })

  expect(await sendReceipt('ann@example.test', 500, format)).toBe(true)
  expect(mail).toHaveReceived('send', 'ann@example.test', 'You paid €5.00.')
})
