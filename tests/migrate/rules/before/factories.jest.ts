import { total } from './basket.js'
import { priceOf } from './prices.js'

jest.mock('./prices.js', () => ({
  priceOf: jest.fn((item) => item.length),
  taxes: { rate: jest.fn().mockReturnValue(3) },
}))

test('mocks in a factory', () => {
  expect(total('tea')).toBe(9)
  jest.mocked(priceOf).mockReturnValue(10)
  expect(total('tea')).toBe(30)
})
