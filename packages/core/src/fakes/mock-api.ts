// Our functions are not the runner's mocks. Each use of a mock's API on one is an error that names the form to write.
// Reading the name throws nothing, since libraries read such names to find out what a function is.
import { UsageError } from '../base/errors.js'
import { MOCK_STATE, type MockMethod, type MockState } from '../quirks/protocols.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import type { Double, MemberOf } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { printMember, quoteMember } from '../text/words.js'
import { asFake } from './fake-record.js'

/** How the user would name the member: `fake, 'send'`. */
function operandsOf({ double, member }: MemberOf, isCallImplied: boolean): string {
  const fake = asFake(double)
  // The name of a nested fake is the path to it.
  if (member !== CALL) return `${fake?.nested ? fake.name : fake ? 'fake' : 'object'}, ${quoteMember(member)}`
  if (fake?.fakedClass?.side === 'static') return `${fake.name}, '${NEW}'`
  return isCallImplied ? 'fn' : `fn, '${CALL}'`
}

function remediesFor(owner: MemberOf): Record<MockMethod | MockState, string> {
  const [subject, named] = [operandsOf(owner, true), operandsOf(owner, false)]
  const [stub, next, calls] = [
    `Use stub(${subject})`,
    `Use stubNext(${subject})`,
    `Use received(${named})?.calls`,
  ]
  const byName = 'Failures call it by the name that it has already.'
  return {
    mockReturnValue: `${stub}.andReturn(value).`,
    mockReturnValueOnce: `${next}.andReturn(value).`,
    mockResolvedValue: `${stub}.andResolve(value).`,
    mockResolvedValueOnce: `${next}.andResolve(value).`,
    mockRejectedValue: `${stub}.andReject(error).`,
    mockRejectedValueOnce: `${next}.andReject(error).`,
    mockThrow: `${stub}.andThrow(error).`,
    mockThrowOnce: `${next}.andThrow(error).`,
    mockImplementation: `${stub}.andCall(body).`,
    mockImplementationOnce: `${next}.andCall(body).`,
    withImplementation: `${stub}.andCall(body), and then reset(${subject}).`,
    getMockImplementation: `To see its stubs, use explain(${subject.split(',')[0]}).`,
    mockReturnThis:
      owner.double.kind === 'fake' && owner.member !== CALL
        ? `${stub}.andReturn(fake), or fake.fluent for all its methods.`
        : `${stub}.andCall(function () { return this }).`,
    calledWith: `${stub}.with(...args), and then an answer.`,
    whenCalledWith: `${stub}.with(...args), and then an answer.`,
    mockClear: `Use clearCalls(${subject}).`,
    mockReset: `Use reset(${subject}).`,
    mockRestore:
      owner.double.kind === 'fake'
        ? `Use reset(${subject}).`
        : 'The end of the test restores it. For sooner, use restoreAll().',
    mockName: byName,
    getMockName: byName,
    calls: `${calls}, where each has its args.`,
    lastCall: `${calls}.at(-1)?.args.`,
    results: `${calls}, where each has its outcome.`,
    settledResults: `${calls}, where each has its outcome.`,
    instances: `${calls}, where each has its this and its outcome.`,
    contexts: `${calls}, where each has its this.`,
    invocationCallOrder: 'Use toHaveHappenedInOrder.',
  }
}

export function mockApiError(owner: MemberOf, key: MemberName): UsageError {
  const { double, member } = owner
  const name = member === CALL ? double.name : `${double.name}.${printMember(member)}`
  const missing = MOCK_STATE.includes(key as MockState) ? `mock.${printMember(key)}` : printMember(key)
  return new UsageError(
    `${name} is not the runner's mock, so it has no ${missing}. ${remediesFor(owner)[key as MockMethod]}`,
  )
}

function refusing(makeError: () => UsageError): () => never {
  const refuse = (): never =>
    enter(refuse, () => {
      throw makeError()
    })
  return refuse
}

/** What a read of `key`, for which `isMockApi` holds, gives on the function that records `owner`. */
export function mockApiOf(owner: MemberOf, key: MemberName): object {
  if (key !== 'mock') return refusing(() => mockApiError(owner, key))
  const state = {}
  for (const part of MOCK_STATE) {
    const refuse = refusing(() => mockApiError(owner, part))
    Object.defineProperty(state, part, { get: refuse, set: refuse })
  }
  return state
}

/** For `mockClear(fake)` and `mockReset(fake)` of jest-mock-extended and its like. */
export function refusingToClear({ name }: Double, key: MemberName): () => never {
  const remedy = key === 'mockClear' ? 'clearCalls' : 'reset'
  return refusing(
    () =>
      new UsageError(
        `${name} is not another library's mock, so ${printMember(key)}(…) can't reach it. Use ${remedy}(fake), or leave it out: each test starts clean.`,
      ),
  )
}
