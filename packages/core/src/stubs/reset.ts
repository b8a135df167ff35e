import { subjectFrom } from '../assertions/subject.js'
import { enter } from '../base/site.js'
import { stateFor, statesOf } from '../calls/double-state.js'
import type { Double } from '../calls/double.js'
import { familyOf } from '../fakes/family.js'
import { currentScope, currentTest, isOpen } from '../lifecycle/current.js'
import { doubleOf } from '../real/real-record.js'
import type { MemberName } from '../values/member-names.js'

type What = 'calls' | 'everything'

/** Forgets one member, or all. What was set up outside the running test comes back when that test ends. */
function forgetIn(double: Double, what: What, member?: MemberName): void {
  const scope = currentScope(currentTest(double))
  for (const state of statesOf(double)) {
    const before = { ...state }
    if (scope && isOpen(scope) && state !== stateFor(double, scope))
      scope.undo.push(() => Object.assign(state, before))
    state.calls = member === undefined ? [] : state.calls.filter((call) => call.member !== member)
    if (what === 'calls') continue
    if (member === undefined) state.stubs = state.assigned = undefined
    else state.stubs = new Map([...(state.stubs ?? [])].filter(([stubbed]) => stubbed !== member))
  }
}

function forget(subject: unknown, what: What): void {
  const double = doubleOf(subject) ?? subjectFrom(subject)
  for (const member of familyOf(double)) forgetIn(member, what)
  if (double.kind === 'fake' && double.parent) forgetIn(double.parent.fake, what, double.parent.member)
}

/**
 * Forgets the stubs, calls and assigned values of a fake or a watched object. Given members stay, and so does
 * what the test owes: a strict violation, or an unmet `.expected`.
 *
 * @example
 * reset(mailer)
 */
export function reset(subject: object): void {
  enter(reset, () => forget(subject, 'everything'))
}

/**
 * Forgets the calls of a fake or a watched object, and keeps its stubs.
 *
 * @example
 * clearCalls(mailer)
 */
export function clearCalls(subject: object): void {
  enter(clearCalls, () => forget(subject, 'calls'))
}
