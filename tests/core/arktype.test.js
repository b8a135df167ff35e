// ArkType is ESM only, so Jest can't load it for the behaviour suite.
import { fake, role, stub } from '@truefake/vitest'
import { type } from 'arktype'
import { expect, test } from 'vitest'

const stubTotal = (returns) => {
  const cart = fake(role('Cart', { total: { returns } }))
  return [cart, stub(cart, 'total')]
}

test("doesn't take '5' for a number, at any depth", () => {
  const [, total] = stubTotal(type({ lines: 'number[]' }))
  expect(() => total.andReturn({ lines: ['5'] })).toThrow(/^Cart's total can't answer .* must be a number/)
})

test('a morph takes its input, and neither it nor a default changes the answer', () => {
  const [cart, total] = stubTotal(type({ cents: 'string.numeric.parse', tax: 'number = 0' }))
  total.andReturn({ cents: '5' })
  expect(cart.total()).toStrictEqual({ cents: '5' })
})
