import { fake, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { checkOut, savedOrder } from '../libraries/shared.cjs'
import { report } from './report.cjs'

test('the typical test', () => {
  report((times) => {
    const shop = fake('Shop')
    stub(shop, 'price').with('tea').andReturn(3)
    stub(shop, 'price').with('cake').andReturn(5)
    const total = checkOut(shop)
    expect(shop).toHaveReceived('price', 'tea').exactly(times)
    expect(shop).toHaveReceived('save', savedOrder()).once()
    return total
  })
})
