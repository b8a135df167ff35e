// The check behind `toImplement`.
import { UsageError, VerificationError } from '../base/errors.js'
import { kindOf } from '../reflection/kinds.js'
import { isObjectLike, isThenable } from '../reflection/reflection.js'
import { describeFaults, faultsOf, listRoles, nameOfSubject, openQuestions } from '../roles/conformance.js'
import { definitionOf } from '../roles/definition.js'
import { definitionsFrom } from '../roles/derive.js'
import { inMode } from '../state/mode.js'
import { print } from '../text/print.js'
import { runAssertion, type Assertion } from './assertion.js'

function checkSubject(subject: unknown, caller: string): asserts subject is object {
  if (!isObjectLike(subject)) {
    throw new UsageError(`${caller} checks a class or an instance, but got ${print(subject)}.`)
  }
  if (typeof subject === 'object' && definitionOf(subject)) {
    throw new UsageError(`${caller} checks a class or an instance, but got a role. The role comes second.`)
  }
  if (kindOf(subject) === 'promise' && isThenable(subject)) {
    throw new UsageError(`${caller} checks a class or an instance, but got a promise. Await it first.`)
  }
}

export function toImplement(assertion: Assertion, subject: unknown, given: unknown[]): undefined {
  runAssertion(assertion, assertion.entry, () => {
    checkSubject(subject, assertion.entry.name)
    const roles = definitionsFrom(given, assertion.entry.name)
    const faults = inMode('looking', () => roles.flatMap((role) => faultsOf(subject, role)))
    const name = nameOfSubject(subject)
    // A class does not show its instance fields, so neither the assertion nor its negation may pass on those.
    const open = openQuestions(faults, assertion.negated ?? false)
    if (open.length > 0) {
      throw new UsageError(
        `The class alone can't show whether ${name} implements ${listRoles(roles)}:\n\n${open.map((text) => `  ${text}`).join('\n')}`,
      )
    }
    if (faults.length > 0 === (assertion.negated ?? false)) return
    throw new VerificationError(
      faults.length > 0
        ? describeFaults(subject, roles, faults)
        : `Expected ${name} not to implement ${listRoles(roles)}, but it has every member.`,
    )
  })
}
