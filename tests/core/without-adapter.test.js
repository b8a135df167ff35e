import { beginTest, endTest, explain, fake, stub } from '@truefake/core'
import { expect, test } from 'vitest'
import { errorOf } from './support.js'

test('.expected is misuse where no test has begun', () => {
  expect(errorOf(() => stub(fake(), 'send').andReturn(true).expected()).message).toBe(
    '.expected is checked when the test ends, but no test has begun. ' +
      'Import from the Vitest or Jest adapter, or call beginTest() before each test and endTest(test) after it.',
  )
})

test("a test that begins after another has ended doesn't get its stubs, though a third overlaps both", () => {
  const shared = fake('Shared')
  const first = beginTest()
  stub(shared, 'load').andReturn('first')
  const long = beginTest()
  endTest(first)
  const last = beginTest()
  endTest(long)
  try {
    expect(explain(shared)).not.toContain('"first"')
    expect(shared.load()).toBeUndefined()
  } finally {
    endTest(last)
  }
})
