import { familyOf } from '../calls/log.js'
import { enter } from '../errors/site.js'
import { layerFor, layersOf } from '../lifecycle/layers.js'
import { currentSpan, currentTest, isOpen } from '../lifecycle/owner.js'
import type { Double, MemberName } from '../state/model.js'
import { doubleOf } from '../state/world.js'
import { subjectFrom } from './subject.js'

type What = 'calls' | 'everything'

/** Forgets one member, or all. What was set up outside the running test comes back when that test ends. */
function forgetIn(double: Double, what: What, member?: MemberName): void {
  const span = currentSpan(currentTest(double))
  for (const layer of layersOf(double)) {
    const before = { ...layer }
    if (span && isOpen(span) && layer !== layerFor(double, span))
      span.undo.push(() => Object.assign(layer, before))
    layer.calls = member === undefined ? [] : layer.calls.filter((call) => call.member !== member)
    if (what === 'calls') continue
    if (member === undefined) layer.stubs = layer.assigned = undefined
    else layer.stubs = new Map([...(layer.stubs ?? [])].filter(([stubbed]) => stubbed !== member))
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
