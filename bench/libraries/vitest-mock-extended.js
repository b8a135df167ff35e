import { mock } from 'vitest-mock-extended'
import { checkCalls, checkOut, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = mock()
  shop.price.calledWith('tea').mockReturnValue(3)
  shop.price.calledWith('cake').mockReturnValue(5)
  const total = checkOut(shop)
  checkCalls(shop.price.mock.calls, times, 'tea')
  checkCalls(shop.save.mock.calls, 1, savedOrder())
  return total
}

export function create() {
  const double = mock()
  return {
    double,
    answer: (argument, value) => double.send.calledWith(argument).mockReturnValue(value),
    check: (times, ...args) => checkCalls(double.send.mock.calls, times, ...args),
  }
}
