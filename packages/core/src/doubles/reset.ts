import { familyOf } from '../calls/log.js'
import { enter } from '../errors/site.js'
import { layersOf } from '../lifecycle/layers.js'
import { doubleOf } from '../state/world.js'
import { subjectFrom } from './subject.js'

function forget(subject: unknown, what: 'calls' | 'everything'): void {
  const double = doubleOf(subject) ?? subjectFrom(subject)
  for (const layer of familyOf(double).flatMap(layersOf)) {
    layer.calls = []
    if (what === 'everything') layer.stubs = layer.assigned = undefined
  }
  const parent = double.kind === 'fake' ? double.parent : undefined
  if (!parent) return
  for (const layer of layersOf(parent.fake)) {
    layer.calls = layer.calls.filter((call) => call.member !== parent.member)
    if (what === 'everything') layer.stubs?.delete(parent.member)
  }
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
