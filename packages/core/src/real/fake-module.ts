// `fakeModule`: a copy of a module's exports, with fakes in place of its functions and classes.
import { Map, Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import type { Site } from '../base/stacks.js'
import { createFake } from '../fakes/create.js'
import { fakeOf, type Fake, type FakeOptions } from '../fakes/fake-record.js'
import { fakedClassOf } from '../fakes/faked-class.js'
import { plainValueDescriptor } from '../fakes/given.js'
import { kindOf } from '../reflection/kinds.js'
import { textOfMember, type MemberName } from '../reflection/member-names.js'
import {
  declaredKeys,
  findDescriptor,
  isClass,
  isObject,
  isObjectLike,
  isThenable,
} from '../reflection/reflection.js'
import type { Untyped } from '../signature-types/overload-types.js'
import { enter } from '../state/entry.js'
import { observedSiteOf } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { tryRead } from './patchable.js'

/** A runner gives the real module as `unknown` unless it is told its type. */
type FakedModule<M> = unknown extends M ? Untyped : M

interface ModuleInProgress {
  readonly module: string | undefined
  /** The fake from which each export takes its origin. */
  readonly maker: Fake
  /** The fake of each real export so far, so that a function that is exported under several names stays one function. */
  readonly made: Map<unknown, unknown>
}

/** The maker belongs to no test, because a module outlasts the test that happens to load it first. */
function createMaker(site: Site | undefined): Fake {
  const maker = fakeOf(createFake({ name: 'module', site })) as Fake
  return { ...maker, createdInTest: undefined, createdInScope: undefined }
}

/** The members for the fake of a callable client, such as axios: methods that answer nothing, and the other values. */
function fakeMembersOf(
  real: Function,
  progress: ModuleInProgress,
): Map<MemberName, PropertyDescriptor> | undefined {
  const members = Object.keys(real).map((key): [MemberName, PropertyDescriptor] => {
    const value = tryRead(real, key)
    if (typeof value !== 'function') return [key, { value }]
    if (value === real) return [key, { get: () => progress.made.get(real) }]
    // Express exports `json` by name too. `express.json` and the named import must be one fake.
    if (progress.made.has(value)) return [key, plainValueDescriptor(progress.made.get(value))]
    return [key, { value: isClass(value) ? fakeExport(value, key, progress) : () => undefined }]
  })
  return members.length > 0 ? new Map(members) : undefined
}

function fakeExport(real: unknown, key: MemberName, progress: ModuleInProgress): unknown {
  if (typeof real !== 'function' || fakeOf(real)) return real
  const { module, maker, made } = progress
  if (made.has(real)) return made.get(real)
  const label = key === 'default' && real.name ? real.name : textOfMember(key)
  const options: FakeOptions = isClass(real)
    ? { name: real.name || label, callable: true, fakedClass: fakedClassOf(real, 'static') }
    : { name: module ? `${module}.${label}` : label, callable: true, given: fakeMembersOf(real, progress) }
  const fake = createFake(options, maker)
  ;(fakeOf(fake) as Fake).export = { module, key }
  runState.hasFakedModules = true
  made.set(real, fake)
  return fake
}

/** Whether a default export holds the named exports again, as that of `node:fs` does. It must then be faked too. */
function repeatsExports(value: unknown, actual: object): value is object {
  if (!isObject(value) || fakeOf(value)) return false
  const repeats = (key: string): boolean => {
    const named = tryRead(actual, key)
    return typeof named === 'function' && key in value && tryRead(value, key) === named
  }
  return Object.keys(actual).some(repeats)
}

function fakeExports(actual: object, progress: ModuleInProgress): object {
  const faked = {}
  progress.made.set(actual, faked)
  const keys = declaredKeys(actual)
  // A fake is named after the first key that exports it, so the named exports go before `default`.
  for (const key of keys) if (key !== 'default') fakeExport(tryRead(actual, key), key, progress)
  for (const key of keys) {
    const real = tryRead(actual, key)
    const value =
      key === 'default' && repeatsExports(real, actual)
        ? (progress.made.get(real) ?? fakeExports(real, progress))
        : fakeExport(real, key, progress)
    const enumerable = findDescriptor(actual, key)?.enumerable ?? true
    Object.defineProperty(faked, key, { value, enumerable, writable: true, configurable: true })
  }
  return faked
}

function checkModuleArguments(actual: unknown, name: unknown): asserts actual is object {
  if (!isObjectLike(actual) || (kindOf(actual) === 'promise' && isThenable(actual))) {
    throw new UsageError(
      `fakeModule takes the real module, but got ${isObjectLike(actual) ? 'a promise' : print(actual)}. ` +
        "Pass it await importOriginal() in vi.mock, or jest.requireActual('./module') in jest.mock.",
    )
  }
  if (name !== undefined && typeof name !== 'string') {
    throw new UsageError(
      `fakeModule takes a name second, but got ${print(name)}. To keep or give an export, spread the result: { ...fakeModule(actual), parse: actual.parse }.`,
    )
  }
}

/**
 * For the factory of `vi.mock` and `jest.mock`. It has the real module's exports and no others: function fakes,
 * class stand-ins, and the other values as they are. Stub it and assert on it through the test's own import.
 *
 * @example
 * vi.mock('node:os', async (original) => (await import('@truefake/vitest')).fakeModule(await original(), 'os'))
 */
export function fakeModule<M>(actual: M, name?: string): FakedModule<M>
export function fakeModule(actual: unknown, name?: string): unknown {
  return enter(fakeModule, () => {
    checkModuleArguments(actual, name)
    const maker = createMaker(observedSiteOf(fakeModule))
    const progress: ModuleInProgress = { module: name || undefined, maker, made: new Map() }
    // In CommonJS, a module may be one function or class.
    return typeof actual === 'function'
      ? fakeExport(actual, 'default', progress)
      : fakeExports(actual, progress)
  })
}
