import { arg, beginTest, endTest, fake, stub, verify, type TestHandle } from '@truefake/core'
import { afterEach, beforeEach, test } from 'node:test'
import { Checkout, Gateway, type Mailer } from '../src/checkout'

let life: TestHandle
beforeEach(() => {
  life = beginTest()
})
afterEach(() => endTest(life))

test('mails the customer, and nobody else', async () => {
  const [gateway, mailer] = [fake(Gateway), fake<Mailer>('Mailer')]
  stub(gateway, 'charge').andResolve({ id: 'r3' }).expected(1)

  await new Checkout(gateway, mailer).pay({ customer: 'bob', prices: [100] })

  verify(mailer).received('send', 'bob', arg.any()).once()
  verify(mailer).receivedNothingElse()
})
