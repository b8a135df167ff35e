import { spy } from 'tinyspy'
import { checkCalls, checkOut, priceOf, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = { price: spy(priceOf), save: spy() }
  const total = checkOut(shop)
  checkCalls(shop.price.calls, times, 'tea')
  checkCalls(shop.save.calls, 1, savedOrder())
  return total
}

export function create() {
  const double = { send: spy() }
  return { double, check: (times, ...args) => checkCalls(double.send.calls, times, ...args) }
}
