// The prototypes of a fake, which hold what printers and the language itself read: `toString`, `toJSON` and so on.
import { Map, Object, Reflect } from '../base/built-ins.js'
import { INSPECT } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { ownValue } from '../reflection/reflection.js'
import { runState } from '../state/run-state.js'
import { labelOfFake } from '../text/print.js'
import { fakeOf, type Fake } from './fake-record.js'
import { isErrorInstance } from './faked-class.js'
import { lengthOfMethod, promisifiedOf } from './invocation.js'
import { PROMISIFY } from './promisified.js'

function describeSelf(this: unknown): string {
  return labelOfFake(fakeOf(this)?.name ?? 'fake')
}

/** Node's `inspect` skips a proxy's traps and prints its target, so a fake's target inherits from one of these two. */
export const OBJECT_TARGET: object = Object.create(Object.prototype, { [INSPECT]: { value: describeSelf } })
export const FUNCTION_TARGET: object = Object.create(Function.prototype, {
  [INSPECT]: { value: describeSelf },
})

/** What libraries read of a function. Express takes a function whose `length` is 4 for an error handler. */
function membersOfFunction(fake: Fake): Record<MemberName, unknown> {
  const { original, parent, givenName: name } = fake
  if (!original) {
    const real = fake.fakedClass?.class ?? fake.body
    const length = parent ? lengthOfMethod(parent.fake, parent.member) : (real?.length ?? 0)
    return { name, length, prototype: real?.prototype ?? {} }
  }
  // The original may be a proxy that answers every read, as a tRPC client does.
  const { real } = original
  const promisified = promisifiedOf(fake)
  return {
    name: parent && !fake.nested ? ownValue(real, 'name') : name,
    length: ownValue(real, 'length') ?? 0,
    prototype: ownValue(real, 'prototype') ?? {},
    ...(promisified && { [PROMISIFY]: promisified }),
  }
}

/**
 * Makes what `Object.getPrototypeOf(fake)` gives. A runner's copy of the fake inherits from it, and so prints by name
 * too.
 */
export function makePrototype(fake: Fake): object {
  if (fake.literal) return Object.prototype
  const { fakedClass, callable, name } = fake
  const label = (): string => labelOfFake(name)
  const members: Record<MemberName, unknown> = {
    toString: label,
    toJSON: fake.partial ? undefined : label,
    [INSPECT]: label,
    valueOf: Object.prototype.valueOf,
    // The equalities of Jest, Vitest and Node compare this tag first, so its number makes any two fakes unequal.
    [Symbol.toStringTag]: `${label().slice(1, -1)} #${++runState.fakesNumbered}`,
  }
  // Chai reads a value's type from its tag, and a faked export must stay a function for `toThrow`.
  if (callable && fake.original) members[Symbol.toStringTag] = undefined
  if (callable) {
    Object.assign(members, membersOfFunction(fake))
  } else if (!fakedClass || fakedClass.class === Map) {
    // `fake(Map)` gets a constructor of its own too, because Jest's diff iterates any object whose constructor is `Map`.
    members.constructor = Object.defineProperty(function () {}, 'name', { value: name })
  }
  if (isErrorInstance(fakedClass)) Object.assign(members, { name: label().slice(1, -1), message: '' })
  const parent = callable ? Function.prototype : (fakedClass?.class.prototype ?? Object.prototype)
  const descriptors = Reflect.ownKeys(members).map((key) => [
    key,
    { value: members[key], writable: true, configurable: true },
  ])
  return Object.create(parent, Object.fromEntries(descriptors) as PropertyDescriptorMap) as object
}
