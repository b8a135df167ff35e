import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { pay } from '../src/checkout.js'
import { Declined, Gateway } from '../src/gateway.js'
import { Orders } from '../src/orders.js'

test('a declined card leaves the order open', async () => {
  const [gateway, orders] = [fake(Gateway), fake(Orders)]
  stub(orders, 'receiptOf').andReturn(null)
  stub(gateway, 'charge').andReject(Declined, 'no funds')

  expect(await pay(gateway, orders, 7, 500)).toBe(false)
  expect(orders).not.toHaveReceived('markPaid')
})

test('a paid order is not charged again', async () => {
  const [gateway, orders] = [fake(Gateway), fake(Orders)]
  stub(orders, 'receiptOf').andReturn('r1')

  expect(await pay(gateway, orders, 7, 500)).toBe(true)
  expect(gateway).not.toHaveReceived('charge')
})
