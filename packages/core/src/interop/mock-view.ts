// A read-only view of a member's calls, in the form that the runners' own mock matchers read:
// `expect(mailer.send).toHaveBeenCalledWith('ann')`.
//
// The adapters hand those matchers the view in place of the function. The function itself never claims to be a mock:
// `spyOn` would then leave it unwrapped, snapshots would list its calls, and Testing Library would take a watched
// `setTimeout` for fake timers.
import { Object, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { asFake } from '../fakes/fake-record.js'
import { callsOfFakeTree } from '../fakes/fake-tree.js'
import { requireHooksIfShared } from '../fakes/violations.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { doubleOf } from '../real/real-record.js'
import { callsWithNew, memberRecordedBy } from '../real/recorded-member.js'
import { CALL, NEW } from '../reflection/member-names.js'
import { isThenable } from '../reflection/reflection.js'
import { forRunner } from '../snapshots/hand-out.js'
import type { Call, MemberOf } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { usedAsMethod } from '../state/observers.js'
import { printMember } from '../text/words.js'

interface Result {
  readonly type: string
  readonly value: unknown
}

const INCOMPLETE: Result = { type: 'incomplete', value: undefined }

function mockNameOf({ double, member }: MemberOf): string {
  return member === CALL ? double.name : `${double.name}.${printMember(member)}`
}

function mockResultOf({ outcome }: Call): Result {
  if (outcome.kind === 'running') return INCOMPLETE
  return outcome.kind === 'returned'
    ? { type: 'return', value: outcome.value }
    : { type: 'throw', value: outcome.error }
}

function instanceOf(call: Call): unknown {
  return call.member === NEW && call.outcome.kind === 'returned' ? call.outcome.value : call.self
}

/** Only a stub's answer tells how a returned promise settled: following the promise would mark a rejection as handled. */
function settledResultOf(call: Call): Result {
  const { type, value } = mockResultOf(call)
  if (type === 'incomplete') return INCOMPLETE
  if (type === 'throw') return { type: 'rejected', value }
  if (!isThenable(value)) return { type: 'fulfilled', value }
  const { answer } = call
  if (answer?.kind === 'resolve' && !isThenable(answer.value))
    return { type: 'fulfilled', value: answer.value }
  if (answer?.kind === 'reject') return { type: 'rejected', value: answer.error }
  throw new UsageError(
    `${mockNameOf(call)} returned a promise that did not come from andResolve or andReject, and truefake doesn't follow those. ` +
      "Assert on the promise itself, with await expect(promise).resolves. callsTo(…) has it as the call's outcome.",
  )
}

/** The view's `.mock`. Each part is read from the log when it is asked for, so it is up to date, as a real mock's is. */
function mockStateOf({ double, member }: MemberOf): object {
  const parts: Record<string, (calls: Call[]) => unknown> = {
    calls: forRunner,
    lastCall: (calls) => forRunner(calls.slice(-1))[0],
    contexts: (calls) => calls.map(({ self }) => self),
    instances: (calls) => calls.map(instanceOf),
    results: (calls) => calls.map(mockResultOf),
    settledResults: (calls) => calls.map(settledResultOf),
    invocationCallOrder: (calls) => calls.map(({ order }) => order),
  }
  const state = {}
  for (const [name, part] of Object.entries(parts)) {
    const get = (): unknown =>
      enter(get, () => {
        requireHooksIfShared(double)
        return part(callsWithNew(double, member))
      })
    Object.defineProperty(state, name, { get, enumerable: name !== 'settledResults' })
  }
  return state
}

/** The member to show a view of. Our wrapper around a runner's mock needs none, since that mock hears of every call. */
export function memberToView(value: unknown): MemberOf | undefined {
  const viewed = typeof value === 'function' ? memberRecordedBy(value) : undefined
  return viewed && !isRunnersMock(value) ? viewed : undefined
}

/** On a nested fake, `expect(db.user).not.toHaveBeenCalled()` would pass although `db.user.find()` was called. */
function refuseIfCalledDeeper(viewed: MemberOf): void {
  const { double, member } = viewed
  const fake = asFake(double)
  const child = fake?.nested ? doubleOf(fake.methods?.get(member)?.value) : undefined
  const [below] = child && callsWithNew(double, member).length === 0 ? callsOfFakeTree(child) : []
  if (!below) return
  throw new UsageError(
    `${mockNameOf(viewed)} was never called itself, but ${mockNameOf(below)} was. Assert on that member.`,
  )
}

/** What matchers read of a mock function. */
export function mockMembersOf(viewed: MemberOf): {
  _isMockFunction: true
  mock: object
  getMockName(): string
} {
  refuseIfCalledDeeper(viewed)
  usedAsMethod(viewed.double, viewed.member)
  return { _isMockFunction: true, mock: mockStateOf(viewed), getMockName: () => mockNameOf(viewed) }
}

export function twoClocksError(matcher: string): UsageError {
  return new UsageError(
    `${matcher} can't tell whether a fake or the runner's mock was called first, because each numbers its calls separately. ` +
      'Make both of them fakes.',
  )
}

const MOCK_MATCHERS = new Set([
  ...['', 'Times', 'With', 'Once', 'ExactlyOnceWith', 'Before', 'After'].map(
    (end) => `toHaveBeenCalled${end}`,
  ),
  ...['', 'Times', 'With'].flatMap((end) =>
    ['toHaveReturned', 'toHaveResolved', 'toBeCalled', 'toReturn'].map((start) => start + end),
  ),
  ...['Last', 'Nth'].flatMap((which) => [
    ...[`toHaveBeen${which}CalledWith`, `toHave${which}ReturnedWith`, `toHave${which}ResolvedWith`],
    ...[`${which.toLowerCase()}CalledWith`, `${which.toLowerCase()}ReturnedWith`],
  ]),
])

/** Whether a runner has a matcher of this name that reads a mock function. */
export function isMockMatcher(name: string): boolean {
  return MOCK_MATCHERS.has(name)
}

/** The subject and the arguments to give a runner's mock matcher, with views in place of our functions. */
export function forMockMatcher(name: string, operands: readonly unknown[], entry: Function): unknown[] {
  return enter(entry, () => {
    const count = /Called(?:Before|After)$/.test(name) ? 2 : 1
    const viewed = operands.slice(0, count).map(memberToView)
    if (viewed.includes(undefined) && viewed.some(Boolean)) throw twoClocksError(name)
    return operands.map((operand, index) =>
      viewed[index] ? Object.assign(() => undefined, mockMembersOf(viewed[index])) : operand,
    )
  })
}
