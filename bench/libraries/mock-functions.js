// The work for a library of plain mock functions. `callsOf` gives the argument lists that one has recorded.
import { checkCalls, checkOut, priceOf, savedOrder } from './shared.cjs'

export function withMockFunctions(fn, callsOf) {
  return {
    typical(times) {
      const shop = { price: fn(priceOf), save: fn() }
      const total = checkOut(shop)
      checkCalls(callsOf(shop.price), times, 'tea')
      checkCalls(callsOf(shop.save), 1, savedOrder())
      return total
    },
    create() {
      const double = { send: fn() }
      return { double, check: (times, ...args) => checkCalls(callsOf(double.send), times, ...args) }
    },
  }
}
