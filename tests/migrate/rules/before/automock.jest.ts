import { openTill, total } from './basket.js'
import { priceOf, taxes, Till } from './prices.js'

jest.mock('./prices.js')

test('functions and objects', () => {
  jest.mocked(priceOf).mockReturnValue(10)
  jest.mocked(taxes).rate.mockReturnValue(3)
  expect(total('tea')).toBe(30)
  expect(priceOf).toHaveBeenCalledWith('tea')
})

test('a class', () => {
  jest.mocked(Till).mockImplementation(function () {
    return { open: () => 'fake' }
  })
  expect(openTill()).toBe('fake')
})
