import type { Role } from '../roles/role-types.js'
import type { ClassOf } from '../values/kinds.js'
import type { Untyped } from '../values/member-types.js'

/** Values come back as they are. A function becomes a recorded method with that body. */
export type Members<T> = NoInfer<unknown extends T ? object & ThisType<Untyped> : Partial<T> & ThisType<T>>

export interface FakeMaker {
  /** A fake of an interface, with a name for failures to use. */
  <T = Untyped>(name: string, members?: Members<T>): T
  /** A fake of a class: an instance of it, with its members and no others. No constructor runs. */
  <T>(Class: ClassOf<T>, members?: Members<T>): T
  /** A fake of a role: it has the role's members and no others, and refuses what the role does. */
  <T>(role: Role<T>, members?: Members<T>): T
  /** A fake of an interface. */
  <T = Untyped>(members?: Members<T>): T
}

export interface FakeMakers extends FakeMaker {
  /**
   * A call that no stub answers throws, and fails the test even if the code under test swallows the error.
   *
   * @example
   * const gateway = fake.strict(Gateway)
   */
  readonly strict: FakeMaker
  /**
   * Nested members are fakes too, and an unstubbed call returns a deep fake.
   *
   * @example
   * const db = fake.deep<Client>('db')
   * stub(db.user, 'findMany').andResolve([])
   */
  readonly deep: FakeMaker
}
