import { fake, fakeFunction, stub } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { greet, pay, type Database, type Gateway, type Mailer } from './shop.js'

const receipt = { id: 'r1', total: 5 }

test('a literal under a cast', async () => {
  const gateway = fake.partial<Gateway>('Gateway', { charge: async () => receipt })
  const mailer = fake.partial<Mailer>('Mailer', { send() {} })
  await pay(gateway, mailer)
  expect(mailer.send).toHaveBeenCalledWith('ann', { text: 'r1' })
})

test('a literal that is cast where it is used, and an answer that lacks a field', async () => {
  const gateway = fake.partial<Gateway>('Gateway', { charge() {} })
  stub(gateway.charge).andResolve(fake.partial({ id: 'r2' }))
  expect(await pay(gateway, { send: fakeFunction('send') })).toBe('r2')
})

test('a literal inside another', async () => {
  const db = { user: { find: fakeFunction('find', async () => ({ name: 'Ann' })) } } as Database
  expect(await greet(db)).toBe('Hello, Ann')
})
