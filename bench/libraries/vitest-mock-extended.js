import { mock } from 'vitest-mock-extended'

export function create() {
  const double = mock()
  return {
    double,
    answer: (argument, value) => double.send.calledWith(argument).mockReturnValue(value),
    count: () => double.send.mock.calls.length,
  }
}
