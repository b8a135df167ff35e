import { expect, test, vi } from 'vitest'
import { openTill, total } from './basket.js'
import { priceOf, taxes, Till } from './prices.js'

vi.mock('./prices.js')

test('functions and objects', () => {
  vi.mocked(priceOf).mockReturnValue(10)
  vi.mocked(taxes).rate.mockReturnValue(3)
  expect(total('tea')).toBe(30)
  expect(priceOf).toHaveBeenCalledWith('tea')
})

test('a class', () => {
  vi.mocked(Till).mockImplementation(function () {
    return { open: () => 'fake' }
  })
  expect(openTill()).toBe('fake')
})
