// Lets the matchers that read mock functions, Vitest's and other libraries', read our functions too.
import {
  captureStackTrace,
  forMockMatcher,
  isMockMatcher,
  Object,
  Reflect,
  runThenEnd,
  showAsMocks,
  unsupportedRunner,
  UsageError,
} from '@truefake/core/adapter'
import { chai, expect, type Assertion } from 'vitest'
import { areFlagsKnown, flag, isDeferred, reportSoftly, requireFlags } from './inside.js'

type Run = (on: Assertion, name: string, original: Function, args: unknown[], entry: Function) => unknown

/** Runs a matcher of mocks with a view of our function in the function's place. Its failure gets no frame of ours. */
const withViews: Run = (assertion, name, original, args, entry) => {
  const [given, soft] = [flag(assertion, 'object'), flag(assertion, 'soft')]
  const [subject, ...others] = forMockMatcher(name, [given, ...args], entry)
  const setFlags = (object: unknown, isSoft: unknown): void => {
    chai.util.flag(assertion, 'object', object)
    chai.util.flag(assertion, 'soft', isSoft)
  }
  let failure: unknown
  try {
    setFlags(subject, false)
    return Reflect.apply(original, assertion, others)
  } catch (error) {
    failure = error
  } finally {
    setFlags(given, soft)
  }
  if (failure instanceof Error) captureStackTrace?.(failure, entry)
  if (!soft || failure instanceof UsageError) throw failure
  reportSoftly(assertion, failure)
  return assertion
}

/** Runs a custom matcher while our functions look like mocks. */
const withMocksShown: Run = (assertion, name, original, args, entry) => {
  const run = (): unknown => Reflect.apply(original, assertion, args)
  const end = showAsMocks(name, [flag(assertion, 'object'), ...args], entry)
  return end ? runThenEnd(end, run) : run()
}

function mayConcernUs(assertion: object): boolean {
  const subject = flag(assertion, 'object')
  return (
    typeof subject === 'function' || typeof subject === 'object' || isDeferred(assertion) || !areFlagsKnown()
  )
}

/** Wraps one matcher. It becomes an accessor, because `expect.extend` may assign another function to its name. */
function extend(name: string, run: Run): void {
  const { prototype } = chai.Assertion
  let original = Object.getOwnPropertyDescriptor(prototype, name)?.value as unknown
  if (typeof original !== 'function') return
  Object.defineProperty(prototype, name, {
    get(this: object): unknown {
      // Whoever reads it from the prototype means to wrap it, or to call it from another matcher.
      return this === prototype || mayConcernUs(this) ? wrapping(original as Function, name, run) : original
    },
    set(other: unknown): void {
      original = other
    },
    enumerable: true,
    configurable: true,
  })
}

function wrapping(original: Function, name: string, run: Run): Function {
  return function matcher(this: Assertion, ...args: unknown[]): unknown {
    requireFlags()
    return run(this, name, original, args, matcher)
  }
}

/** Snapshot matchers are left alone, because they find their place in the file by counting frames. */
function extendCustom(names: readonly string[]): void {
  for (const name of names) {
    if (!name.includes('Snapshot')) extend(name, isMockMatcher(name) ? withViews : withMocksShown)
  }
}

export function extendMockMatchers(): void {
  for (const name of Object.getOwnPropertyNames(chai.Assertion.prototype)) {
    if (isMockMatcher(name)) extend(name, withViews)
  }
  // `expect.extend` gives each of its matchers a negated asymmetric form too.
  extendCustom(Object.keys(expect.not))
  const root = chai.expect as { extend?: unknown }
  const { extend: addMatchers } = root
  if (typeof addMatchers !== 'function')
    throw unsupportedRunner('its expect.extend no longer goes through Chai')
  root.extend = function (this: unknown, ...args: unknown[]): unknown {
    const result: unknown = Reflect.apply(addMatchers, this, args)
    extendCustom(Object.keys(expect.not))
    return result
  }
}
