import { witness } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Orders } from '../src/orders.js'

test('an order has a receipt once it is paid', () => {
  const orders = witness(new Orders())
  expect(orders.receiptOf(1)).toBeNull()

  orders.markPaid(1, 'secret-receipt')

  expect(orders.receiptOf(1)).toBe('secret-receipt')
})
