import { witness } from '@truefake/vitest'
import { expect, test } from 'vitest'
import { Gateway } from '../src/gateway.js'

test('charges a fee', async () => {
  const gateway = witness(new Gateway())

  expect(await gateway.charge(1200)).toMatchObject({ fee: 25 })
})

test('declines a charge over the limit', async () => {
  await expect(new Gateway()).toFulfill('Gateway#charge(number) rejects Declined', 200_000)
})
