// The calls of function fakes and the runner's mocks, read as calls of the members that hold them.
import { Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { byOrder, CallRecord, callsOf } from '../calls/log.js'
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import { ownerOfMember } from '../fakes/member-checks.js'
import { methodReplacedAt } from '../fakes/properties.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import type { RunnersMock } from '../quirks/foreign-mock.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import { isObjectLike, prototypeChainOf, type AnyFunction } from '../reflection/reflection.js'
import type { Call, Double, Real } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { heldRecorderOf, membersOfWholeSubject } from './held.js'
import { wrappedRecorderOf } from './other-records.js'

/** The mock's calls as our records. Each record is kept, so that "nothing else" knows which calls were asserted on. */
function callsOfMock({ mock }: RunnersMock, double: Double, member: MemberName): Call[] {
  const { calls, results, contexts, invocationCallOrder } = mock
  return calls.map((args, index) => {
    let call = runState.callsOfMocks.get(args)
    if (!call) {
      call = new CallRecord(
        double,
        member,
        contexts?.[index],
        invocationCallOrder[index] ?? 0,
        undefined,
        args,
      )
      runState.callsOfMocks.set(args, call)
      call.isOfRunnersMock = true
    }
    const result = results[index]
    if (result?.type === 'return') call.returned(result.value)
    if (result?.type === 'throw') call.threw(result.value)
    return call
  })
}

/** The calls of a function fake. Those with `new` count too, as they do for a watched member. */
function callsOfFunction(fake: Fake): Call[] {
  requireHooksIfShared(fake)
  const { double, member } = ownerOfMember(fake, CALL)
  return [...callsOf(double, member), ...callsOf(fake, NEW)].sort(byOrder)
}

/** Shows a recorder's call as a call of the member that holds it. Asserting on either one verifies both. */
function asCallOf(double: Double, member: MemberName, source: Call): Call {
  if (source.double === double && source.member === member) return source
  const known = source.view
  if (known?.double === double && known.member === member) return known
  const view = Object.create(source, {
    double: { value: double },
    member: { value: member },
    source: { value: source },
    verifiedIn: {
      get: () => source.verifiedIn,
      set: (scope: Call['verifiedIn']) => (source.verifiedIn = scope),
    },
  }) as Call
  source.view = view
  return view
}

/** The recorder's own call behind a view from `asCallOf`, or else the call itself. */
export function recordersOwnCall(call: Call): Call {
  return call.source ?? call
}

export function isOfRunnersMock(call: Call): boolean {
  return call.isOfRunnersMock === true
}

function callsThrough(double: Double, member: MemberName, recorder: AnyFunction): Call[] {
  const fake = fakeOf(recorder)
  const calls = fake ? callsOfFunction(fake) : callsOfMock(recorder as RunnersMock, double, member)
  return calls.map((call) => asCallOf(double, member, call))
}

/** Leaves out the calls that `vi.spyOn(fake, 'send')` passed on to the fake, which has those in its own log. */
function notPassedOn(fake: Fake, member: MemberName, calls: Call[]): Call[] {
  const since = methodReplacedAt(fake, member) ?? Infinity
  const arrived = callsOf(fake, member).filter(({ order }) => order > since)
  return calls.filter((call) => {
    const index = arrived.findIndex((own) => isSameCall(own, call))
    if (index >= 0) arrived.splice(index, 1)
    return index < 0
  })
}

/** Objects among the arguments aren't compared, since the fake has copies of them and the mock has the originals. */
function isSameCall(own: Call, { self, snapshot }: Call): boolean {
  const { args } = own.snapshot
  return (
    own.self === self &&
    args.length === snapshot.args.length &&
    args.every((value, index) => isObjectLike(value) || Object.is(value, snapshot.args[index]))
  )
}

/** A recorder on a prototype has the calls of every instance. This leaves out those made on other objects. */
function madeOn({ object }: Real, calls: Call[]): Call[] {
  return calls.filter(({ self }) => !isObjectLike(self) || prototypeChainOf(self).includes(object))
}

/**
 * The calls of the member's recorder that the double's own log lacks. If the member is watched, those are the calls that
 * bypassed the watch: through a reference taken before it, or through the copy that an automocked class gives each instance.
 */
export function heldCallsOf(double: Fake | Real, member: MemberName): Call[] {
  const held = heldRecorderOf(double, member)
  if (double.kind === 'fake')
    return held ? notPassedOn(double, member, callsThrough(double, member, held)) : []
  if (held) {
    const calls = callsThrough(double, member, held)
    return member === CALL || Object.hasOwn(double.object, member) ? calls : madeOn(double, calls)
  }
  const wrapped = wrappedRecorderOf(double, member)
  if (!wrapped) return []
  const { recorder, isInherited, since, seen } = wrapped
  const calls = callsThrough(double, member, recorder).filter(
    ({ order }) => order > since && !seen.has(order),
  )
  return isInherited ? madeOn(double, calls) : calls
}

/** `heldCallsOf` for every member. A recorder that several members hold counts once. */
export function allHeldCallsOf(double: Fake | Real): Call[] {
  return distinctCalls(membersOfWholeSubject(double).flatMap((member) => heldCallsOf(double, member)))
}

export function distinctCalls(calls: readonly Call[]): Call[] {
  const sources = new Set<Call>()
  return calls.filter((call) => !sources.has(recordersOwnCall(call)) && sources.add(recordersOwnCall(call)))
}

/**
 * Gives a function that numbers these calls in the order in which they came. There is none if some are numbered only by
 * us, and others only by the runner.
 */
export function clockFor(calls: readonly Call[]): ((call: Call) => number) | undefined {
  if (!calls.some(isOfRunnersMock)) return ({ order }) => order
  const onMocksClock = (call: Call): number | undefined =>
    isOfRunnersMock(call) ? call.order : call.mockOrder
  if (calls.some((call) => onMocksClock(call) === undefined)) return undefined
  return onMocksClock as (call: Call) => number
}

/** Sorts the calls oldest first. If no one clock numbers them all, they stay in the given order. */
export function sortOldestFirst(calls: readonly Call[]): Call[] {
  const clock = clockFor(calls)
  return clock ? calls.toSorted((a, b) => clock(a) - clock(b)) : [...calls]
}

export function requireOneClock(calls: readonly Call[]): (call: Call) => number {
  const clock = clockFor(calls)
  if (clock) return clock
  throw new UsageError(
    "The order of these calls is unknown: some went to the runner's mocks, which number their calls separately. " +
      'Call spy(holder) on the object that holds the mocks before the code runs.',
  )
}
