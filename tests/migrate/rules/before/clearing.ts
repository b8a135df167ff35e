import { beforeEach, expect, test, vi } from 'vitest'

const mailer = { send: vi.fn(), isUp: vi.fn() }

beforeEach(() => {
  vi.clearAllMocks()
})

test('clearAllMocks inside a test', () => {
  mailer.send('ann')
  vi.clearAllMocks()
  mailer.send('bob')
  expect(mailer.send).toHaveBeenCalledTimes(1)
})

test('resetAllMocks inside a test', () => {
  mailer.isUp.mockReturnValue(true)
  vi.resetAllMocks()
  expect(mailer.isUp()).toBeUndefined()
})
