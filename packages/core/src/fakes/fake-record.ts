import type { Site } from '../base/site.js'
import type { Double } from '../calls/double.js'
import { recordOfFake } from '../values/fake-mark.js'
import type { MemberName } from '../values/member-names.js'
import type { FakedClass } from './faked-class.js'

export interface Method {
  readonly value: object
  /** The `absent` setting under which the name is a method with no stub. While it holds, reads need not ask again. */
  settledUnder: object | undefined
}

export interface Fake extends Double {
  readonly kind: 'fake'
  readonly callable: boolean
  readonly strict: boolean
  readonly deep: boolean
  readonly fakedClass: FakedClass | undefined
  given: ReadonlyMap<MemberName, PropertyDescriptor> | undefined
  /** The deep fake of which this one is a member. Calls of this one are calls of that member. */
  readonly parent: { readonly fake: Fake; readonly member: MemberName } | undefined
  /** Where it was made. Noted only for an listener. */
  readonly site: Site | undefined
  /** What the runner was running, noted only while the adapter's hooks are missing. */
  readonly createdInTask: unknown
  /** What a read of each method gives, so that `f.m === f.m`. */
  methods: Map<MemberName, Method> | undefined
  /** Of a deep fake: what the unstubbed calls of each member return. */
  results: Map<MemberName, object> | undefined
  /** A getter was stubbed or a value assigned at some time. Until then, reads skip both look-ups. */
  hasProperties: boolean
}

export function fakeOf(value: unknown): Fake | undefined {
  return recordOfFake(value) as Fake | undefined
}

export function asFake(double: Double): Fake | undefined {
  return double.kind === 'fake' ? (double as Fake) : undefined
}
