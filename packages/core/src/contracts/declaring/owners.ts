import { currentScope, followedTest, isOpen } from '../../lifecycle/current.js'
import { runState } from '../../state/run-state.js'
import type { Test } from '../../state/test-types.js'

/** The runner's tests that may be running this code: one, several that can't be told apart, or none. */
export type Owners = readonly Test[]

export function ownersOf(test: Test | undefined): Owners {
  const running = runState.scopes[0]?.running ?? []
  if (test) {
    const owner = running.find((other) => other === test || other.inner === test.scope)
    return owner ? [owner] : [...running]
  }
  const scope = currentScope(undefined)
  const isLateCallback = followedTest() !== undefined
  return scope && isOpen(scope) && !isLateCallback ? [...running] : []
}
