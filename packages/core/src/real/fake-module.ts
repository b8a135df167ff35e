import { UsageError } from '../base/errors.js'
import type { Site } from '../base/stacks.js'
import { createFake } from '../fakes/create.js'
import { fakeOf, type Fake, type FakeOptions } from '../fakes/fake-record.js'
import { fakedClassOf } from '../fakes/faked-class.js'
import { asValue } from '../fakes/given.js'
import { kindOf } from '../reflection/kinds.js'
import type { MemberName } from '../reflection/member-names.js'
import {
  declaredKeys,
  findDescriptor,
  isClass,
  isObject,
  isObjectLike,
  isThenable,
} from '../reflection/reflection.js'
import { enter } from '../state/entry.js'
import { observedSiteOf } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { printMember } from '../text/words.js'
import { valueAt } from './patchable.js'
import type { FakedModule } from './real-types.js'

interface Making {
  readonly module: string | undefined
  /** What every export inherits from its maker. A module outlasts the test that happens to load it first. */
  readonly maker: Fake
  /** A function that is exported under several names stays one function. */
  readonly made: Map<unknown, unknown>
}

function makerAt(site: Site | undefined): Fake {
  const maker = fakeOf(createFake({ name: 'module', site })) as Fake
  return { ...maker, createdInTest: undefined, createdInScope: undefined }
}

/** A callable client, such as axios, keeps its members: methods that answer nothing, and the other values. */
function membersOf(real: Function, making: Making): Map<MemberName, PropertyDescriptor> | undefined {
  const members = Object.keys(real).map((key): [MemberName, PropertyDescriptor] => {
    const value = valueAt(real, key)
    if (typeof value !== 'function') return [key, { value }]
    if (value === real) return [key, { get: () => making.made.get(real) }]
    // Also a named export, as `json` is of Express. Both ways to import it must give one fake.
    if (making.made.has(value)) return [key, asValue(making.made.get(value))]
    return [key, { value: isClass(value) ? fakeExport(value, key, making) : () => undefined }]
  })
  return members.length > 0 ? new Map(members) : undefined
}

function fakeExport(real: unknown, key: MemberName, making: Making): unknown {
  if (typeof real !== 'function' || fakeOf(real)) return real
  const { module, maker, made } = making
  if (made.has(real)) return made.get(real)
  const label = key === 'default' && real.name ? real.name : printMember(key)
  const options: FakeOptions = isClass(real)
    ? { name: real.name || label, callable: true, fakedClass: fakedClassOf(real, 'static') }
    : { name: module ? `${module}.${label}` : label, callable: true, given: membersOf(real, making) }
  const fake = createFake(options, maker)
  ;(fakeOf(fake) as Fake).export = { module, key }
  runState.hasFakedModules = true
  made.set(real, fake)
  return fake
}

/** As with `import fs from 'node:fs'`, where the real functions would otherwise stay within reach. */
function repeatsExports(value: unknown, actual: object): value is object {
  if (!isObject(value) || fakeOf(value)) return false
  const repeats = (key: string): boolean => {
    const named = valueAt(actual, key)
    return typeof named === 'function' && key in value && valueAt(value, key) === named
  }
  return Object.keys(actual).some(repeats)
}

function fakeExports(actual: object, making: Making): object {
  const faked = {}
  making.made.set(actual, faked)
  const keys = declaredKeys(actual)
  // A function takes its name from the first key that has it.
  for (const key of keys) if (key !== 'default') fakeExport(valueAt(actual, key), key, making)
  for (const key of keys) {
    const real = valueAt(actual, key)
    const value =
      key === 'default' && repeatsExports(real, actual)
        ? (making.made.get(real) ?? fakeExports(real, making))
        : fakeExport(real, key, making)
    const enumerable = findDescriptor(actual, key)?.enumerable ?? true
    Object.defineProperty(faked, key, { value, enumerable, writable: true, configurable: true })
  }
  return faked
}

function checkArguments(actual: unknown, name: unknown): asserts actual is object {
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
    checkArguments(actual, name)
    const maker = makerAt(observedSiteOf(fakeModule))
    const making: Making = { module: name || undefined, maker, made: new Map() }
    // In CommonJS, a module may be one function or class.
    return typeof actual === 'function' ? fakeExport(actual, 'default', making) : fakeExports(actual, making)
  })
}
