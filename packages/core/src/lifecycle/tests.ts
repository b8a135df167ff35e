import { UsageError } from '../errors/errors.js'
import { enter } from '../errors/site.js'
import type { Span, Test } from '../state/model.js'
import { hasRivalWorld, world } from '../state/world.js'
import { print } from '../values/print.js'
import { collectDebts, combine, failFile } from './debts.js'
import { isOpen } from './owner.js'
import { restorePatches } from './patches.js'

/** How a test ended, as far as its runner knows. */
export interface Ending {
  /** The runner has this error already, because nothing swallowed it. */
  readonly isReported?: (error: Error) => boolean
  /** The runner will hear no more of this test: it was skipped midway, or left behind. */
  readonly abandoned?: boolean
}

const TWO_RELEASES =
  "Two releases of @truefake/core are loaded, and can't clean up after each other, so a failure may be lost. " +
  'Upgrade whatever depends on the earlier one: npm ls @truefake/core shows it.'

function restorePatchesOf(span: Span): Error[] {
  return restorePatches(world.patches.filter((patch) => patch.span === span))
}

/** Retires the spans that are closed, and with them their calls. */
export function retireSpans(): void {
  for (const span of world.spans) {
    if (isOpen(span)) continue
    span.layers = undefined
    // A late callback may have patched something after the span closed.
    failFile(restorePatchesOf(span))
  }
  world.spans = world.spans.filter(isOpen)
}

export function startTest(parent: Test | undefined): Test {
  let span = parent ? parent.inner : world.spans[0]
  if (span && isOpen(span)) {
    span.overlapped = true
  } else {
    retireSpans()
    span = { running: [], layers: new WeakMap(), debts: [], undo: [], overlapped: false }
    world.spans.push(span)
    world.spansOpened++
    if (parent) parent.inner = span
  }
  const test: Test = { span, beganAt: ++world.clock, endedAt: undefined, debts: [], inner: undefined }
  span.running.push(test)
  return test
}

function closeTest(test: Test, ending: Ending): Error[] {
  if (test.endedAt !== undefined) return []
  const { span } = test
  const errors = [...(test.inner?.running ?? [])].flatMap((inner) => closeTest(inner, ending))
  test.endedAt = ++world.clock
  span.running.splice(span.running.indexOf(test), 1)
  errors.push(
    ...collectDebts(test.debts.splice(0).filter(({ kind }) => !ending.abandoned || kind === 'failure')),
  )
  if (hasRivalWorld()) errors.push(new UsageError(TWO_RELEASES))
  if (isOpen(span)) return errors
  failFile(collectDebts(span.debts.splice(0)))
  for (const undo of span.undo.splice(0).reverse()) undo()
  return [...errors, ...restorePatchesOf(span)]
}

/** Undoes what the test did, and gives what it still owes. */
export function finishTest(test: Test, ending: Ending = {}): Error | undefined {
  const errors = closeTest(test, ending).filter((error) => !ending.isReported?.(error))
  if (!ending.abandoned) return combine(errors)
  failFile(errors)
  return undefined
}

const TEST: unique symbol = Symbol.for('truefake.test')

/**
 * What `beginTest` gives, for `endTest` to take.
 *
 * @example
 * const life: TestHandle = beginTest()
 */
export interface TestHandle {
  readonly [Symbol.toStringTag]: 'TestHandle'
}

/**
 * Starts one test's life, in a runner that has no adapter.
 *
 * @example
 * beforeEach((context) => {
 *   const test = beginTest()
 *   context.after(() => endTest(test))
 * })
 */
export function beginTest(): TestHandle {
  return enter(beginTest, () => {
    const handle: TestHandle = { [Symbol.toStringTag]: 'TestHandle' }
    return Object.defineProperty(handle, TEST, { value: startTest(adapterTest()) })
  })
}

/** Under an adapter, a test begun by hand runs inside the runner's own. */
function adapterTest(): Test | undefined {
  if (!world.host?.hasHooks()) return undefined
  const place = world.host.locate()
  if (place !== undefined) return typeof place === 'object' && place.endedAt === undefined ? place : undefined
  const running = world.spans[0]?.running
  return running?.length === 1 ? running[0] : undefined
}

/**
 * Ends a test's life: restores real objects, stops its stubs, and throws what it still owes (strict violations,
 * unmet `.expected` stubs).
 *
 * @example
 * afterEach(() => endTest(test))
 */
export function endTest(handle: TestHandle): void {
  enter(endTest, () => {
    const test = (handle as { [TEST]?: Test } | undefined)?.[TEST]
    if (!test) throw new UsageError(`endTest takes what beginTest() returned, but got ${print(handle)}.`)
    if (test.endedAt !== undefined && test.span.running.some((other) => other.beganAt < test.beganAt)) {
      throw new UsageError(
        'This test has ended already, while one that began before it never has, so nothing is being cleaned up. ' +
          "A subtest or a concurrent test may have overwritten its handle: keep each test's handle apart.",
      )
    }
    const error = finishTest(test)
    if (error) throw error
  })
}
