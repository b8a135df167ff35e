import { fn } from '@vitest/spy'
import { checkCalls, checkOut, priceOf, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = { price: fn(priceOf), save: fn() }
  const total = checkOut(shop)
  checkCalls(shop.price.mock.calls, times, 'tea')
  checkCalls(shop.save.mock.calls, 1, savedOrder())
  return total
}

export function create() {
  const double = { send: fn() }
  return { double, check: (times, ...args) => checkCalls(double.send.mock.calls, times, ...args) }
}
