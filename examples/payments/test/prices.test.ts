import { witness } from '@truefake/vitest'
import { expect, test } from 'vitest'
import * as prices from '../src/prices.js'

const formatPrice = witness(prices.formatPrice)

test('shows euros and cents', () => {
  expect(formatPrice(1250)).toBe('€12.50')
})
