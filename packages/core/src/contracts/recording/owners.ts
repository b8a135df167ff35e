import type { Site } from '../../base/site.js'
import { listening } from '../../calls/listener.js'
import { currentScope, currentTest, isOpen } from '../../lifecycle/current.js'
import { timeline, type Test } from '../../lifecycle/timeline.js'
import type { MemberName } from '../../values/member-names.js'
import type { Collector } from './collector.js'
import type { Finish } from './recorder.js'
import type { Subject } from './subjects.js'

/** Undefined with no reporter. */
export function currentCollector(): Collector | undefined {
  return listening.listener as Collector | undefined
}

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

/** For a real call that no double records. Undefined with no reporter, or outside tests. */
export function beginEvidence(
  subjects: readonly Subject[],
  member: MemberName,
  args: readonly unknown[],
  site: Site | undefined,
): Finish | undefined {
  const collector = currentCollector()
  const owners = collector ? ownersOf(currentTest()) : []
  if (owners.length === 0) return undefined
  return collector?.recorder.begin({
    owners,
    section: 'evidence',
    subjects,
    member,
    args,
    site,
    comparesValues: true,
  })
}
