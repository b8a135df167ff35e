// Gives a fake's methods the runners' view of a mock. They inherit it, because defining one property on a function
// costs as much as several calls.
import type { Fake, MemberName } from '../state/model.js'
import { KEYS, readMockView } from './mock-view.js'

/** Returns its argument as the instance, so that a subclass puts its private fields on that. */
class Adopter {
  constructor(object: object) {
    return object
  }
}

class Viewed extends Adopter {
  readonly #fake: Fake
  readonly #member: MemberName

  constructor(method: Function, fake: Fake, member: MemberName) {
    super(method)
    this.#fake = fake
    this.#member = member
  }

  /** A bound copy of a method inherits the getters too, and is no mock. */
  static read(method: object, key: MemberName): unknown {
    return #fake in method ? readMockView(method.#fake, method.#member, key) : undefined
  }
}

function viewOn(parent: object): object {
  const view = Object.create(parent) as object
  for (const key of KEYS) {
    Object.defineProperty(view, key, {
      get(this: object): unknown {
        return Viewed.read(this, key)
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true })
      },
      configurable: true,
    })
  }
  return view
}

const VIEW = viewOn(Function.prototype)

export function withMockView(method: Function, fake: Fake, member: MemberName): object {
  // A given function may have members of its own, as `axios` does.
  const body: unknown = fake.given?.get(member)?.value
  const hasMembers = typeof body === 'function' && Object.keys(body).length > 0
  return new Viewed(Object.setPrototypeOf(method, hasMembers ? viewOn(body) : VIEW) as Function, fake, member)
}
