// The check behind `toFulfill`: whether a real call ends as its signature says.
import { runAssertion, type Assertion } from '../../assertions/assertion.js'
import { Promise } from '../../base/built-ins.js'
import { UsageError, VerificationError } from '../../base/errors.js'
import { siteOf, type Site } from '../../base/stacks.js'
import { isPromiseLike, whenSubscribed } from '../../calls/promises.js'
import { currentTest } from '../../lifecycle/current.js'
import { kindOf } from '../../reflection/kinds.js'
import { nameOfSubject } from '../../roles/conformance.js'
import { placeAt } from '../../state/entry.js'
import { escapeControls } from '../../text/words.js'
import { checkSignature } from '../signatures/check-signature.js'
import { describeResult, endingOf, shapeToFulfill, type Result } from '../signatures/shape-of.js'
import { optionsOf } from '../signatures/shape.js'
import { printSignature, type Signature } from '../signatures/signature.js'
import { truncateText } from '../signatures/text.js'
import { describeMissingMember, makeCall, prepareCall, type DescribedCall } from './described-call.js'

function fulfillmentError(
  { real, wanted }: DescribedCall,
  negated: boolean,
  account: string,
  actual?: Signature,
): VerificationError {
  const expected = escapeControls(printSignature(wanted))
  return new VerificationError(
    `Expected ${nameOfSubject(real)} ${negated ? 'not ' : ''}to fulfill ${expected}.\n${account}`,
    actual && !negated ? { actual: escapeControls(printSignature(actual)), expected } : undefined,
  )
}

/** Throws if the assertion fails. */
function judgeResult(call: DescribedCall, result: Result, negated: boolean): void {
  const { wanted, made } = call
  const actual = { ...made, ending: endingOf(result, shapeToFulfill) }
  // A signature without an ending asks for a call that neither throws nor rejects.
  const isUnasked = !wanted.ending && (result.kind === 'threw' || result.kind === 'rejected')
  const difference = checkSignature(wanted, actual)
  const isFulfilled = !difference && !isUnasked
  if (isFulfilled && !negated) return call.evidence?.settled(result)
  if (isFulfilled !== negated) return
  const account = [
    `The real call${escapeControls(describeResult(result)) || ' returns a promise'}:`,
    `\n  ${truncateText(escapeControls(printSignature(actual)), 1000)}`,
    ...(difference ? [`\nThe difference: ${escapeControls(difference)}.`] : []),
  ]
  throw fulfillmentError(call, negated, account.join('\n'), actual)
}

/** Whether the signature allows a promise, so that `toFulfill` must wait for the one that the call gives. */
function allowsPromise({ ending }: Signature): boolean {
  if (!ending || ending.kind !== 'returns') return ending?.kind !== 'throws'
  return optionsOf(ending.shape).some(
    (shape) => shape.kind !== 'object' && shape.kind !== 'union' && /Promise|unknown/.test(shape.name),
  )
}

/** A verdict that nobody waits for would be lost, so the end of the test checks that somebody did. */
function mustBeAwaited(verdict: Promise<void>, assertion: Assertion, site: Site): Promise<void> {
  const test = currentTest()
  if (!test) return verdict
  let [isSubscribed, isSettled] = [false, false]
  const settle = (): void => void (isSettled = true)
  verdict.then(settle, settle)
  whenSubscribed(verdict, () => (isSubscribed = true))
  test.deferred.push({
    kind: 'expectation',
    collect() {
      if (isSubscribed && isSettled) return undefined
      const error = new UsageError(
        `The test ended without waiting for ${assertion.entry.name}, whose call gives a promise. Put await before it.`,
      )
      placeAt(error, site)
      assertion.adapt?.(error)
      return error
    },
  })
  return verdict
}

export function toFulfill(
  assertion: Assertion,
  subject: unknown,
  given: unknown[],
): Promise<void> | undefined {
  const { entry, negated = false } = assertion
  const site = siteOf(entry)
  let ready: DescribedCall | undefined
  runAssertion(assertion, entry, () => {
    const call = prepareCall(subject, given, entry, site)
    const absence = describeMissingMember(call)
    // Under `.not`, a misspelt name would always pass.
    if (absence && negated)
      throw new UsageError(
        `There is no call to make for ${escapeControls(printSignature(call.wanted))}. ${absence}`,
      )
    if (absence) throw fulfillmentError(call, false, absence)
    ready = call
  })
  const call = ready
  if (!call) return undefined
  const conclude = (kind: Result['kind'], value: unknown): undefined =>
    void runAssertion(assertion, entry, () => {
      try {
        judgeResult(call, { kind, value }, negated)
      } catch (error) {
        throw placeAt(error as Error, site)
      }
    })

  let value: unknown
  try {
    value = makeCall(call)
  } catch (error) {
    return conclude('threw', error)
  }
  if (!isPromiseLike(value)) return conclude('returned', value)
  if (!allowsPromise(call.wanted)) {
    // The signature wants no promise, so the value is judged without waiting. A thenable such as a query builder may
    // still fit. A promise can't, and its rejection must not go unhandled beside that failure.
    if (kindOf(value) === 'promise') value.then(undefined, () => {})
    return conclude('returned', value)
  }
  const verdict = Promise.resolve(value).then(
    (resolved) => conclude('resolved', resolved),
    (error: unknown) => conclude('rejected', error),
  )
  return mustBeAwaited(verdict, assertion, site)
}
