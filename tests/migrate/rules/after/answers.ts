import { clearCalls, fake, fakeFunction, reset, stub, stubNext } from '@truefake/vitest'
import { expect, test } from 'vitest'
import type { Gateway } from './shop.js'

const gateway = fake.partial<Gateway>('Gateway', { charge() {}, refund() {}, describe() {} })

test('lasting answers', async () => {
  stub(gateway.refund).andReturn(true)
  stub(gateway.charge).andResolve({ id: 'r1', total: 5 })
  expect([gateway.refund('r1'), await gateway.charge(1)]).toEqual([true, { id: 'r1', total: 5 }])

  stub(gateway.charge).andReject(new Error('declined'))
  stub(gateway.refund).andCall((id) => id === 'r2')
  await expect(gateway.charge(1)).rejects.toThrow('declined')
  expect(gateway.refund('r2')).toBe(true)
})

test('one-shot answers', () => {
  stub(gateway.refund).andReturn(false)
  stubNext(gateway.refund).andReturn(true)
  expect([gateway.refund('a'), gateway.refund('b')]).toEqual([true, false])

  stub(gateway.refund)
    .andReturn(false) // the first call
    .andReturn(true)
  expect([gateway.refund('a'), gateway.refund('b'), gateway.refund('c')]).toEqual([false, true, true])
})

test('clearing one mock', () => {
  stub(gateway.refund).andReturn(true)
  gateway.refund('a')
  clearCalls(gateway.refund)
  expect(gateway.refund).not.toHaveBeenCalled()
  reset(gateway.refund)
  expect(gateway.refund('a')).toBeUndefined()
})

test('a chain that returns its object', () => {
  const response = { status: fakeFunction('status'), json: fakeFunction('json') }
  stub(response.status).andReturn(response)
  expect(response.status(404)).toBe(response)
})
