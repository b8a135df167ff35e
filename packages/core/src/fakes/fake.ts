// The public functions that make fakes.
import { Object } from '../base/built-ins.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { enter } from '../state/entry.js'
import { observedSiteOf } from '../state/observers.js'
import { createFake } from './create.js'
import { fakeOf, type Fake, type FakeKind, type FakeOptions } from './fake-record.js'
import { nestMembers } from './fake-tree.js'
import type { FakeClassKinds, FakeFunctionKinds, FakeKinds } from './fake-types.js'
import { functionOptions, objectOptions, standInOptions, UNNAMED_FAKE } from './maker-arguments.js'
import { givenOfRole } from './role-answers.js'

type Maker = (...args: unknown[]) => object
type ReadArguments = (args: readonly unknown[], caller: string, kind: FakeKind) => FakeOptions

/** Builds one public function, such as `fake.strict`. `caller` is its name in messages. */
function makerOf(caller: string, read: ReadArguments, kind: FakeKind = {}): Maker {
  const make: Maker = (...args) =>
    enter(make, () => {
      const options = read(args, caller, kind)
      if (kind.strict) requireHooks(caller)
      const site = options.name === UNNAMED_FAKE ? undefined : observedSiteOf(make)
      const proxy = createFake({ ...options, ...kind, site })
      const made = fakeOf(proxy) as Fake
      const role = made.fakedClass?.role
      if (role) made.given = givenOfRole(made, role, make)
      if (made.nested && made.given) nestMembers(made)
      return proxy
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
export const fake = Object.assign(makerOf('fake', objectOptions), {
  partial: makerOf('fake.partial', objectOptions, { partial: true }),
  nested: makerOf('fake.nested', objectOptions, { nested: true }),
  deep: makerOf('fake.deep', objectOptions, { nested: true, deep: true }),
  fluent: makerOf('fake.fluent', objectOptions, { fluent: true }),
  strict: Object.assign(makerOf('fake.strict', objectOptions, { strict: true }), {
    partial: makerOf('fake.strict.partial', objectOptions, { strict: true, partial: true }),
    nested: makerOf('fake.strict.nested', objectOptions, { strict: true, nested: true }),
  }),
}) as FakeKinds

/**
 * Makes a fake function. Its calls are the member `'()'`. A body answers those that no stub does.
 *
 * @example
 * const onDone = fakeFunction<(id: number) => void>('onDone')
 * const double = fakeFunction('double', (n: number) => n * 2)
 * onDone(double(2))
 * expect(onDone).toHaveReceived('()', 4)
 */
export const fakeFunction = Object.assign(makerOf('fakeFunction', functionOptions), {
  strict: makerOf('fakeFunction.strict', functionOptions, { strict: true }),
  nested: makerOf('fakeFunction.nested', functionOptions, { nested: true }),
}) as FakeFunctionKinds

/**
 * Makes a stand-in for a class itself, or for a class that plays a role. It has the statics, and `new` gives a
 * `fake(Class)` unless `'new()'` is stubbed.
 *
 * @example
 * const Socket = replace(globalThis, 'WebSocket', fakeClass(WebSocket))
 * expect(Socket).toHaveReceived('new()', 'wss://example.test')
 */
export const fakeClass = Object.assign(makerOf('fakeClass', standInOptions), {
  strict: makerOf('fakeClass.strict', standInOptions, { strict: true }),
}) as FakeClassKinds

/**
 * Whether the value is a fake. A real object is none, even while it is stubbed.
 *
 * @example
 * isFake(fake()) // true
 */
export function isFake(value: unknown): boolean {
  return enter(isFake, () => fakeOf(value) !== undefined)
}
