import { fn } from 'jest-mock'

export function create() {
  const double = { send: fn() }
  return { double, count: () => double.send.mock.calls.length }
}
