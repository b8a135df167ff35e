const { expect, jest: mocks, test } = require('@jest/globals')
const { checkOut, priceOf, savedOrder } = require('../libraries/shared.cjs')
const { report } = require('./report.cjs')

test('the typical test', () => {
  report((times) => {
    const shop = { price: mocks.fn(priceOf), save: mocks.fn() }
    const total = checkOut(shop)
    expect(shop.price.mock.calls.filter(([item]) => item === 'tea')).toHaveLength(times)
    expect(shop.save.mock.calls).toEqual([[savedOrder()]])
    return total
  })
})
