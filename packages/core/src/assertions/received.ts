// The checks behind `toHaveReceived`, `toHaveReceivedCall` and `toHaveReceivedTimes`.
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import type { CallSearch } from '../calls/pattern.js'
import { currentTest } from '../lifecycle/current.js'
import { areHooksMissing, missingHooks } from '../lifecycle/test-file.js'
import type { Pattern } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import type { DeferredCheck } from '../state/test-types.js'
import { markVerified, runAssertion, unmarkVerified, type Assertion } from './assertion.js'
import { requireCouldFail } from './completeness.js'
import { CountingChain, type PendingCount } from './count-chain.js'
import { allowsCount, countFrom, mayChangeWithMoreCalls, type CountRule } from './counts.js'
import { patternOfFunction } from './function-subject.js'
import { receivedFailure } from './received-failure.js'
import { patternFrom, searchFor } from './subject.js'

const NO_WAITING =
  "truefake can't tell which test this assertion belongs to, so it failed at once, without waiting for a chained count. " +
  'To negate a count here, use .not.toHaveReceivedTimes(count, …).'

function checkReceived(search: CallSearch): PendingCount {
  if (search.matches.length === 0) throw receivedFailure(search, { negated: false })
  const accepted = markVerified(search.matches)
  const check = (count: CountRule): void => {
    const found = search.matches.length
    if (allowsCount(count, found))
      return mayChangeWithMoreCalls(count, found) ? requireCouldFail(search) : undefined
    unmarkVerified(accepted)
    throw receivedFailure(search, { negated: false, count })
  }
  return { drop: undefined, check }
}

/**
 * In `.not.toHaveReceived('send').twice()` the `.not` negates the count too, but the matcher runs before the count is
 * known. So its failure waits for the end of the test, and a chained count cancels it. Gives the function that cancels.
 */
function deferNegationFailure(assertion: Assertion, search: CallSearch): () => void {
  if (assertion.unchained) throw receivedFailure(search, { negated: true })
  const test = currentTest(search.pattern.double)
  if (!test && areHooksMissing()) {
    const { message } = receivedFailure(search, { negated: true })
    throw new UsageError(`${missingHooks('Waiting for a count after .not.toHaveReceived')}\n\n${message}`)
  }
  if (!test) throw receivedFailure(search, { negated: true, note: NO_WAITING })
  const site = siteOf(assertion.entry)
  const check: DeferredCheck = {
    kind: 'failure',
    collect() {
      const error = placeAt(receivedFailure(search, { negated: true }), site)
      assertion.adapt?.(error)
      return error
    },
  }
  test.deferred.push(check)
  return () => {
    test.deferred = test.deferred.filter((other) => other !== check)
  }
}

function checkNotReceived(assertion: Assertion, search: CallSearch): PendingCount {
  const found = search.matches.length
  if (found === 0) requireCouldFail(search)
  const drop = found > 0 ? deferNegationFailure(assertion, search) : undefined
  const check = (count: CountRule): void => {
    if (found === 0) return
    if (allowsCount(count, found)) throw receivedFailure(search, { negated: true, count })
    if (mayChangeWithMoreCalls(count, found)) requireCouldFail(search)
  }
  return { drop, check }
}

function assertReceived(assertion: Assertion, findPattern: () => Pattern): CountingChain | undefined {
  // Under `expect.soft` a failed check leaves this undefined, and a chained count then only checks its own arguments.
  let pending: PendingCount | undefined
  runAssertion(assertion, assertion.entry, () => {
    const search = searchFor(findPattern())
    pending = assertion.negated ? checkNotReceived(assertion, search) : checkReceived(search)
  })
  return assertion.unchained ? undefined : new CountingChain(assertion, pending)
}

export function toHaveReceived(
  assertion: Assertion,
  subject: unknown,
  given: unknown[],
): CountingChain | undefined {
  return assertReceived(assertion, () => patternFrom(subject, given[0], given.slice(1)))
}

export function toHaveReceivedCall(
  assertion: Assertion,
  subject: unknown,
  args: unknown[],
): CountingChain | undefined {
  return assertReceived(assertion, () => patternOfFunction(subject, args))
}

export function toHaveReceivedTimes(assertion: Assertion, subject: unknown, given: unknown[]): undefined {
  runAssertion(assertion, assertion.entry, () => {
    const count = countFrom(given[0], assertion.entry.name)
    const search = searchFor(patternFrom(subject, given[1], given.slice(2)))
    const negated = assertion.negated ?? false
    if (allowsCount(count, search.matches.length) === negated)
      throw receivedFailure(search, { negated, count })
    if (mayChangeWithMoreCalls(count, search.matches.length)) requireCouldFail(search)
    if (!negated) markVerified(search.matches)
  })
}
