// A stub that answers keeps the call from what lies beneath it. Where that has a record too, both must tell the same
// story: a function fake or another library's mock that the member held, and a prototype that `anyInstance` watches.
import { apply } from '../base/built-ins.js'
import { receive } from '../calls/receive.js'
import { fakeOf, isRecorder, type Fake } from '../fakes/fake-record.js'
import { isRunnersMock, isSinonSpy } from '../quirks/foreign-mock.js'
import { recordingPatchOf } from '../real/real-record.js'
import type { MemberName } from '../reflection/member-names.js'
import { isThenable, prototypeOf, type AnyFunction } from '../reflection/reflection.js'
import type { Call, Real, Receiver } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import type { Patch, ShadowedRecorder } from '../state/patch-types.js'
import { runState } from '../state/run-state.js'
import { logAlso, receiveThen, tellRecorder } from './recorders.js'

export function noteRecorderBeneath(patch: Patch, original: unknown): void {
  if (!isRecorder(original)) return
  const since = isRunnersMock(original) ? (original.mock.invocationCallOrder.at(-1) ?? 0) : runState.clock
  patch.shadowed = { recorder: original, isInherited: !patch.previous, since, seen: new Set() }
}

export function recorderBeneath(real: Real, member: MemberName): ShadowedRecorder | undefined {
  const patch = recordingPatchOf(real, member) ?? real.watched.get(member)?.at(-1)
  return patch?.shadowed
}

/** The function fake that this wrapper lies over. It hears of every call, so it can speak for the wrapper. */
export function fakeBeneath(wrapper: unknown): Fake | undefined {
  if (typeof wrapper !== 'function') return undefined
  const patch = runState.patches.findLast(({ installed }) => installed.value === wrapper)
  return fakeOf(patch?.shadowed?.recorder)
}

/** Gives a function that, once the recorder has been called, notes that call as seen and gives its number on a mock. */
function expectCall({ recorder, seen }: ShadowedRecorder): () => number | undefined {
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

/** The watches that an inherited member's calls go on to. */
function watchesAbove({ owner, key, previous }: Patch, member: MemberName): { real: Real; patch: Patch }[] {
  if (previous) return []
  let link = prototypeOf(owner)
  while (link && !Object.hasOwn(link, key)) link = prototypeOf(link)
  const real = link && runState.reals.get(link)
  const patch = real && recordingPatchOf(real, member)
  return real && patch ? [{ real, patch }, ...watchesAbove(patch, member)] : []
}

/** `receive` for a watched member. */
export function receiveOnReal(patch: Patch, receiver: Receiver, self: unknown, args: unknown[]): unknown {
  const { member, original, unanswered } = receiver
  const beneath = patch.shadowed
  const inherited = inMode('internal', () => watchesAbove(patch, member))
  const isOverSinon = !beneath && inMode('internal', () => isSinonSpy(original))
  if ((!beneath && !isOverSinon && inherited.length === 0) || runState.mode !== 'live')
    return receive(receiver, self, args)

  let isReached = false
  let mockOrder: number | undefined
  const reach = (work: () => unknown): unknown => {
    isReached = true
    const noteCall = beneath && inMode('internal', () => expectCall(beneath))
    try {
      return work()
    } finally {
      if (noteCall) mockOrder = inMode('internal', noteCall)
    }
  }
  const watchful: Receiver = {
    ...receiver,
    original(...passed) {
      return reach(() => apply(original as AnyFunction, this, passed))
    },
    unanswered: (call, passed) => reach(() => unanswered(call, passed)),
  }
  return receiveThen(watchful, self, args, (call) => {
    if (!isReached && !mayReachLater(call)) {
      for (const above of inherited) logAlso(above.real, member, call)
      if (isOverSinon) tellRecorder(original as AnyFunction, call, args)
      if (beneath) {
        const hearers = [beneath, ...inherited.flatMap((above) => above.patch.shadowed ?? [])]
        const onMocks = hearers.filter(({ recorder }) => isRunnersMock(recorder)).map(expectCall)
        if (onMocks.length === 0) for (const { seen } of hearers) seen.add(call.order)
        tellRecorder(beneath.recorder, call, args)
        mockOrder = onMocks.map((noteCall) => noteCall())[0]
      }
    }
    if (mockOrder !== undefined) call.mockOrder = mockOrder
  })
}

/** An async body of `andWrapOriginal` may call the original after it has returned. */
function mayReachLater({ answer, outcome }: Call): boolean {
  return answer?.kind === 'wrap' && outcome.kind === 'returned' && isThenable(outcome.value)
}
