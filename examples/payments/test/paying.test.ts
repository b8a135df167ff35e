import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { pay } from '../src/checkout.js'
import { Gateway } from '../src/gateway.js'
import { Orders } from '../src/orders.js'

// Compiling removes these lines, so the report's line numbers show that it follows the source map.
interface Setting {
  gateway: Gateway
  orders: Orders
}

test('keeps the receipt', async () => {
  const { gateway, orders }: Setting = { gateway: fake(Gateway), orders: fake(Orders) }
  stub(orders, 'receiptOf').andReturn(null)
  stub(gateway, 'charge').with(500).andResolve({ id: 'r1' })

  expect(await pay(gateway, orders, 7, 500)).toBe(true)
  expect(orders).toHaveReceived('markPaid', 7, 'r1').once()
})
