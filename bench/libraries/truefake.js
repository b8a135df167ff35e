import { fake, stub, verify } from '@truefake/core'
import { checkOut, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = fake('Shop')
  stub(shop, 'price').with('tea').andReturn(3)
  stub(shop, 'price').with('cake').andReturn(5)
  const total = checkOut(shop)
  verify(shop).received('price', 'tea').exactly(times)
  verify(shop).received('save', savedOrder()).once()
  return total
}

export function create() {
  const double = fake('Mailer')
  return {
    double,
    answer: (argument, value) => stub(double, 'send').with(argument).andReturn(value),
    check: (times, ...args) => verify(double).receivedTimes(times, 'send', ...args),
  }
}
