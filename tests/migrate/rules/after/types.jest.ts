import { fake, fakeFunction, stub } from '@truefake/jest'
import type { Gateway } from './shop.js'

let gateway: Gateway
let hooks: { onDone: ReturnType<typeof fakeFunction>; isReady: (id: string) => boolean }

beforeEach(() => {
  gateway = fake.partial<Gateway>('Gateway', { refund() {} })
  hooks = { onDone: fakeFunction('onDone'), isReady: fakeFunction('isReady') }
})

test('the types of mocks', () => {
  stub(gateway.refund).andReturn(true)
  stub(hooks.isReady).andReturn(true)
  expect([gateway.refund('a'), hooks.isReady('a')]).toEqual([true, true])
})
