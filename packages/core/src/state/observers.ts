// Adds observers to the run, and tells them what happens.
import type { Site } from '../base/stacks.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Double } from './call-types.js'
import { inMode } from './mode.js'
import type { Interop, Observer } from './observer-types.js'
import { runState } from './run-state.js'

/** Takes the place of an observer of the same name. */
export function addObserver(observer: Observer): void {
  runState.observers = [...runState.observers.filter(({ name }) => name !== observer.name), observer]
}

function removeObserver(name: string): void {
  runState.observers = runState.observers.filter((observer) => observer.name !== name)
}

/** Runs `tell` on each observer, in the order in which they were added. */
export function notify(tell: (observer: Observer) => void): void {
  inMode('internal', () => {
    for (const observer of runState.observers) tell(observer)
  })
}

/** The place from which `entry` was called, if an observer wants such places. Taking one costs time. */
export function observedSiteOf(entry: Function): Site | undefined {
  for (const observer of runState.observers) if (observer.siteOf) return observer.siteOf(entry)
  return undefined
}

export function interop(): Interop {
  // Each entry for tests has set it: see install.ts.
  return runState.interop as Interop
}

/** Tells the observers that the test treats the name as a method. */
export function usedAsMethod(double: Double, member: MemberName): void {
  notify((observer) => observer.usedAsMethod?.(double, member))
}

export function doubleCreated(double: Double): void {
  runState.hasDoubles = true
  notify((observer) => observer.doubleCreated?.(double))
}

/** Runs an adapter's `work` at the first double, or now if there is one, so that a file without any is left as it is. */
export function onFirstDouble(work: () => void): void {
  if (runState.hasDoubles) return work()
  const name = 'first double'
  addObserver({
    name,
    doubleCreated() {
      removeObserver(name)
      work()
    },
  })
}
