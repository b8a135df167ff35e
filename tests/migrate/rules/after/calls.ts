import { expect, test } from 'vitest'
import { callsTo, fake, fakeFunction, received } from '@truefake/vitest'
import type { Mailer } from './shop.js'

test('the calls of a mock', () => {
  const [open, close] = [fakeFunction(), fakeFunction()]
  open('a')
  open('b')
  close()
  expect(callsTo(open).map((call) => call.args)).toEqual([['a'], ['b']])
  expect(callsTo(open)).toHaveLength(2)
  expect(callsTo(open).length).toBe(2)
  expect(callsTo(open)[1].args[0]).toBe('b')
  expect(callsTo(open)[2]?.args).toBeUndefined()
  expect(callsTo(open).at(-1)?.args).toEqual(['b'])
  expect(callsTo(open)[0]?.order).toBeLessThan(callsTo(close)[0]?.order)
})

test('arguments whose types the test needs', () => {
  const mailer = fake<Mailer>('Mailer')
  mailer.send('ann', { text: 'Hi' })
  const [, message] = received(mailer.send)!.calls[0].args
  expect(message.text).toBe('Hi')
})
