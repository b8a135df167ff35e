import { UsageError } from '../base/errors.js'
import { enter } from '../base/site.js'
import { listening } from '../calls/listener.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { classOfRole, definitionOf } from '../roles/definition.js'
import type { Role } from '../roles/role-types.js'
import { isFakeValue } from '../values/fake-mark.js'
import { isObject, kindOf, type AnyClass } from '../values/kinds.js'
import { CALL, type MemberName } from '../values/member-names.js'
import type { Untyped } from '../values/member-types.js'
import { print } from '../values/print.js'
import { createFake, type FakeOptions } from './create.js'
import { fakeOf, type Fake } from './fake-record.js'
import type { FakeMaker, FakeMakers, Members } from './fake-types.js'
import { fakedClassOf } from './faked-class.js'
import { givenOfRole } from './role-answers.js'

function givenFrom(members: unknown, caller: string): Map<MemberName, PropertyDescriptor> | undefined {
  if (members === undefined) return undefined
  if (!isObject(members) || isFakeValue(members) || kindOf(members) !== 'plain') {
    throw new UsageError(
      `${caller} takes its members as a plain object, but got ${print(members)}. ` +
        "Use fake<T>('Name', { … }) for an interface, fake(Class) for a class, or spy(object) to watch a real object.",
    )
  }
  return new Map(
    Reflect.ownKeys(members).map((key) => [key, Object.getOwnPropertyDescriptor(members, key) ?? {}]),
  )
}

/** The class itself, also where a stand-in has taken its place. */
export function classFrom(value: unknown, caller: string): AnyClass {
  const double = fakeOf(value)
  if (double?.kind === 'fake' && double.fakedClass?.side === 'static') return double.fakedClass.class
  if (typeof value === 'function' && double?.kind !== 'fake' && isObject(value.prototype)) return value
  const hint = typeof value === 'function' ? ' For a function, use fakeFunction().' : ''
  throw new UsageError(`${caller} takes a class, but got ${print(value)}.${hint}`)
}

function optionsFrom(args: readonly unknown[], caller: string): FakeOptions {
  const first = args[0]
  const second = args[1]
  if (typeof first === 'string') return { name: first || 'fake', given: givenFrom(second, caller) }
  const role = definitionOf(first)
  if (role || typeof first === 'function') {
    const Class = role ? classOfRole(role) : classFrom(first, caller)
    return {
      name: Class.name || 'fake',
      callable: role?.members.has(CALL),
      fakedClass: fakedClassOf(Class, 'instance'),
      given: givenFrom(second, caller),
    }
  }
  if (args.length > 0 && (first === undefined || second !== undefined)) {
    throw new UsageError(
      `${caller} takes a name or a class first, but got ${print(first)}. If that is meant to be a class, check its import.`,
    )
  }
  return { name: 'fake', given: givenFrom(first, caller) }
}

function create(options: FakeOptions, entry: Function): object {
  if (listening.listener && options.name !== 'fake') options.site = listening.listener.siteOf(entry)
  const made = createFake(options)
  const role = options.fakedClass?.role
  if (!role) return made
  const record = fakeOf(made) as Fake
  record.given = givenOfRole(record, role, entry)
  return made
}

function maker(caller: string, flavour?: 'strict' | 'deep'): FakeMaker {
  const make = (...args: unknown[]): object =>
    enter(make, () => {
      const options = optionsFrom(args, caller)
      if (flavour === 'strict') requireHooks(caller)
      if (flavour) options[flavour] = true
      return create(options, make)
    })
  return make
}

/**
 * Makes a fake of an interface, a class or a role. Every call is recorded, and returns `undefined` unless stubbed.
 *
 * @example
 * const mailer = fake<Mailer>('Mailer')
 * const gateway = fake(Gateway, { currency: 'EUR' })
 */
export const fake: FakeMakers = Object.assign(maker('fake'), {
  strict: maker('fake.strict', 'strict'),
  deep: maker('fake.deep', 'deep'),
})

/**
 * Makes a fake function. Its calls are the member `'()'`.
 *
 * @example
 * const onDone = fakeFunction<(id: number) => void>('onDone')
 * expect(onDone).toHaveReceived('()', 7)
 */
export function fakeFunction<F extends Function = (...args: Untyped[]) => Untyped>(name?: string): F {
  return enter(fakeFunction, () => {
    if (name !== undefined && typeof name !== 'string') {
      throw new UsageError(
        `fakeFunction takes a name, but got ${print(name)}. To give it a body: stub(fn, '()').andCall(body).`,
      )
    }
    return createFake({ name: name || 'fake', callable: true }) as F
  })
}

/**
 * Makes a stand-in for a class that plays the role: it has the role's `statics`, and `new` gives a `fake(role)`.
 *
 * @example
 * const Notifiers = fakeClass(Notifier)
 */
export function fakeClass<T>(
  role: Role<T>,
  members?: object,
): (new (...args: Untyped[]) => T) & Record<string, Untyped>
/**
 * Makes a stand-in for a class itself. It has the class's statics, and `new` gives a `fake(Class)` unless
 * `'new()'` is stubbed.
 *
 * @example
 * const Socket = replace(globalThis, 'WebSocket', fakeClass(WebSocket))
 * expect(Socket).toHaveReceived('new()', 'wss://example.test')
 */
export function fakeClass<C extends Function>(Class: C, members?: Members<C>): C
export function fakeClass(Class: unknown, members?: unknown): unknown {
  return enter(fakeClass, () => {
    const role = definitionOf(Class)
    const real = role ? classOfRole(role) : classFrom(Class, 'fakeClass')
    const given = givenFrom(members, 'fakeClass')
    return create(
      { name: real.name || 'fake', callable: true, fakedClass: fakedClassOf(real, 'static'), given },
      fakeClass,
    )
  })
}

/**
 * Whether the value is a fake. A real object is none, even while it is stubbed.
 *
 * @example
 * isFake(fake()) // true
 */
export function isFake(value: unknown): boolean {
  return enter(isFake, () => isFakeValue(value))
}
