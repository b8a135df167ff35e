import type { Site } from '../base/stacks.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import type { MemberName } from '../reflection/member-names.js'
import type { AnyFunction } from '../reflection/reflection.js'
import type { Double } from '../state/call-types.js'
import { isFakeValue, RECORD } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import type { FakedClass } from './faked-class.js'

/** What sets one kind of fake apart from another. */
export interface FakeKind {
  /** A call that nothing answers fails the test. */
  readonly strict: boolean
  /** It has only the names that are given, stubbed or assigned. */
  readonly partial: boolean
  /** Its methods are fakes that have members. True of a deep fake too. */
  readonly nested: boolean
  /** An unstubbed call gives a deep fake. */
  readonly deep: boolean
  /** An unstubbed call gives the fake itself. */
  readonly fluent: boolean
}

/** What a fake is made from. */
export interface FakeOptions extends Partial<FakeKind> {
  readonly name: string
  readonly callable?: boolean | undefined
  /** The plain object, among the members of a nested fake, that it stands for. It compares and prints as that would. */
  readonly literal?: object | undefined
  readonly fakedClass?: FakedClass | undefined
  readonly given?: ReadonlyMap<MemberName, PropertyDescriptor> | undefined
  /** What a function fake runs where no stub answers. */
  readonly body?: AnyFunction | undefined
  /** Another library's mock, which answers where no stub does. */
  readonly forwardsTo?: object | undefined
  /** The nested fake of which this one is a member. Calls of this one are calls of that member. */
  readonly parent?: { readonly fake: Fake; readonly member: MemberName } | undefined
  /** Where it was made. Noted only for a listener. */
  readonly site?: Site | undefined
}

export interface Method {
  readonly value: object
  /** What answered for it when it was made. */
  readonly body: AnyFunction | undefined
  /** The fake made it up for a name that means nothing to other code. Only a property or `absent` can hide it. */
  readonly isInvented: boolean
}

/** Which export of which module a fake stands for. */
export interface Export {
  /** The name that `fakeModule` was given. */
  readonly module: string | undefined
  readonly key: MemberName
}

export interface Fake extends Double, FakeKind, Omit<FakeOptions, keyof FakeKind> {
  readonly kind: 'fake'
  readonly callable: boolean
  /** What the user holds. */
  proxy: object
  given: FakeOptions['given']
  /** What the runner was running, noted only while the adapter's hooks are missing. */
  readonly createdInTask: unknown
  /** What a read of each method gives, so that `f.m === f.m`. */
  methods: Map<MemberName, Method> | undefined
  /** The fakes that unstubbed calls and reads give, by member. */
  results: Map<MemberName, object> | undefined
  /** A getter was stubbed or a value assigned at some time. Until then, reads skip both look-ups. */
  hasProperties: boolean
  /** See `isClearedAsMock`. */
  wasAskedIfMock: boolean
  /** Set if `fakeModule` made the fake. */
  export?: Export
  /** `createFake`, for the code that it imports: a fake makes further fakes as it is used. */
  readonly create: (options: FakeOptions, maker?: Fake) => object
}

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
