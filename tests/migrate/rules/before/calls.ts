import { expect, test, vi } from 'vitest'
import { mock } from 'vitest-mock-extended'
import type { Mailer } from './shop.js'

test('the calls of a mock', () => {
  const [open, close] = [vi.fn(), vi.fn()]
  open('a')
  open('b')
  close()
  expect(open.mock.calls).toEqual([['a'], ['b']])
  expect(open.mock.calls).toHaveLength(2)
  expect(open.mock.calls.length).toBe(2)
  expect(open.mock.calls[1][0]).toBe('b')
  expect(open.mock.calls[2]).toBeUndefined()
  expect(open.mock.lastCall).toEqual(['b'])
  expect(open.mock.invocationCallOrder[0]).toBeLessThan(close.mock.invocationCallOrder[0])
})

test('arguments whose types the test needs', () => {
  const mailer = mock<Mailer>()
  mailer.send('ann', { text: 'Hi' })
  const [, message] = mailer.send.mock.calls[0]
  expect(message.text).toBe('Hi')
})
