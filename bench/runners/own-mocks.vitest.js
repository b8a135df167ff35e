import { expect, test, vi } from 'vitest'
import { checkOut, priceOf, savedOrder } from '../libraries/shared.cjs'
import { report } from './report.cjs'

test('the typical test', () => {
  report((times) => {
    const shop = { price: vi.fn(priceOf), save: vi.fn() }
    const total = checkOut(shop)
    expect(shop.price.mock.calls.filter(([item]) => item === 'tea')).toHaveLength(times)
    expect(shop.save).toHaveBeenCalledExactlyOnceWith(savedOrder())
    return total
  })
})
