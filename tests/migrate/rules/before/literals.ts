import { expect, test, vi } from 'vitest'
import { greet, pay, type Database, type Gateway, type Mailer } from './shop.js'

const receipt = { id: 'r1', total: 5 }

test('a literal under a cast', async () => {
  const gateway = { charge: vi.fn().mockResolvedValue(receipt) } as unknown as Gateway
  const mailer = { send: vi.fn() } as Mailer
  await pay(gateway, mailer)
  expect(mailer.send).toHaveBeenCalledWith('ann', { text: 'r1' })
})

test('a literal that is cast where it is used, and an answer that lacks a field', async () => {
  const gateway = { charge: vi.fn() }
  gateway.charge.mockResolvedValue({ id: 'r2' })
  expect(await pay(gateway as unknown as Gateway, { send: vi.fn() })).toBe('r2')
})

test('a literal inside another', async () => {
  const db = { user: { find: vi.fn(async () => ({ name: 'Ann' })) } } as Database
  expect(await greet(db)).toBe('Hello, Ann')
})
