import { expect, test, vi } from 'vitest'
import { total } from './basket.js'
import { priceOf } from './prices.js'

const { rate } = vi.hoisted(() => ({ rate: vi.fn() }))

vi.mock('./prices.js', () => ({ priceOf: vi.fn().mockReturnValue(1), taxes: { rate } }))

test('mocks in a factory', () => {
  rate.mockReturnValue(3)
  expect(total('tea')).toBe(3)
  vi.mocked(priceOf).mockReturnValue(10)
  expect(total('tea')).toBe(30)
})
