import { describeAnswers } from '../calls/answers.js'
import type { Call } from '../calls/call.js'
import { describePattern } from '../calls/pattern.js'
import type { Stub } from '../calls/stub-list.js'
import { closestOf, mismatchOf, type Mismatch } from './mismatch.js'

export function describeStub(stub: Stub): string {
  return `${describePattern(stub)} ${describeAnswers(stub.answers)}${stub.isNext ? ` (once${stub.answers.length > 1 ? ' each' : ''})` : ''}`
}

export function nearestStub(
  call: Call,
  stubs: readonly Stub[],
): { stub: Stub; mismatch: Mismatch } | undefined {
  const mismatch = closestOf(stubs, ({ args }) => args && mismatchOf(call, args))
  const stub = mismatch && stubs.find(({ args }) => args === mismatch.expected)
  return stub && { stub, mismatch }
}
