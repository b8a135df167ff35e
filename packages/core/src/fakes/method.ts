// Lets a fake's method say whose it is. It inherits that, because defining one property on a function costs as much
// as several calls.
import { UsageError } from '../base/errors.js'
import { enter } from '../base/site.js'
import type { Double } from '../calls/double.js'
import { findDescriptor } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { printMember, quoteMember } from '../values/words.js'
import type { Fake } from './fake-record.js'

export interface MemberOf {
  readonly double: Double
  readonly member: MemberName
}

/** A fake's method answers this key to any copy of core. */
const OWNER: unique symbol = Symbol.for('truefake.method')

/** The methods that program a runner's mock, and the answer that does the same here. */
const INSTEAD: Readonly<Record<string, string>> = {
  mockReturnValue: 'andReturn(value)',
  mockReturnValueOnce: 'andReturn(first, later)',
  mockResolvedValue: 'andResolve(value)',
  mockResolvedValueOnce: 'andResolve(first, later)',
  mockRejectedValue: 'andReject(error)',
  mockRejectedValueOnce: 'andReject(error).andResolve(later)',
  mockImplementation: 'andCall(body)',
  mockImplementationOnce: 'andCall(first).andCall(later)',
  mockReturnThis: 'andReturn(fake)',
}

/** Returns its argument as the instance, so that a subclass puts its private fields on that. */
class Adopter {
  constructor(object: object) {
    return object
  }
}

class Owned extends Adopter {
  readonly #fake: Fake
  readonly #member: MemberName

  constructor(method: Function, fake: Fake, member: MemberName) {
    super(method)
    this.#fake = fake
    this.#member = member
  }

  /** A bound copy of a method inherits the getters too, and has no owner. */
  static ownerOf(method: object): MemberOf | undefined {
    return #fake in method ? { double: method.#fake, member: method.#member } : undefined
  }
}

function refusal({ double, member }: MemberOf, key: string): () => never {
  const refuse = (): never =>
    enter(refuse, () => {
      throw new UsageError(
        `${double.name}.${printMember(member)} is not the runner's mock, so it has no ${key}. ` +
          `Use stub(fake, ${quoteMember(member)}).${INSTEAD[key]}.`,
      )
    })
  return refuse
}

function prototypeOn(parent: object): object {
  const prototype = Object.create(parent) as object
  for (const key of [OWNER, ...Object.keys(INSTEAD).filter((name) => !(name in parent))]) {
    Object.defineProperty(prototype, key, {
      get(this: object): unknown {
        const owner = Owned.ownerOf(this)
        return owner && typeof key === 'string' ? refusal(owner, key) : owner
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true })
      },
      configurable: true,
    })
  }
  return prototype
}

const PROTOTYPE = prototypeOn(Function.prototype)

export function asMethodOf(method: Function, fake: Fake, member: MemberName): object {
  // A given function may have members of its own, as `axios` does.
  const body: unknown = fake.given?.get(member)?.value
  const hasMembers = typeof body === 'function' && Object.keys(body).length > 0
  return new Owned(
    Object.setPrototypeOf(method, hasMembers ? prototypeOn(body) : PROTOTYPE) as Function,
    fake,
    member,
  )
}

/** Undefined for any other function. Other libraries' deep mocks answer every read, but have no such descriptor. */
export function ownerOfMethod(value: Function): MemberOf | undefined {
  return findDescriptor(value, OWNER) && (value as { [OWNER]?: MemberOf })[OWNER]
}
