import { fn } from '@vitest/spy'

export function create() {
  const double = { send: fn() }
  return { double, count: () => double.send.mock.calls.length }
}
