// Which stubs a double has, and which of them answers a call.
import { matchArguments } from '../arguments/list.js'
import { answeringLayersOf, layerFor } from '../lifecycle/layers.js'
import { currentSpan, currentTest, isPast } from '../lifecycle/owner.js'
import type { Call, Capture, Double, MemberName, Stub, Test } from '../state/model.js'

export const Specificity = { catchAll: 0, matchers: 1, literals: 2 } as const

const NONE: readonly Stub[] = []

function bestFirst(a: Stub, b: Stub): number {
  return b.specificity - a.specificity || b.order - a.order
}

/** The list that the running test's stubs of this member go into. Its existence makes the member stubbed. */
export function stubListFor(double: Double, member: MemberName): Stub[] {
  const stubs = (layerFor(double, currentSpan(currentTest(double))).stubs ??= new Map<MemberName, Stub[]>())
  let list = stubs.get(member)
  if (!list) stubs.set(member, (list = []))
  return list
}

export function addStub(double: Double, stub: Stub): void {
  const list = stubListFor(double, stub.member)
  const at = list.findIndex((other) => other.specificity <= stub.specificity)
  list.splice(at < 0 ? list.length : at, 0, stub)
}

export function isStubbed(double: Double, member: MemberName): boolean {
  return answeringLayersOf(double).some((layer) => layer.stubs?.has(member))
}

export function stubbedMembers(double: Double): MemberName[] {
  return [...new Set(answeringLayersOf(double).flatMap((layer) => [...(layer.stubs?.keys() ?? [])]))]
}

/** The stubs that answer for `asking`: the most specific first, then the newest. */
export function stubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  let stubs = NONE
  for (const layer of answeringLayersOf(double)) {
    const list = layer.stubs?.get(member)
    if (list) stubs = stubs === NONE ? list : [...stubs, ...list].sort(bestFirst)
  }
  const isCurrent = (stub: Stub): boolean => !isPast(stub.test, asking)
  return stubs.every(isCurrent) ? stubs : stubs.filter(isCurrent)
}

export function chooseStub(call: Call): { stub: Stub; captures: readonly Capture[] } | undefined {
  for (const stub of stubsOf(call.double, call.member, call.test)) {
    const captures = matchArguments(call, stub.args)
    if (captures) return { stub, captures }
  }
  return undefined
}
