import { witness } from '@truefake/vitest'
import { expect, test } from 'vitest'
import * as mail from '../src/mail.js'

const { send } = witness(mail, 'mail')

test('queues a mail', async () => {
  expect(await send('ann@example.test', 'Hello')).toEqual({ queued: true })
})

test('drops a mail without an address', async () => {
  expect(await send('ann', 'Hello')).toEqual({ queued: false })
})
