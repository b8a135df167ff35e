import { expect, test, vi } from 'vitest'
import { connect, retry } from './shop.js'

test('a bare function', () => {
  const onDone = vi.fn()
  ;[1].forEach(onDone)
  expect(onDone).toHaveBeenCalledTimes(1)
})

test('a body', () => {
  const double = vi.fn((n: number) => n * 2)
  const triple = vi.fn().mockImplementation((n: number) => n * 3)
  expect([double(1), triple(1)]).toEqual([2, 3])
})

test('a type', () => {
  const nextId = vi.fn<() => number>().mockReturnValue(7)
  expect(nextId()).toBe(7)
})

test('an answer that must stay one object', () => {
  const cache = { list: vi.fn().mockReturnValue([]), size: vi.fn().mockReturnValue(0) }
  expect(cache.list()).toBe(cache.list())
  expect(cache.size()).toBe(0)
})

test('answers that need a stub, on a mock with no name', async () => {
  // The first attempt fails.
  const result = await retry({ attempt: vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue('ok') })
  expect(result).toBe('ok')
})

test('a function that is called with new', () => {
  const Socket = vi.fn().mockImplementation(function () {
    return { open: () => true }
  })
  expect(connect(Socket as never)).toBe(true)
})

test('an assignment to a member that is missing', () => {
  const target: { close?: () => void } = {}
  target.close = vi.fn()
  target.close()
  expect(target.close).toHaveBeenCalled()
})
