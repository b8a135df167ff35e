import { expect, test, vi } from 'vitest'

test('a file in JavaScript that has names of truefake for things of its own', () => {
  const stub = vi.fn()
  stub.mockReturnValue(1)
  expect(stub()).toBe(1)
})
