import { fakeFunction, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { connect, retry } from './shop.js'

test('a bare function', () => {
  const onDone = fakeFunction('onDone')
  ;[1].forEach(onDone)
  expect(onDone).toHaveBeenCalledTimes(1)
})

test('a body', () => {
  const double = fakeFunction('double', (n: number) => n * 2)
  const triple = fakeFunction('triple', (n: number) => n * 3)
  expect([double(1), triple(1)]).toEqual([2, 3])
})

test('a type', () => {
  const nextId = fakeFunction<() => number>('nextId')
  stub(nextId).andReturn(7)
  expect(nextId()).toBe(7)
})

test('an answer that must stay one object', () => {
  const cache = { list: fakeFunction('list'), size: fakeFunction('size', () => 0) }
  stub(cache.list).andReturn([])
  expect(cache.list()).toBe(cache.list())
  expect(cache.size()).toBe(0)
})

test('answers that need a stub, on a mock with no name', async () => {
  const attempt = fakeFunction('attempt')
  stub(attempt).andReject(new Error()).andResolve('ok')
  // The first attempt fails.
  const result = await retry({ attempt })
  expect(result).toBe('ok')
})

test('a function that is called with new', () => {
  const Socket = fakeFunction('Socket', function () {
    return { open: () => true }
  })
  expect(connect(Socket as never)).toBe(true)
})

test('an assignment to a member that is missing', () => {
  const target: { close?: () => void } = {}
  target.close = fakeFunction('close')
  target.close()
  expect(target.close).toHaveBeenCalled()
})
