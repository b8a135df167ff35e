import { expect, test, vi } from 'vitest'
import type { Gateway } from './shop.js'

const gateway = { charge: vi.fn(), refund: vi.fn(), describe: vi.fn() } as unknown as Gateway

test('lasting answers', async () => {
  vi.mocked(gateway.refund).mockReturnValue(true)
  vi.mocked(gateway.charge).mockResolvedValue({ id: 'r1', total: 5 })
  expect([gateway.refund('r1'), await gateway.charge(1)]).toEqual([true, { id: 'r1', total: 5 }])

  vi.mocked(gateway.charge).mockRejectedValue(new Error('declined'))
  vi.mocked(gateway.refund).mockImplementation((id) => id === 'r2')
  await expect(gateway.charge(1)).rejects.toThrow('declined')
  expect(gateway.refund('r2')).toBe(true)
})

test('one-shot answers', () => {
  vi.mocked(gateway.refund).mockReturnValue(false).mockReturnValueOnce(true)
  expect([gateway.refund('a'), gateway.refund('b')]).toEqual([true, false])

  vi.mocked(gateway.refund)
    .mockReturnValueOnce(false) // the first call
    .mockReturnValue(true)
  expect([gateway.refund('a'), gateway.refund('b'), gateway.refund('c')]).toEqual([false, true, true])
})

test('clearing one mock', () => {
  vi.mocked(gateway.refund).mockReturnValue(true)
  gateway.refund('a')
  vi.mocked(gateway.refund).mockClear()
  expect(gateway.refund).not.toHaveBeenCalled()
  vi.mocked(gateway.refund).mockReset()
  expect(gateway.refund('a')).toBeUndefined()
})

test('a chain that returns its object', () => {
  const response = { status: vi.fn().mockReturnThis(), json: vi.fn() }
  expect(response.status(404)).toBe(response)
})
