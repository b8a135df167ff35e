import { stub } from '@truefake/jest'
import { openTill, total } from './basket.js'
import { priceOf, taxes, Till } from './prices.js'

jest.mock('./prices.js', () => require('@truefake/jest').fakeModule.nested(jest.requireActual('./prices.js')))

test('functions and objects', () => {
  stub(priceOf).andReturn(10)
  stub(taxes.rate).andReturn(3)
  expect(total('tea')).toBe(30)
  expect(priceOf).toHaveBeenCalledWith('tea')
})

test('a class', () => {
  stub(Till).andCall(function () {
    return { open: () => 'fake' }
  })
  expect(openTill()).toBe('fake')
})
