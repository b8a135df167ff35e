import { stub } from '@truefake/vitest'
import { expect, test, vi } from 'vitest'
import { total } from './basket.js'
import { priceOf } from './prices.js'

const { fakeFunction } = await vi.hoisted(() => import('@truefake/vitest'))

const { rate } = vi.hoisted(() => ({ rate: fakeFunction('rate') }))

vi.mock('./prices.js', () => ({ priceOf: fakeFunction('priceOf', () => 1), taxes: { rate } }))

test('mocks in a factory', () => {
  stub(rate).andReturn(3)
  expect(total('tea')).toBe(3)
  stub(priceOf).andReturn(10)
  expect(total('tea')).toBe(30)
})
