import { stub } from '@truefake/vitest'
import { expect, test, vi } from 'vitest'
import { openTill, total } from './basket.js'
import { priceOf, taxes, Till } from './prices.js'

const { fakeModule } = await vi.hoisted(() => import('@truefake/vitest'))

vi.mock('./prices.js', async (real) => fakeModule.nested(await real()))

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
