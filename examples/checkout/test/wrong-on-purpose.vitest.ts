import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Checkout, Gateway, type Mailer } from '../src/checkout'

test('fails on purpose: the tag is "receipt", not "invoice"', async () => {
  const [gateway, mailer] = [fake(Gateway), fake<Mailer>('Mailer')]
  stub(gateway, 'charge').andResolve({ id: 'r1' })

  await new Checkout(gateway, mailer).pay({ customer: 'ann', prices: [500] })

  expect(mailer).toHaveReceived('send', 'ann', { subject: 'Receipt r1', tags: ['invoice'] })
})
