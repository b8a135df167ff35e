import { capture, instance, mock, when } from 'ts-mockito'

class Mailer {
  send() {}
}

export function create() {
  const mailer = mock(Mailer)
  return {
    double: instance(mailer),
    answer: (argument, value) => when(mailer.send(argument)).thenReturn(value),
    count: () => capture(mailer.send).actions.length,
  }
}
