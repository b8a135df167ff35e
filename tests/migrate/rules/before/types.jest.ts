import type { Gateway } from './shop.js'

let gateway: jest.Mocked<Gateway>
let hooks: { onDone: jest.Mock; isReady: jest.Mock<boolean, [id: string]> }

beforeEach(() => {
  gateway = { refund: jest.fn() } as unknown as jest.Mocked<Gateway>
  hooks = { onDone: jest.fn(), isReady: jest.fn() }
})

test('the types of mocks', () => {
  ;(gateway.refund as jest.Mock).mockReturnValue(true)
  hooks.isReady.mockReturnValue(true)
  expect([gateway.refund('a'), hooks.isReady('a')]).toEqual([true, true])
})
