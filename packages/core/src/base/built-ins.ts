// The built-ins as they were when truefake was loaded. A test may mock one, as with `vi.spyOn(JSON, 'stringify')`, and
// we must neither get that mock's answers nor use them up. Code that runs beside tests imports built-ins from here,
// and ESLint checks that. In Jest's sandbox, an import is also much quicker to read than a global.

/**
 * Gives a stand-in that has the static members that `builtIn` has now. A class stays callable and constructible,
 * but is not `===` to the real one.
 */
function withStaticsOfNow<T extends object>(builtIn: T): T {
  const standIn = (typeof builtIn === 'function' ? (builtIn as Function).bind(undefined) : {}) as Record<
    string,
    unknown
  >
  for (const key of globalThis.Object.getOwnPropertyNames(builtIn)) {
    if (key === 'name' || key === 'length') continue
    const value = (builtIn as Record<string, unknown>)[key]
    // `Promise.resolve` and `Array.from` make an instance of their `this`.
    standIn[key] =
      typeof value === 'function' && /^(?:resolve|all|from)$/.test(key) ? value.bind(builtIn) : value
  }
  return standIn as T
}

export const Array = withStaticsOfNow(globalThis.Array)
export const ArrayBuffer = withStaticsOfNow(globalThis.ArrayBuffer)
export const JSON = withStaticsOfNow(globalThis.JSON)
export const Math = withStaticsOfNow(globalThis.Math)
export const Number = withStaticsOfNow(globalThis.Number)
export const Object = withStaticsOfNow(globalThis.Object)
export const Promise = withStaticsOfNow(globalThis.Promise)
export const String = withStaticsOfNow(globalThis.String)
export const Reflect = withStaticsOfNow(globalThis.Reflect)
export const { Date, Map, Proxy, Set, WeakMap, WeakSet } = globalThis

export const { apply, construct } = Reflect
export const { captureStackTrace } = Error as {
  captureStackTrace?: (target: object, entry: Function) => void
}
export const { then: promiseThen } = Promise.prototype
const { getTime, toISOString } = Date.prototype

/** The time of a date. A proxy of a date, such as the copy of a subclass's instance, is asked with its own method. */
export function timeOf(date: object): number {
  try {
    return getTime.call(date)
  } catch {
    return (date as Date).valueOf()
  }
}

export function isoTextOf(date: object): string | undefined {
  const time = timeOf(date)
  return Number.isNaN(time) ? undefined : toISOString.call(new Date(time))
}

/** Each of Node's promise hooks gives a function that stops it. */
export interface PromiseHooks {
  onInit(hook: (promise: object, parent: object | undefined) => void): () => void
  onSettled(hook: (promise: object) => void): () => void
}

/** The part of Node's `AsyncResource` that is used here. It keeps the async context in which it was made. */
export interface AsyncContext {
  runInAsyncScope(work: () => void): void
  emitDestroy(): void
}

interface NodeBuiltins {
  'node:async_hooks': { AsyncResource: new (type: string) => AsyncContext }
  'node:v8': { promiseHooks: PromiseHooks }
  'node:util': {
    inspect(value: unknown, options: object): string
    types: { isProxy(value: unknown): boolean }
  }
  'node:vm': { runInThisContext(code: string): unknown }
}

const { getBuiltinModule, cwd } =
  (globalThis as { process?: { getBuiltinModule?: (name: string) => unknown; cwd?: () => string } })
    .process ?? {}

/** The working directory, or '' in a browser. */
export function workingDirectory(): string {
  return cwd?.() ?? ''
}

/** One of Node's modules, or `undefined` in a browser and before Node 20.16. Recording then sees less, or takes longer. */
export function nodeBuiltin<Name extends keyof NodeBuiltins>(name: Name): NodeBuiltins[Name] | undefined
export function nodeBuiltin(name: string): unknown
export function nodeBuiltin(name: string): unknown {
  return getBuiltinModule?.(name)
}
