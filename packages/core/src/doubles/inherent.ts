// What a fake shows to printers and to the language itself.
import type { Fake, MemberName } from '../state/model.js'
import { doubleOf, world } from '../state/world.js'
import { labelOfFake } from '../values/print.js'
import { INSPECT } from './protocols.js'
import { isOfErrors } from './shape.js'

function describeSelf(this: unknown): string {
  return labelOfFake(doubleOf(this)?.name ?? 'fake')
}

/** Node's `inspect` skips a proxy's traps and looks at its target, so targets inherit from these. */
export const OBJECT_TARGET: object = Object.create(Object.prototype, { [INSPECT]: { value: describeSelf } })
export const FUNCTION_TARGET: object = Object.create(Function.prototype, {
  [INSPECT]: { value: describeSelf },
})

/** The fake's own prototype, made when somebody first asks. A copy of the fake prints by its name through it. */
export function makePrototype(fake: Fake): object {
  const { blueprint, callable, name } = fake
  const label = (): string => labelOfFake(name)
  const members: Record<MemberName, unknown> = {
    toString: label,
    toJSON: label,
    [INSPECT]: label,
    valueOf: Object.prototype.valueOf,
    // Structural equalities compare this tag first, so the number makes two fakes unequal in all of them.
    [Symbol.toStringTag]: `${label().slice(1, -1)} #${++world.fakesNumbered}`,
  }
  if (callable) {
    const real = blueprint?.class
    Object.assign(members, { name, length: real?.length ?? 0, prototype: real?.prototype ?? {} })
  } else if (!blueprint || blueprint.class === Map) {
    // Jest's diff iterates whatever has `Map` itself as its constructor.
    members.constructor = Object.defineProperty(function () {}, 'name', { value: name })
  }
  if (isOfErrors(blueprint)) Object.assign(members, { name: label().slice(1, -1), message: '' })
  const parent = callable ? Function.prototype : (blueprint?.class.prototype ?? Object.prototype)
  const descriptors = Reflect.ownKeys(members).map((key) => [
    key,
    { value: members[key], writable: true, configurable: true },
  ])
  return Object.create(parent, Object.fromEntries(descriptors) as PropertyDescriptorMap) as object
}
