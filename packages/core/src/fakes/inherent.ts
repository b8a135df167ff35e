// What a fake shows to printers and to the language itself.
import { INSPECT } from '../quirks/protocols.js'
import type { MemberName } from '../reflection/member-names.js'
import { runState } from '../state/run-state.js'
import { labelOfFake } from '../text/print.js'
import { fakeOf, type Fake } from './fake-record.js'
import { isOfErrors } from './faked-class.js'

function describeSelf(this: unknown): string {
  return labelOfFake(fakeOf(this)?.name ?? 'fake')
}

/** Node's `inspect` skips a proxy's traps and looks at its target, so targets inherit from these. */
export const OBJECT_TARGET: object = Object.create(Object.prototype, { [INSPECT]: { value: describeSelf } })
export const FUNCTION_TARGET: object = Object.create(Function.prototype, {
  [INSPECT]: { value: describeSelf },
})

/** The fake's own prototype, made when somebody first asks. A copy of the fake prints by its name through it. */
export function makePrototype(fake: Fake): object {
  if (fake.literal) return Object.prototype
  const { fakedClass, callable, name } = fake
  const label = (): string => labelOfFake(name)
  const members: Record<MemberName, unknown> = {
    toString: label,
    toJSON: fake.partial ? undefined : label,
    [INSPECT]: label,
    valueOf: Object.prototype.valueOf,
    // Structural equalities compare this tag first, so the number makes two fakes unequal in all of them.
    [Symbol.toStringTag]: `${label().slice(1, -1)} #${++runState.fakesNumbered}`,
  }
  if (callable) {
    const real = fakedClass?.class ?? fake.body
    Object.assign(members, { name, length: real?.length ?? 0, prototype: real?.prototype ?? {} })
  } else if (!fakedClass || fakedClass.class === Map) {
    // Jest's diff iterates whatever has `Map` itself as its constructor.
    members.constructor = Object.defineProperty(function () {}, 'name', { value: name })
  }
  if (isOfErrors(fakedClass)) Object.assign(members, { name: label().slice(1, -1), message: '' })
  const parent = callable ? Function.prototype : (fakedClass?.class.prototype ?? Object.prototype)
  const descriptors = Reflect.ownKeys(members).map((key) => [
    key,
    { value: members[key], writable: true, configurable: true },
  ])
  return Object.create(parent, Object.fromEntries(descriptors) as PropertyDescriptorMap) as object
}
