import { expect, test } from '@jest/globals'
import { arg, fake, stub } from '@truefake/jest'
import { Checkout, Declined, Gateway, type Mailer } from '../src/checkout'

test('a second try after a declined card mails one receipt', async () => {
  const [gateway, mailer] = [fake(Gateway), fake<Mailer>('Mailer')]
  const checkout = new Checkout(gateway, mailer)
  const message = arg.captor<{ subject: string; tags: string[] }>()
  stub(gateway, 'charge').andReject(Declined, 'no funds').andResolve({ id: 'r2' })
  stub(console, 'warn').andReturn()

  await checkout.pay({ customer: 'ann', prices: [500] })
  await checkout.pay({ customer: 'ann', prices: [500] })

  expect(gateway).toHaveReceived('charge', 500, 'EUR').twice()
  expect(mailer).toHaveReceived('send', 'ann', message).once()
  expect(message.value.subject).toBe('Receipt r2')
})
