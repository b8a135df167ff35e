import { deepEqual, instance, mock, verify, when } from 'ts-mockito'
import { checkOut, savedOrder } from './shared.cjs'

export function typical(times) {
  const shop = mock()
  when(shop.price('tea')).thenReturn(3)
  when(shop.price('cake')).thenReturn(5)
  // On a mock of an interface, a member that is not stubbed can't be called.
  when(shop.save()).thenReturn(undefined)
  const total = checkOut(instance(shop))
  verify(shop.price('tea')).times(times)
  verify(shop.save(deepEqual(savedOrder()))).once()
  return total
}

class Mailer {
  send() {}
}

export function create() {
  const mailer = mock(Mailer)
  const matcherFor = (arg) => (typeof arg === 'object' ? deepEqual(arg) : arg)
  return {
    double: instance(mailer),
    answer: (argument, value) => when(mailer.send(argument)).thenReturn(value),
    check: (times, ...args) => verify(mailer.send(...args.map(matcherFor))).times(times),
  }
}
