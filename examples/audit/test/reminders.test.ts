// Every test here passes. Three of the four prove nothing, and the audit says why.
import { beforeEach, expect, test, vi } from 'vitest'
import { remind } from '../src/reminders.js'

const accounts = vi.hoisted(() => ({ findAccount: vi.fn(), hasOptedOut: vi.fn() }))
vi.mock('../src/accounts.js', () => accounts)
vi.mock('../src/mailer.js')

const send = vi.fn()
const owing = { email: 'ann@example.test', invoices: [{ cents: 500, isPaid: false }] }

beforeEach(() => {
  vi.resetAllMocks()
})

test('reminds a customer who owes money', async () => {
  accounts.findAccount.mockResolvedValue(owing)
  expect(await remind('ann', send)).toBe(true)
  expect(send).toHaveBeenCalledWith('ann@example.test', 'You owe 500 cents.')
})

test('sends nothing when all is paid', async () => {
  accounts.findAccount.mockResolvedValue({ email: 'ann@example.test', bills: [{ cents: 500, isPaid: true }] })
  expect(await remind('ann', send)).toBe(false)
})

test('gives false when the mail bounces', async () => {
  accounts.findAccount.mockResolvedValue(owing)
  accounts.hasOptedOut.mockResolvedValue(false)
  send.mockRejectedValue(new Error('Bounced'))
  expect(await remind('ann', send)).toBe(false)
})

test('does not throw when the mail server is down', async () => {
  send.mockRejectedValue(new Error('Down'))
  await expect(remind('ann', send)).resolves.not.toThrow()
})
