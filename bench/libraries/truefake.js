import { callsTo, fake, stub } from '@truefake/core'

export function create() {
  const double = fake('Mailer')
  return {
    double,
    answer: (argument, value) => stub(double, 'send').with(argument).andReturn(value),
    count: () => callsTo(double).length,
  }
}
