// Lets the matchers that read mock functions, Jest's and other libraries', read our functions too.
import {
  forMockMatcher,
  isMockMatcher,
  Object,
  Reflect,
  runThenEnd,
  showAsMocks,
} from '@truefake/core/adapter'
import { expectState, isBuiltInMatcher } from './inside.js'

type Run = (matcher: Function, context: unknown, operands: unknown[], entry: Function) => unknown

/** Runs a matcher of mocks, such as `toHaveBeenCalled`, with a view of our function in the function's place. */
function withViews(name: string): Run {
  return (matcher, context, operands, entry) =>
    Reflect.apply(matcher, context, forMockMatcher(name, operands, entry))
}

/** Runs a custom matcher while our functions look like mocks. Jest asks for its message later, which may look again. */
function withMocksShown(name: string): Run {
  return (matcher, context, operands, entry) => {
    const run = (): unknown => Reflect.apply(matcher, context, operands)
    const end = showAsMocks(name, operands, entry)
    if (!end) return run()
    const withMessage = (verdict: unknown): unknown => {
      const message = (verdict as { message?: unknown } | undefined)?.message
      if (typeof message !== 'function') return verdict
      const shown = (): unknown =>
        runThenEnd(showAsMocks(name, operands, entry) ?? (() => {}), message as () => unknown)
      return { ...(verdict as object), message: shown }
    }
    const result = runThenEnd(end, run) as Partial<Promise<unknown>> | undefined
    return typeof result?.finally === 'function' ? result.then?.(withMessage) : withMessage(result)
  }
}

function extended(name: string, matcher: Function): Function {
  const isPlain = isBuiltInMatcher(matcher) || name.includes('Snapshot')
  const run = isMockMatcher(name) ? withViews(name) : isPlain ? undefined : withMocksShown(name)
  if (!run) return matcher
  const apply = (original: Function, context: unknown, operands: unknown[]): unknown =>
    run(original, context, operands, apply)
  return new Proxy(matcher, { apply })
}

/** Wraps the matchers in Jest's table, and those that `expect.extend` or a further load of `expect` assigns later. */
export function extendMockMatchers(isOurs: (name: string) => boolean): void {
  const table = expectState().matchers
  const hold = (name: string, matcher: Function): void => {
    let current = extended(name, matcher)
    Object.defineProperty(table, name, {
      get: () => current,
      set: (other: Function) => void (current = extended(name, other)),
      enumerable: true,
      configurable: true,
    })
  }
  for (const [name, matcher] of Object.entries(table)) {
    if (isMockMatcher(name) || (!isBuiltInMatcher(matcher) && !isOurs(name))) hold(name, matcher)
  }
  // An assignment to a new name goes up to the prototype.
  const set = (_: object, name: string, matcher: Function): boolean => (hold(name, matcher), true)
  Object.setPrototypeOf(table, new Proxy(Object.create(null) as object, { set }))
}
