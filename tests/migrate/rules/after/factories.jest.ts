import { stub } from '@truefake/jest'
import { total } from './basket.js'
import { priceOf } from './prices.js'

jest.mock('./prices.js', () => {
  const { fakeFunction }: typeof import('@truefake/jest') = require('@truefake/jest')
  return {
    priceOf: fakeFunction('priceOf', (item) => item.length),
    taxes: { rate: fakeFunction('rate', () => 3) },
  }
})

test('mocks in a factory', () => {
  expect(total('tea')).toBe(9)
  stub(priceOf).andReturn(10)
  expect(total('tea')).toBe(30)
})
