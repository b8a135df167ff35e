import { beforeEach, expect, test, vi, type Mock, type Mocked, type MockedFunction } from 'vitest'
import type { Gateway } from './shop.js'

let gateway: Mocked<Gateway>
let hooks: { onDone: Mock; isReady: Mock<() => boolean> }

beforeEach(() => {
  gateway = { refund: vi.fn(), describe: vi.fn() } as unknown as Mocked<Gateway>
  hooks = { onDone: vi.fn(), isReady: vi.fn() }
})

test('the types of mocks', () => {
  const refund = gateway.refund as MockedFunction<Gateway['refund']>
  refund.mockReturnValue(true)
  hooks.isReady.mockReturnValue(true)
  expect([gateway.refund('a'), hooks.isReady()]).toEqual([true, true])
})

test('an optional member', () => {
  ;(gateway.describe as Mock).mockReturnValue('test')
  expect(gateway.describe?.()).toBe('test')
})
