import '@truefake/vitest'
import { expect, test } from 'vitest'
import { EmailNotifier, SmsNotifier } from '../src/channels.js'
import { Notifier } from '../src/notifier.js'

test('email plays the role', () => {
  expect(new EmailNotifier()).toImplement(Notifier)
})

test('SMS plays the role', () => {
  expect(new SmsNotifier()).toImplement(Notifier)
})
