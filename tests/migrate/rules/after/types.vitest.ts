import { fake, fakeFunction, stub } from '@truefake/vitest'
import { beforeEach, expect, test } from 'vitest'
import type { Gateway } from './shop.js'

let gateway: Gateway
let hooks: { onDone: ReturnType<typeof fakeFunction>; isReady: () => boolean }

beforeEach(() => {
  gateway = fake.partial<Gateway>('Gateway', { refund() {}, describe() {} })
  hooks = { onDone: fakeFunction('onDone'), isReady: fakeFunction('isReady') }
})

test('the types of mocks', () => {
  const refund = gateway.refund as Gateway['refund']
  stub(refund).andReturn(true)
  stub(hooks.isReady).andReturn(true)
  expect([gateway.refund('a'), hooks.isReady()]).toEqual([true, true])
})

test('an optional member', () => {
  stub(gateway, 'describe').andReturn('test')
  expect(gateway.describe?.()).toBe('test')
})
