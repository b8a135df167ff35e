import { Declined, type Gateway } from './gateway.js'
import type { Orders } from './orders.js'

export async function pay(gateway: Gateway, orders: Orders, order: number, cents: number): Promise<boolean> {
  if (orders.receiptOf(order) !== null) return true
  try {
    orders.markPaid(order, (await gateway.charge(cents)).id)
    return true
  } catch (error) {
    if (error instanceof Declined) return false
    throw error
  }
}
