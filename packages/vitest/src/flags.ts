// What the matchers read of Vitest's assertion, which is Chai's: its flags.
import { unsupportedRunner } from '@truefake/core/adapter'
import { chai, type Assertion } from 'vitest'

export function flag(assertion: object, name: string): unknown {
  return chai.util.flag(assertion, name)
}

let areKnown: boolean | undefined

/**
 * Without these two, a wrong test could pass. Without any of the others, a failure is only thrown sooner or later
 * than it should be.
 */
export function areFlagsKnown(): boolean {
  if (areKnown !== undefined) return areKnown
  const trial = new chai.Assertion(flag)
  return (areKnown =
    flag(trial, 'object') === flag && !flag(trial, 'negate') && flag(trial.not, 'negate') === true)
}

export function requireFlags(): void {
  if (!areFlagsKnown()) throw unsupportedRunner('its expect no longer tells a matcher its subject and .not')
}

/** After `.resolves`, `.rejects` or `expect.poll`, the subject comes later and the user gets a promise. */
export function isDeferred(assertion: object): boolean {
  return Boolean(flag(assertion, 'promise') || flag(assertion, 'poll'))
}

/** Under `soft`, Vitest records what one of its own matchers throws. If it didn't, the error is thrown after all. */
export function reportSoftly(assertion: Assertion, error: unknown): void {
  const test = flag(assertion, 'vitest-test') as { result?: { errors?: unknown[] } } | undefined
  const recorded = (): number => test?.result?.errors?.length ?? 0
  const before = recorded()
  let wasThrown = false
  assertion.toSatisfy(() => {
    wasThrown = true
    throw error
  })
  if (!wasThrown || recorded() === before) throw error
}
