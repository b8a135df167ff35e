import { neverReceived } from '@truefake/core'
import { expect, test } from 'vitest'
import { nest } from './awkward.js'
import { errorOf, having } from './support.js'

test('the levels above a set and those within it add up to the limit of 100,000', () => {
  const within = (depth, value) => nest(depth, (a) => ({ a }), value)
  const deep = () => within(99_990, new Set([within(10, 1)]))
  expect(errorOf(() => neverReceived(having(deep()), 'take', deep())).message).toMatch(
    /^Can't compare \{ a: .*: it is nested more than 100,000 levels deep\. Match it with /,
  )
})
