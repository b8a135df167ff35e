// The floor: what the runner's `expect` costs with no double at all.
const { expect, test } = require('@jest/globals')
const { checkOut, priceOf, TOTAL } = require('../libraries/shared.cjs')
const { report } = require('./report.cjs')

test('the typical test', () => {
  report((times) => {
    const total = checkOut({ price: priceOf, save() {} })
    expect(times).toBe(2)
    expect(total).toBe(TOTAL)
    return total
  })
})
