// The calls of function fakes and the runner's mocks, read as calls of the members that hold them.
import { UsageError } from '../base/errors.js'
import { byOrder, CallRecord, callsOf } from '../calls/log.js'
import { fakeOf, type Fake } from '../fakes/fake-record.js'
import { ownerOfMember } from '../fakes/member-checks.js'
import { coveredSince } from '../fakes/properties.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import type { RunnersMock } from '../quirks/foreign-mock.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import { chainOf, isObjectLike, type AnyFunction } from '../reflection/reflection.js'
import type { Call, Double, Real } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { heldBy, membersWithRecorders } from './held.js'
import { recorderBeneath } from './shadowed.js'

/** Each call is read once, so that what one assertion accounts for or captures is known to the next. */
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

/** As for a watched member, `new` counts among the calls. */
function callsOfFunction(fake: Fake): Call[] {
  requireHooksIfShared(fake)
  const { double, member } = ownerOfMember(fake, CALL)
  return [...callsOf(double, member), ...callsOf(fake, NEW)].sort(byOrder)
}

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

/** The call as its own function has it. */
export function sourceOf(call: Call): Call {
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

/** A spy over a fake's method passes its calls on, and the fake has those in its own log. */
function notPassedOn(fake: Fake, member: MemberName, calls: Call[]): Call[] {
  const since = coveredSince(fake, member) ?? Infinity
  const arrived = callsOf(fake, member).filter(({ order }) => order > since)
  return calls.filter((call) => {
    const index = arrived.findIndex((own) => isSameCall(own, call))
    if (index >= 0) arrived.splice(index, 1)
    return index < 0
  })
}

function isSameCall(own: Call, { self, snapshot }: Call): boolean {
  const { args } = own.snapshot
  return (
    own.self === self &&
    args.length === snapshot.args.length &&
    args.every((value, index) => isObjectLike(value) || Object.is(value, snapshot.args[index]))
  )
}

/** Of the calls of a prototype's function, those that were not made on some other object. */
function madeOn({ object }: Real, calls: Call[]): Call[] {
  return calls.filter(({ self }) => !isObjectLike(self) || chainOf(self).includes(object))
}

/**
 * The calls that are not in the double's own log. Under a watch, those are the ones that went round it: to a
 * reference kept from before, or to the copy that an automocked class gives each instance.
 */
export function heldCallsOf(double: Fake | Real, member: MemberName): Call[] {
  const held = heldBy(double, member)
  if (double.kind === 'fake')
    return held ? notPassedOn(double, member, callsThrough(double, member, held)) : []
  if (held) {
    const calls = callsThrough(double, member, held)
    return member === CALL || Object.hasOwn(double.object, member) ? calls : madeOn(double, calls)
  }
  const beneath = recorderBeneath(double, member)
  if (!beneath) return []
  const { recorder, isInherited, since, seen } = beneath
  const calls = callsThrough(double, member, recorder).filter(
    ({ order }) => order > since && !seen.has(order),
  )
  return isInherited ? madeOn(double, calls) : calls
}

/** Of every member. A function that several members hold counts once. */
export function allHeldCallsOf(double: Fake | Real): Call[] {
  return distinct(membersWithRecorders(double).flatMap((member) => heldCallsOf(double, member)))
}

export function distinct(calls: readonly Call[]): Call[] {
  const sources = new Set<Call>()
  return calls.filter((call) => !sources.has(sourceOf(call)) && sources.add(sourceOf(call)))
}

/** What numbers all of these calls in the order in which they came. Undefined where two clocks are in play. */
export function clockFor(calls: readonly Call[]): ((call: Call) => number) | undefined {
  if (!calls.some(isOfRunnersMock)) return ({ order }) => order
  const onMocksClock = (call: Call): number | undefined =>
    isOfRunnersMock(call) ? call.order : call.mockOrder
  if (calls.some((call) => onMocksClock(call) === undefined)) return undefined
  return onMocksClock as (call: Call) => number
}

/** Oldest first, as far as that is known. */
export function inOrder(calls: readonly Call[]): Call[] {
  const clock = clockFor(calls)
  return clock ? calls.toSorted((a, b) => clock(a) - clock(b)) : [...calls]
}

export function requireOneClock(calls: readonly Call[]): (call: Call) => number {
  const clock = clockFor(calls)
  if (clock) return clock
  throw new UsageError(
    "The order of these calls is unknown: some went to the runner's mocks, which have a clock of their own. " +
      'Call spy(holder) on the object that holds the mocks before the code runs.',
  )
}
