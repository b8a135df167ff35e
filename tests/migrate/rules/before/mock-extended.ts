import { beforeEach, expect, test } from 'vitest'
import { anyString, mock, mockClear, mockDeep, mockReset, type MockProxy } from 'vitest-mock-extended'
import { greet, pay, type Database, type Gateway, type Mailer } from './shop.js'

const db = mockDeep<Database>()
let gateway: MockProxy<Gateway>

beforeEach(() => {
  mockReset(db)
  gateway = mock<Gateway>()
})

test('mock', async () => {
  const mailer = mock<Mailer>()
  gateway.charge.calledWith(500).mockResolvedValue({ id: 'r1', total: 5 })
  expect(await pay(gateway, mailer)).toBe('r1')
  mockClear(mailer)
  expect(mailer.send).not.toHaveBeenCalled()
})

test('a matcher', () => {
  gateway.refund.calledWith(anyString()).mockReturnValue(true)
  expect(gateway.refund('a')).toBe(true)
})

test('mockDeep', async () => {
  expect(await greet(db)).toBe('Hello, stranger')
  db.user.find.mockResolvedValueOnce({ name: 'Ann' })
  expect(await greet(db)).toBe('Hello, Ann')
})
