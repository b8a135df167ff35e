// Decides what takes the place of each value that a module exports or leads to, and names the fakes.
import { apply, Array, Map, promiseThen, Set } from '../base/built-ins.js'
import type { Site } from '../base/stacks.js'
import { createFake } from '../fakes/create.js'
import { fakeOf, type Fake, type FakeOptions, type Faker } from '../fakes/fake-record.js'
import { fakedClassOf } from '../fakes/faked-class.js'
import { standingFor } from '../fakes/original.js'
import { textOfMember, type MemberName } from '../reflection/member-names.js'
import { isClass, isObjectLike, ownValue, prototypeOf, type AnyClass } from '../reflection/reflection.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { containerKindOf, isPlainData, isRealErrorClass } from './plain-data.js'
import { isNamespace } from './patchable.js'

/** What a fake is called, and which export it stands for. */
interface Naming {
  /** The expression that leads to the value, such as `fs.promises`. */
  readonly path: string
  /** The names under which the module exports the value. */
  readonly keys: readonly MemberName[]
}

function ownNameOf(real: object): string {
  const name = typeof real === 'function' && ownValue(real, 'name')
  return typeof name === 'string' ? name : ''
}

function classOf(instance: object): AnyClass | undefined {
  const prototype = prototypeOf(instance)
  const Class = prototype && prototypeOf(prototype) && ownValue(prototype, 'constructor')
  return typeof Class === 'function' && ownNameOf(Class) ? Class : undefined
}

/** The maker belongs to no test, because a module outlasts the test that happens to load it first. */
function createMaker(site: Site | undefined): Fake {
  const maker = fakeOf(createFake({ name: 'module', site })) as Fake
  return { ...maker, createdInTest: undefined, createdInScope: undefined }
}

export class ModuleFaker implements Faker {
  readonly form: Faker['form']
  readonly #module: string | undefined
  /** The fake from which the others take their origin. */
  readonly #maker: Fake
  readonly #exportedAs = new Map<unknown, MemberName[]>()
  /** What has replaced each real value, so that a value that is reached in several ways stays one value. */
  readonly #replacements = new Map<unknown, unknown>()
  readonly #reals = new Map<unknown, unknown>()

  constructor(form: Faker['form'], module: string | undefined, site: Site | undefined) {
    this.form = form
    this.#module = module
    this.#maker = createMaker(site)
  }

