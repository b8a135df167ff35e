// Hears the fakes of truefake, as one of core's observers. The types are the parts of core's records that it reads.
import { locateCall, recordCall } from './calls.js'
import { findOrAdd, newMock, running, type Mock, type Stub } from './file-log.js'
import { captureStack, leadingProjectFrames, withoutFakeFrames } from './stacks.js'

interface Double {
  readonly kind: 'fake' | 'real'
}

interface CoreStub {
  readonly member: string | symbol
  readonly isNext: boolean
}

interface CoreCall {
  readonly double: Double
  readonly member: string | symbol
  readonly stub: CoreStub | undefined
  readonly answer: { readonly kind: string } | undefined
}

type Outcome = { readonly kind: string; readonly value?: unknown }

const STACK_DEPTH = 20

const members = new WeakMap<Double, Map<string | symbol, Mock>>()
const stubs = new WeakMap<CoreStub, Stub>()
const answeredByGivenFunction = new WeakSet<CoreCall>()

function mockFor(double: Double, member: string | symbol): Mock {
  return findOrAdd(
    findOrAdd(members, double, () => new Map()),
    member,
    newMock,
  )
}

function doubleCreated(): void {
  if (running.log) running.log.mocksCreated++
}

function stubAdded(double: Double, stub: CoreStub): void {
  const { log } = running
  const [frame] = leadingProjectFrames(withoutFakeFrames(captureStack(stubAdded, STACK_DEPTH)), 1)
  if (log && frame) stubs.set(stub, log.addStub(mockFor(double, stub.member), frame, stub.isNext))
}

function givenFunctionRan(call: CoreCall): void {
  answeredByGivenFunction.add(call)
}

function called(call: CoreCall): ((outcome: Outcome) => void) | undefined {
  const { log } = running
  const stub = call.stub && stubs.get(call.stub)
  if (!log || (!stub && (call.stub || call.double.kind === 'real'))) return undefined
  const mock = mockFor(call.double, call.member)
  const callers = locateCall(log, mock, () => withoutFakeFrames(captureStack(called, STACK_DEPTH)))
  if (stub) log.stubAnswered(mock, stub, callers[0])
  if (call.answer?.kind === 'original') return undefined

  return (outcome) => {
    if (answeredByGivenFunction.has(call)) return
    const keep = recordCall(log, callers, stub)
    if (outcome.kind === 'returned') keep?.(outcome.value)
  }
}

export const observer = { name: 'audit', doubleCreated, stubAdded, givenFunctionRan, called }
