import { fakeFunction, stub as truefakeStub } from '@truefake/vitest'
import { expect, test } from 'vitest'

test('a file in JavaScript that has names of truefake for things of its own', () => {
  const stub = fakeFunction('stub')
  truefakeStub(stub).andReturn(1)
  expect(stub()).toBe(1)
})
