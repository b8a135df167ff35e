// Keeps other records of a watched member's calls in step with the watch's own.
//
// After `api.load = vi.fn(); stub(api, 'load').andReturn(1)`, the stub answers and the mock is never called, so
// `expect(mock).not.toHaveBeenCalled()` would pass. We tell the mock of the call. The same goes for a function fake, for
// a sinon spy, and for a watch by `anyInstance` on the prototype from which the object inherits the member.
import { apply, Object, Set } from '../base/built-ins.js'
import { receive } from '../calls/receive.js'
import { fakeOf, isRecorder, type Fake } from '../fakes/fake-record.js'
import { isRunnersMock, isSinonSpy } from '../quirks/foreign-mock.js'
import { recordingPatchOf } from '../real/real-record.js'
import type { MemberName } from '../reflection/member-names.js'
import { isThenable, prototypeOf, type AnyFunction } from '../reflection/reflection.js'
import type { Call, Real, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import type { Patch, WrappedRecorder } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { copyCallTo, receiveThen, tellRecorder } from './recorders.js'

export function watchStarted(patch: Patch, original: unknown): void {
  if (!isRecorder(original)) return
  const since = isRunnersMock(original) ? (original.mock.invocationCallOrder.at(-1) ?? 0) : runState.clock
  patch.wrapped = { recorder: original, isInherited: !patch.previous, since, seen: new Set() }
}

/** The recorder that the member's watch wraps, or that its last watch wrapped. */
export function wrappedRecorderOf(real: Real, member: MemberName): WrappedRecorder | undefined {
  const patch = recordingPatchOf(real, member) ?? real.watched.get(member)?.at(-1)
  return patch?.wrapped
}

/** The function fake that this wrapper wraps. The fake hears of every call, so assertions on the wrapper can read it. */
export function wrappedFakeOf(wrapper: unknown): Fake | undefined {
  if (typeof wrapper !== 'function') return undefined
  const patch = runState.patches.findLast(({ installed }) => installed.value === wrapper)
  return fakeOf(patch?.wrapped?.recorder)
}

/**
 * Marks the recorder's next call as one that came through the watch, so that assertions count it once. Call the result
 * after that call. For a runner's mock, it gives the call's number on the runner's clock.
 */
function markNextCall({ recorder, seen }: WrappedRecorder): () => number | undefined {
  if (!isRunnersMock(recorder)) {
    seen.add(runState.clock + 1)
    return () => undefined
  }
  const position = recorder.mock.invocationCallOrder.length
  return () => {
    const order = recorder.mock.invocationCallOrder[position]
    if (order !== undefined) seen.add(order)
    return order
  }
}

interface PrototypeWatch {
  readonly real: Real
  readonly patch: Patch
}

/** The watches on prototypes that a call of an inherited member goes on to, nearest first. */
function prototypeWatchesOf({ owner, key, previous }: Patch, member: MemberName): PrototypeWatch[] {
  if (previous) return []
  let prototype = prototypeOf(owner)
  while (prototype && !Object.hasOwn(prototype, key)) prototype = prototypeOf(prototype)
  const real = prototype && runState.reals.get(prototype)
  const patch = real && recordingPatchOf(real, member)
  return real && patch ? [{ real, patch }, ...prototypeWatchesOf(patch, member)] : []
}

/** Whether anything but the watch itself records the calls that reach the original. */
function hasOtherRecords(patch: Patch, { member, original }: Receiver): boolean {
  return patch.wrapped !== undefined || isSinonSpy(original) || prototypeWatchesOf(patch, member).length > 0
}

/** Enters a call that a stub kept from the original in each record that the original would have written. */
function tellOtherRecords(patch: Patch, { member, original }: Receiver, call: Call, args: unknown[]): void {
  const prototypeWatches = prototypeWatchesOf(patch, member)
  for (const { real } of prototypeWatches) copyCallTo(real, member, call)
  if (!patch.wrapped) {
    if (isSinonSpy(original)) tellRecorder(original, call, args)
    return
  }
  // When `anyInstance` watches an automocked class too, both watches wrap the one mock, and both have the call already.
  const wrapped = [patch.wrapped, ...prototypeWatches.flatMap((watch) => watch.patch.wrapped ?? [])]
  const marks = wrapped.filter(({ recorder }) => isRunnersMock(recorder)).map(markNextCall)
  // A function fake gets a copy of our call, with our call's number.
  if (marks.length === 0) for (const { seen } of wrapped) seen.add(call.order)
  tellRecorder(patch.wrapped.recorder, call, args)
  for (const finishMark of marks) call.mockOrder = finishMark()
}

/** An async function given to `andWrapOriginal` may call the original after it has returned its promise. */
function mayCallOriginalLater({ answer, outcome }: Call): boolean {
  return answer?.kind === 'wrap' && outcome.kind === 'returned' && isThenable(outcome.value)
}

export function receiveOnWatch(patch: Patch, receiver: Receiver, self: unknown, args: unknown[]): unknown {
  if (runState.mode !== 'live' || !inMode('internal', () => hasOtherRecords(patch, receiver)))
    return receive(receiver, self, args)

  const { wrapped } = patch
  let wasOriginalCalled = false
  let mockOrder: number | undefined
  function trackOriginal(callOriginal: () => unknown): unknown {
    wasOriginalCalled = true
    const finishMark = wrapped && inMode('internal', () => markNextCall(wrapped))
    try {
      return callOriginal()
    } finally {
      if (finishMark) mockOrder = inMode('internal', finishMark)
    }
  }
  const tracking: Receiver = {
    ...receiver,
    original(...passed) {
      return trackOriginal(() => apply(receiver.original as AnyFunction, this, passed))
    },
    unanswered: (call, passed) => trackOriginal(() => receiver.unanswered(call, passed)),
  }
  return receiveThen(tracking, self, args, (call) => {
    if (wasOriginalCalled) call.mockOrder = mockOrder
    else if (!mayCallOriginalLater(call)) tellOtherRecords(patch, receiver, call, args)
  })
}
