// Which calls an assertion has covered, for `receivedNothingElse`.
import { keepCaptures } from '../calls/match-arguments.js'
import type { Match } from '../calls/pattern.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import type { Call } from '../state/call-types.js'

export function isVerified({ verifiedIn, stub }: Call): boolean {
  return stub?.expected === true || verifiedIn === 'outside' || verifiedIn?.states !== undefined
}

/** Notes that an assertion passed on these calls. Gives the calls that no other had covered. */
export function markVerified(matches: readonly Match[]): Call[] {
  const scope = currentScope(currentTest()) ?? 'outside'
  const fresh: Call[] = []
  for (const { call, captures } of matches) {
    keepCaptures(call, captures)
    const isFresh = !isVerified(call)
    // What an assertion outside tests covers stays covered, also after the test that covered it first.
    if (isFresh || scope === 'outside') call.verifiedIn = scope
    if (isFresh) fresh.push(call)
  }
  return fresh
}

/** Takes back `markVerified`, when a chained count fails the assertion after all. */
export function unmarkVerified(calls: readonly Call[]): void {
  for (const call of calls) call.verifiedIn = undefined
}
