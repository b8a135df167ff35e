import { arg, call, fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Checkout, Declined, Gateway, type Mailer } from '../src/checkout'

const cart = { customer: 'ann', prices: [200, 300] }

test('charges the total, and then mails a receipt', async () => {
  const gateway = fake.strict(Gateway)
  const mailer = fake<Mailer>('Mailer')
  stub(gateway, 'charge').with(500, 'EUR').andResolve({ id: 'r1' })

  await new Checkout(gateway, mailer).pay(cart)

  expect(mailer)
    .toHaveReceived('send', 'ann', arg.including({ subject: 'Receipt r1' }))
    .once()
  expect([call(gateway, 'charge'), call(mailer, 'send')]).toHaveHappenedInOrder()
})

test('warns of a declined card, and mails nothing', async () => {
  const gateway = fake(Gateway)
  const mailer = fake<Mailer>('Mailer')
  stub(gateway, 'charge').andReject(Declined, 'no funds')
  stub(console, 'warn').andReturn()

  await new Checkout(gateway, mailer).pay(cart)

  expect(console).toHaveReceived('warn', 'Declined: no funds').once()
  expect(mailer).not.toHaveReceived('send')
})
