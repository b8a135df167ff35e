import { currentScope, isOpen } from '../../lifecycle/current.js'
import { timeline, type Test } from '../../lifecycle/timeline.js'

/** The runner's tests that may be running this code: one, several that can't be told apart, or none. */
export type Owners = readonly Test[]

export function ownersOf(test: Test | undefined): Owners {
  const running = timeline.scopes[0]?.running ?? []
  if (test) {
    const owner = running.find((other) => other === test || other.inner === test.scope)
    return owner ? [owner] : [...running]
  }
  const scope = currentScope(undefined)
  const isLateCallback = typeof timeline.runner?.locate() === 'object'
  return scope && isOpen(scope) && !isLateCallback ? [...running] : []
}
