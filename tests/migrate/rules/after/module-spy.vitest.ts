import { expect, test, vi } from 'vitest'
import { price } from './basket.js'
import { priceOf } from './prices.js'

const { fakeModule } = await vi.hoisted(() => import('@truefake/vitest'))

vi.mock('./prices.js', async (real) => fakeModule.spy(await real()))

test('a module that is only watched', () => {
  expect(price('tea')).toBe(3)
  expect(priceOf).toHaveBeenCalledWith('tea')
})