  /** Notes the names of exports. `default` counts only for a value that has no other name. */
  addExports(exports: readonly (readonly [MemberName, unknown])[]): void {
    for (const [key, real] of exports) {
      if (!isObjectLike(real)) continue
      const keys = new Set([...(this.#exportedAs.get(real) ?? []), key])
      if (keys.size > 1) keys.delete('default')
      this.#exportedAs.set(real, [...keys])
    }
  }

  remember<T>(real: object, replacement: T): T {
    this.#replacements.set(real, replacement)
    this.#reals.set(replacement, real)
    return replacement
  }

  knownReplacementOf(real: unknown): unknown {
    return this.#replacements.get(real)
  }

  isExported(value: unknown): boolean {
    return this.#exportedAs.has(value)
  }

  runsGettersOf(real: object): boolean {
    return this.form === 'plain' || isNamespace(real)
  }

  realOf(value: unknown): unknown {
    return this.#reals.get(value) ?? fakeOf(value)?.original?.real ?? value
  }

  /** The fake of a module that is one function, class or instance. */
  replacementOfModule(actual: object): unknown {
    this.addExports([['default', actual]])
    if (typeof actual === 'function' || !this.#module) return this.replacementOf(actual, '')
    return this.#replace(actual, { path: this.#module, keys: ['default'] })
  }

  replacementOf(value: unknown, path: string): unknown {
    if (!isObjectLike(value) || (typeof value !== 'function' && this.form !== 'nested')) return value
    if (this.#replacements.has(value)) return this.#replacements.get(value)
    const keys = this.#exportedAs.get(value) ?? []
    return this.#replace(value, { path: keys[0] ? this.#pathOf(value, keys[0]) : path, keys })
  }

  #pathOf(real: object, key: MemberName): string {
    const name = (key === 'default' && ownNameOf(real)) || textOfMember(key)
    return this.#module ? `${this.#module}.${name}` : name
  }

  #replace(real: object, naming: Naming): unknown {
    if (fakeOf(real)) return real
    if (typeof real === 'function') {
      if (this.form !== 'plain' && isRealErrorClass(real)) return real
      const options = isClass(real) ? this.#classOptions(real, naming) : this.#functionOptions(real, naming)
      return this.#createFake(real, naming, { ...options, callable: true })
    }
    if (isPlainData(real)) return this.remember(real, real)
    return (
      this.#copyOfContainer(real, naming.path) ??
      this.#createFake(real, naming, this.#objectOptions(real, naming))
    )
  }

  #createFake(real: object, { path, keys }: Naming, options: FakeOptions): object {
    const proxy = createFake({ ...options, nested: this.form === 'nested' }, this.#maker)
    const [key] = keys
    ;(fakeOf(proxy) as Fake).export = key ? { module: this.#module, key } : { module: undefined, key: path }
    runState.hasFakedModules = true
    return this.remember(real, proxy)
  }

  /** A function that has several names is one fake, so messages give them all, with the function's own name first. */
  #functionOptions(real: Function, { path, keys }: Naming): FakeOptions {
    const own = ownNameOf(real)
    const names = [...keys.filter((key) => key === own), ...keys.filter((key) => key !== own)]
    const [first = path, ...aliases] = names.map((key) => this.#pathOf(real, key))
    const label = aliases.length > 0 ? `${first} (alias ${aliases.join(', ')})` : undefined
    return { name: path, label, hasAliases: aliases.length > 0, ...standingFor(real, this, first) }
  }

  /** Contracts know a class by its own name. Messages use the exported one, since a bundler may have shortened the other. */
  #classOptions(real: AnyClass, { path, keys }: Naming): FakeOptions {
    const own = ownNameOf(real)
    const exported = keys.includes(own) ? own : keys.find((key) => key !== 'default')
    const label = exported === undefined ? undefined : textOfMember(exported)
    const name = own || (label ?? (keys.length > 0 ? 'default' : path))
    const options = { name, label, fakedClass: fakedClassOf(real, 'static') }
    return this.form === 'plain' ? options : { ...options, ...standingFor(real, this, label ?? name) }
  }

  #objectOptions(real: object, { path }: Naming): FakeOptions {
    const Class = classOf(real)
    const fakedClass = Class && fakedClassOf(Class, 'instance')
    return {
      name: Class ? ownNameOf(Class) : path,
      label: path,
      fakedClass,
      ...standingFor(real, this, path),
    }
  }

  /** A copy of a list, a `Map`, a `Set` or a promise that holds the replacements of what the real one does. */
  #copyOfContainer(real: object, path: string): object | undefined {
    const replace = (item: unknown, key: unknown): unknown =>
      this.replacementOf(item, `${path}[${print(key)}]`)
    switch (containerKindOf(real)) {
      case 'array': {
        const copy = this.remember<unknown[]>(real, [])
        ;(real as unknown[]).forEach((item, index) => (copy[index] = replace(item, index)))
        return copy
      }
      case 'map': {
        const copy = this.remember(real, new Map())
        for (const [key, item] of real as Map<unknown, unknown>) copy.set(key, replace(item, key))
        return copy
      }
      case 'set': {
        const copy = this.remember(real, new Set())
        Array.from(real as Set<unknown>).forEach((item, index) => copy.add(replace(item, index)))
        return copy
      }
      case 'promise':
        return this.remember(real, this.#promiseOfReplacement(real, path))
      default:
        return undefined
    }
  }

  #promiseOfReplacement(real: object, path: string): object {
    const replace = (value: unknown): unknown => inMode('internal', () => this.replacementOf(value, path))
    const promise = apply(promiseThen, real, [replace]) as object
    // An exported connection may fail in a test that never awaits it. That must not be an unhandled rejection.
    void apply(promiseThen, promise, [undefined, () => undefined])
    return promise
  }
}
