import { currentSpan, isOpen } from '../lifecycle/owner.js'
import type { Test } from '../state/model.js'
import { world } from '../state/world.js'
import type { Collector } from './collector.js'

/** Undefined with no reporter. */
export function currentCollector(): Collector | undefined {
  return world.observer as Collector | undefined
}

/** The runner's tests that may be running this code: one, several that can't be told apart, or none. */
export type Owners = readonly Test[]

export function ownersOf(test: Test | undefined): Owners {
  const running = world.spans[0]?.running ?? []
  if (test) {
    const owner = running.find((other) => other === test || other.inner === test.span)
    return owner ? [owner] : [...running]
  }
  const span = currentSpan(undefined)
  const isLateCallback = typeof world.host?.locate() === 'object'
  return span && isOpen(span) && !isLateCallback ? [...running] : []
}
