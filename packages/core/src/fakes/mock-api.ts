// Our functions are not the runner's mocks, so `mailer.send.mockReturnValue(1)` throws an error that says what to
// write. Only reading `mockReturnValue` throws nothing, because libraries read such names to find out what a function
// is.
import { Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { MOCK_STATE, type MockMethod, type MockState } from '../quirks/protocols.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import type { Double, MemberOf } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { usedAsMethod } from '../state/observers.js'
import { printMember, quoteMember } from '../text/words.js'
import { asFake } from './fake-record.js'

/** The arguments by which a user names the member, such as `fake, 'send'`. */
function operandsOf({ double, member }: MemberOf, isCallImplied: boolean): string {
  const fake = asFake(double)
  // The name of a nested fake is the path to it.
  if (member !== CALL) return `${fake?.nested ? fake.name : fake ? 'fake' : 'object'}, ${quoteMember(member)}`
  if (fake?.fakedClass?.side === 'static') return `${fake.name}, '${NEW}'`
  return isCallImplied ? 'fn' : `fn, '${CALL}'`
}

function remediesFor(owner: MemberOf): Record<MockMethod | MockState, string> {
  const subject = operandsOf(owner, true)
  const stub = `Use stub(${subject})`
  const next = `Use stubNext(${subject})`
  const calls = `Use received(${operandsOf(owner, false)})?.calls`
  const byName = 'Leave that call out: failures show its name already.'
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
        : 'The end of the test restores it. To restore it sooner, use restoreAll().',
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
  usedAsMethod(double, member)
  const name = member === CALL ? double.name : `${double.name}.${printMember(member)}`
  const missing = MOCK_STATE.includes(key as MockState) ? `mock.${printMember(key)}` : printMember(key)
  return new UsageError(
    `${name} is not the runner's mock, so it has no ${missing}. ${remediesFor(owner)[key as MockMethod]}`,
  )
}

function functionThatThrows(makeError: () => UsageError): () => never {
  const refuse = (): never =>
    enter(refuse, () => {
      throw makeError()
    })
  return refuse
}

/** What a read of `mock`, `mockClear` or another name of the mock API gives, on the function that records `owner`. */
export function mockApiOf(owner: MemberOf, key: MemberName): object {
  if (key !== 'mock') return functionThatThrows(() => mockApiError(owner, key))
  const state = {}
  for (const part of MOCK_STATE) {
    const refuse = functionThatThrows(() => mockApiError(owner, part))
    Object.defineProperty(state, part, { get: refuse, set: refuse })
  }
  return state
}

/** The function that `mockClear(fake)` or `mockReset(fake)` of a mock-extended library finds on a fake, and calls. */
export function clearingRefusalOf({ name }: Double, key: MemberName): () => never {
  const remedy = key === 'mockClear' ? 'clearCalls' : 'reset'
  return functionThatThrows(
    () =>
      new UsageError(
        `${name} is not another library's mock, so ${printMember(key)}(…) can't reach it. Use ${remedy}(fake), or leave it out: each test starts clean.`,
      ),
  )
}
