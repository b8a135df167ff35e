// `fakeModule` and its forms: a copy of a module's exports, with fakes in their place.
import { Object, Reflect } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { fakeOf, type Faker } from '../fakes/fake-record.js'
import { isProxy } from '../quirks/proxies.js'
import { kindOf } from '../reflection/kinds.js'
import type { MemberName } from '../reflection/member-names.js'
import { declaredKeys, findDescriptor, isObject, isObjectLike, isThenable } from '../reflection/reflection.js'
import type { Untyped } from '../signature-types/overload-types.js'
import { enter } from '../state/entry.js'
import { observedSiteOf } from '../state/observers.js'
import { print } from '../text/print.js'
import { ModuleFaker } from './module-faker.js'
import { isNamespace, tryRead } from './patchable.js'

/** A runner gives the real module as `unknown` unless it is told its type. */
type ModuleMaker = <M>(actual: M, name?: string) => unknown extends M ? Untyped : M

export interface FakeModuleForms extends ModuleMaker {
  /**
   * A module in which nothing real runs. Exported objects and instances are faked too, and keep their plain data. An
   * `async` function gives a promise, and `new` gives a nested fake. Error classes stay real.
   *
   * @example
   * vi.mock('node:fs', async (original) => (await import('@truefake/vitest')).fakeModule.nested(await original(), 'fs'))
   */
  readonly nested: ModuleMaker
  /**
   * A module whose functions and classes record their calls, and call the real export unless a stub answers.
   *
   * @example
   * vi.mock('node:os', async (original) => (await import('@truefake/vitest')).fakeModule.spy(await original(), 'os'))
   */
  readonly spy: ModuleMaker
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

/** Whether the module is one value, as CommonJS allows, and not a list of exports. */
function isSingleExport(actual: object, { form }: Faker): boolean {
  if (typeof actual === 'function') return true
  return form === 'nested' && !isNamespace(actual) && (isProxy(actual) || kindOf(actual) !== 'plain')
}

/** Under a spy the real code runs, and may assign to an exported variable. So the copy reads the real module each time. */
function liveExport(actual: object, key: MemberName): PropertyDescriptor {
  return { get: (): unknown => Reflect.get(actual, key), set: (value) => Reflect.set(actual, key, value) }
}

function fakeExports(actual: object, faker: ModuleFaker): object {
  const faked = {}
  faker.remember(actual, faked)
  const exports = declaredKeys(actual).map((key) => [key, tryRead(actual, key)] as const)
  faker.addExports(exports)
  for (const [key, real] of exports) {
    const value =
      key === 'default' && repeatsExports(real, actual)
        ? (faker.knownReplacementOf(real) ?? fakeExports(real, faker))
        : faker.replacementOf(real, '')
    // A module is recognised by `__esModule` and `Symbol.toStringTag`, without running getters.
    const isLive = faker.form === 'spy' && value === real && typeof key === 'string' && key !== '__esModule'
    Object.defineProperty(faked, key, {
      ...(isLive ? liveExport(actual, key) : { value, writable: true }),
      enumerable: findDescriptor(actual, key)?.enumerable ?? true,
      configurable: true,
    })
  }
  return faked
}

function checkModuleArguments(caller: string, actual: unknown, name: unknown): asserts actual is object {
  if (!isObjectLike(actual) || (kindOf(actual) === 'promise' && isThenable(actual))) {
    throw new UsageError(
      `${caller} takes the real module, but got ${isObjectLike(actual) ? 'a promise' : print(actual)}. ` +
        "Pass it await importOriginal() in vi.mock, or jest.requireActual('./module') in jest.mock.",
    )
  }
  if (name !== undefined && typeof name !== 'string') {
    throw new UsageError(
      `${caller} takes a name second, but got ${print(name)}. To keep or give an export, spread the result: { ...${caller}(actual), parse: actual.parse }.`,
    )
  }
}

/** Builds one public function. `caller` is its name in messages. */
function makerOf(caller: string, form: Faker['form']): (actual: unknown, name?: string) => unknown {
  const make = (actual: unknown, name?: string): unknown =>
    enter(make, () => {
      checkModuleArguments(caller, actual, name)
      const faker = new ModuleFaker(form, name || undefined, observedSiteOf(make))
      if (!isSingleExport(actual, faker)) return fakeExports(actual, faker)
      return faker.replacementOfModule(actual)
    })
  return make
}

/**
 * For the factory of `vi.mock` and `jest.mock`. It has the real module's exports and no others: function fakes,
 * class stand-ins, and the other values as they are. Stub it and assert on it through the test's own import.
 * `fakeModule.nested` fakes exported objects too, and `fakeModule.spy` calls the real exports.
 *
 * @example
 * vi.mock('node:os', async (original) => (await import('@truefake/vitest')).fakeModule(await original(), 'os'))
 */
export const fakeModule = Object.assign(makerOf('fakeModule', 'plain'), {
  nested: makerOf('fakeModule.nested', 'nested'),
  spy: makerOf('fakeModule.spy', 'spy'),
}) as FakeModuleForms
