import { beforeEach, expect, test } from 'vitest'
import { arg, clearCalls, fake, reset, stub, stubNext } from '@truefake/vitest'
import { greet, pay, type Database, type Gateway, type Mailer } from './shop.js'

const db = fake.nested<Database>('Database')
let gateway: Gateway

beforeEach(() => {
  reset(db)
  gateway = fake<Gateway>('Gateway')
})

test('mock', async () => {
  const mailer = fake<Mailer>('Mailer')
  stub(gateway.charge).with(500, arg.rest()).andResolve({ id: 'r1', total: 5 })
  expect(await pay(gateway, mailer)).toBe('r1')
  clearCalls(mailer)
  expect(mailer.send).not.toHaveBeenCalled()
})

test('a matcher', () => {
  stub(gateway.refund).with(arg.ofType('string')).andReturn(true)
  expect(gateway.refund('a')).toBe(true)
})

test('mockDeep', async () => {
  expect(await greet(db)).toBe('Hello, stranger')
  stubNext(db.user.find).andResolve({ name: 'Ann' })
  expect(await greet(db)).toBe('Hello, Ann')
})
