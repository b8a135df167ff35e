// Which calls an assertion has covered, for `receivedNothingElse`.
import { keepCaptures } from '../arguments/list.js'
import type { Match } from '../calls/pattern.js'
import { currentSpan, currentTest } from '../lifecycle/owner.js'
import type { Call } from '../state/model.js'

export function isAccountedFor({ accountedIn, stub }: Call): boolean {
  return stub?.expected === true || accountedIn === 'outside' || accountedIn?.layers !== undefined
}

/** Notes that an assertion passed on these calls. Gives the calls that no other had covered. */
export function accept(matches: readonly Match[]): Call[] {
  const span = currentSpan(currentTest()) ?? 'outside'
  const fresh: Call[] = []
  for (const { call, captures } of matches) {
    keepCaptures(call, captures)
    const isFresh = !isAccountedFor(call)
    // What an assertion outside tests covers stays covered, also after the test that covered it first.
    if (isFresh || span === 'outside') call.accountedIn = span
    if (isFresh) fresh.push(call)
  }
  return fresh
}

/** Takes back `accept`, when a chained count fails the assertion after all. */
export function retract(calls: readonly Call[]): void {
  for (const call of calls) call.accountedIn = undefined
}
