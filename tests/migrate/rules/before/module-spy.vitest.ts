import { expect, test, vi } from 'vitest'
import { price } from './basket.js'
import { priceOf } from './prices.js'

vi.mock('./prices.js', { spy: true })

test('a module that is only watched', () => {
  expect(price('tea')).toBe(3)
  expect(priceOf).toHaveBeenCalledWith('tea')
})
