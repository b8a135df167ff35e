// The floor: what the runner's `expect` costs with no double at all.
import { expect, test } from 'vitest'
import { checkOut, priceOf, TOTAL } from '../libraries/shared.cjs'
import { report } from './report.cjs'

test('the typical test', () => {
  report((times) => {
    const total = checkOut({ price: priceOf, save() {} })
    expect(times).toBe(2)
    expect(total).toBe(TOTAL)
    return total
  })
})
