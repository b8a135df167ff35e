import { layersOf, retiredLayerOf } from '../lifecycle/layers.js'
import { currentTest, isPast } from '../lifecycle/owner.js'
import type { Call, Double, Layer, MemberName, Span } from '../state/model.js'
import { doubleOf, world } from '../state/world.js'

export function byOrder(a: Call, b: Call): number {
  return a.order - b.order
}

function isOverlapped(span: Span): boolean {
  return span.overlapped
}

/** All calls that the running test can see, oldest first. It may be a layer's own list, which only ever grows. */
export function logOf(double: Double): readonly Call[] {
  const retired = retiredLayerOf(double)
  const layers = retired ? [retired, ...layersOf(double)] : layersOf(double)
  const calls =
    layers.length === 1 ? (layers[0] as Layer).calls : layers.flatMap((layer) => layer.calls).sort(byOrder)
  if (!world.spans.some(isOverlapped)) return calls
  const asking = currentTest(double)
  return calls.filter((call) => !isPast(call.test, asking))
}

/** The calls of one member, or of all, as they are now. */
export function callsOf(double: Double, member?: MemberName): Call[] {
  return logOf(double).filter((call) => member === undefined || call.member === member)
}

/** The double, and for a deep fake all that were reached through it. */
export function familyOf(double: Double): Double[] {
  const family = [double]
  for (const member of family) {
    if (member.kind !== 'fake' || !member.deep) continue
    const methods = Array.from(member.methods?.values() ?? [], ({ value }) => value)
    for (const value of [...methods, ...(member.results?.values() ?? [])]) {
      const child = doubleOf(value)
      if (child) family.push(child)
    }
  }
  return family
}

/** A deep fake's member is called through its parent, so that is where its own calls are. */
export function ownCallsOf(double: Double): Call[] {
  const parent = double.kind === 'fake' ? double.parent : undefined
  return parent ? [...callsOf(parent.fake, parent.member), ...callsOf(double)].sort(byOrder) : callsOf(double)
}

export function familyCallsOf(double: Double): Call[] {
  return familyOf(double)
    .flatMap((member) => (member === double ? ownCallsOf(member) : callsOf(member)))
    .sort(byOrder)
}
