import { arg, beginTest, endTest, fake, stub, verify } from '@truefake/core'
import { beforeEach, test, type TestContext } from 'node:test'
import { Checkout, Gateway, type Mailer } from '../src/checkout'

beforeEach((context) => {
  const life = beginTest()
  ;(context as TestContext).after(() => endTest(life))
})

test('mails the customer, and nobody else', async () => {
  const [gateway, mailer] = [fake(Gateway), fake<Mailer>('Mailer')]
  stub(gateway, 'charge').andResolve({ id: 'r3' }).expected(1)

  await new Checkout(gateway, mailer).pay({ customer: 'bob', prices: [100] })

  verify(mailer).received('send', 'bob', arg.any()).once()
  verify(mailer).receivedNothingElse()
})
