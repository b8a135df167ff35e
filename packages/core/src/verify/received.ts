// The checks behind `toHaveReceived` and `toHaveReceivedTimes`.
import { findCalls, type Findings } from '../calls/pattern.js'
import { patternFrom } from '../doubles/subject.js'
import { UsageError } from '../errors/errors.js'
import { placeAt, siteOf } from '../errors/site.js'
import { areHooksMissing, missingHooks } from '../lifecycle/files.js'
import { currentTest } from '../lifecycle/owner.js'
import { receivedFailure } from '../reports/received.js'
import type { Debt } from '../state/model.js'
import { accept, retract } from './accounts.js'
import { perform, type Assertion } from './assertion.js'
import { Chain, type Sequel } from './chain.js'
import { allows, countFrom, type CountRule } from './counts.js'

const NO_WAITING =
  'No running test is certain to own this assertion, so it failed at once, without waiting for a chained count. ' +
  'To negate a count here, use .not.toHaveReceivedTimes(count, …).'

function affirm(findings: Findings): Sequel {
  if (findings.matches.length === 0) throw receivedFailure(findings, { negated: false })
  const accepted = accept(findings.matches)
  const check = (count: CountRule): void => {
    if (allows(count, findings.matches.length)) return
    retract(accepted)
    throw receivedFailure(findings, { negated: false, count })
  }
  return { drop: undefined, check }
}

/**
 * `.not` negates the whole sentence, but the matcher runs before its chain. So its failure is held: a chained
 * count drops it, and otherwise the end of the test throws it. Gives the way to drop it.
 */
function hold(assertion: Assertion, findings: Findings): () => void {
  if (assertion.unchained) throw receivedFailure(findings, { negated: true })
  const test = currentTest(findings.pattern.double)
  if (!test && areHooksMissing()) {
    const { message } = receivedFailure(findings, { negated: true })
    throw new UsageError(`${missingHooks('Waiting for a count after .not.toHaveReceived')}\n\n${message}`)
  }
  if (!test) throw receivedFailure(findings, { negated: true, note: NO_WAITING })
  const site = siteOf(assertion.entry)
  const debt: Debt = {
    kind: 'failure',
    collect() {
      const error = placeAt(receivedFailure(findings, { negated: true }), site)
      assertion.adapt?.(error)
      return error
    },
  }
  test.debts.push(debt)
  return () => {
    test.debts = test.debts.filter((other) => other !== debt)
  }
}

function deny(assertion: Assertion, findings: Findings): Sequel {
  const found = findings.matches.length
  const drop = found > 0 ? hold(assertion, findings) : undefined
  const check = (count: CountRule): void => {
    if (found > 0 && allows(count, found)) throw receivedFailure(findings, { negated: true, count })
  }
  return { drop, check }
}

export function toHaveReceived(assertion: Assertion, subject: unknown, given: unknown[]): Chain | undefined {
  // After a failure that was only reported, the chain has nothing to add but its own misuse.
  let sequel: Sequel | undefined
  perform(assertion, assertion.entry, () => {
    const findings = findCalls(patternFrom(subject, given[0], given.slice(1)))
    sequel = assertion.negated ? deny(assertion, findings) : affirm(findings)
  })
  return assertion.unchained ? undefined : new Chain(assertion, sequel)
}

export function toHaveReceivedTimes(assertion: Assertion, subject: unknown, given: unknown[]): undefined {
  perform(assertion, assertion.entry, () => {
    const count = countFrom(given[0], assertion.entry.name)
    const findings = findCalls(patternFrom(subject, given[1], given.slice(2)))
    const negated = assertion.negated ?? false
    if (allows(count, findings.matches.length) === negated)
      throw receivedFailure(findings, { negated, count })
    if (!negated) accept(findings.matches)
  })
}
