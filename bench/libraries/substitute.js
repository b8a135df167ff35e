import { Substitute } from '@fluffy-spoon/substitute'
import { checkOut, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = Substitute.for()
  shop.price('tea').returns(3)
  shop.price('cake').returns(5)
  const total = checkOut(shop)
  shop.received(times).price('tea')
  shop.received(1).save(savedOrder())
  return total
}

export function create() {
  const double = Substitute.for()
  return {
    double,
    answer: (argument, value) => double.send(argument).returns(value),
    check: (times, ...args) => double.received(times).send(...args),
  }
}
