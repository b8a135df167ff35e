// The record behind a fake's proxy, and how to get from a value to it.
import type { Site } from '../base/stacks.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Double } from '../state/call-types.js'
import { isFakeValue, RECORD } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import type { FakedClass } from './faked-class.js'

/** The switches that `fake.strict`, `fake.partial` and the other kinds turn on. */
export interface FakeKind {
  /** A call that nothing answers fails the test. */
  readonly strict?: boolean | undefined
  /** The fake has only the names that are given, stubbed or assigned. */
  readonly partial?: boolean
  /** The fake's methods are fakes that have members of their own. A deep fake is nested too. */
  readonly nested?: boolean | undefined
  /** An unstubbed call gives a deep fake. */
  readonly deep?: boolean | undefined
  /** An unstubbed call gives the fake itself. */
  readonly fluent?: boolean
}

/** How one call of `fakeModule` treats the values that it meets. */
export interface Faker {
  readonly form: 'plain' | 'nested' | 'spy'
  isExported(value: unknown): boolean
  /** Whether the object's getters may run to show what its members are. */
  runsGettersOf(real: object): boolean
  /** What takes the place of the value: the same each time. `path` names a fake that is made for it. */
  replacementOf(value: unknown, path: string): unknown
  /** The real value that this one has replaced, or else the value itself. */
  realOf(value: unknown): unknown
}

/** The real function or object that a fake stands for. */
export interface Original {
  readonly real: object
  readonly faker: Faker
  /** The expression that leads to it, such as `fs.promises`. */
  readonly path: string
  /** It may have members that can't be seen, as a proxy or an instance whose constructor never ran does. */
  readonly isOpen: boolean
  /** The members that have been faked so far. Undefined if the fake takes none of them. */
  readonly members: Map<MemberName, PropertyDescriptor | undefined> | undefined
}

/** What a fake is made from. */
export interface FakeOptions extends FakeKind {
  readonly name: string
  /** What messages call the fake, if that is not its `name`. */
  readonly label?: string | undefined
  /** A module exports the function under several names, and a call doesn't show which one the code used. */
  readonly hasAliases?: boolean
  readonly callable?: boolean | undefined
  /**
   * In `fake.nested({ user: { find } })`, the fake of `user` stands for that object literal, and compares and prints as
   * it would.
   */
  readonly literal?: object | undefined
  readonly fakedClass?: FakedClass | undefined
  readonly original?: Original | undefined
  /** The members that the test passed to `fake(…)`. */
  readonly given?: ReadonlyMap<MemberName, PropertyDescriptor> | undefined
  /** What a function fake runs where no stub answers. */
  readonly body?: AnyFunction | undefined
  /** Another library's mock, which answers where no stub does. */
  readonly forwardsTo?: object | undefined
  /** The fake of which this one is a method. Calls of this one are calls of that method. */
  readonly parent?: { readonly fake: Fake; readonly member: MemberName } | undefined
  /** Where the test made the fake. It is taken only if an observer asks for such places. */
  readonly site?: Site | undefined
}

interface Method {
  /** What a read of the name gives. */
  readonly value: object
  /** The function that answered for it when it was first read. */
  readonly body: AnyFunction | undefined
}

/** Which export of which module a fake stands for. */
export interface Export {
  /** The name that `fakeModule` was given. */
  readonly module: string | undefined
  readonly key: MemberName
}

export interface Fake extends Double, FakeOptions {
  readonly kind: 'fake'
  /** The name as the test gave it, for the fake's own `name` and for contracts. `name` is escaped for messages. */
  readonly givenName: string
  readonly callable: boolean
  /** What the user holds. */
  proxy: object
  given?: ReadonlyMap<MemberName, PropertyDescriptor> | undefined
  /** The runner's task when the fake was made. It is taken only while the adapter's hooks are missing. */
  readonly createdInTask: unknown
  /** The methods that have been read. They are kept so that `mailer.send === mailer.send`. */
  methods?: Map<MemberName, Method>
  /** The fakes that unstubbed calls and reads give, by member. */
  results?: Map<MemberName, object>
  /** Whether a getter was ever stubbed, or a value ever assigned. */
  hasProperties?: boolean
  /** Whether `_isMockObject` was ever read: see `isClearedAsMock`. */
  wasAskedIfMock?: boolean
  /** Set if `fakeModule` made the fake. */
  export?: Export
  /** `createFake`. The traps make further fakes, and importing it there would make an import cycle. */
  readonly create: (options: FakeOptions, maker?: Fake) => object
}

/** The record of a fake's proxy, or undefined for any other value. */
export function fakeOf(value: unknown): Fake | undefined {
  return isFakeValue(value) || runState.literalFakes.has(value as object)
    ? (value as { [RECORD]: Fake })[RECORD]
    : undefined
}

export function asFake(double: Double): Fake | undefined {
  return double.kind === 'fake' ? (double as Fake) : undefined
}

/** Whether the value is a function that records its own calls: a function fake, or a runner's mock. */
export function isRecorder(value: unknown): value is AnyFunction {
  return fakeOf(value)?.callable ?? isRunnersMock(value)
}
