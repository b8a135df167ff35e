// Which stubs a double has, and which of them answers a call.
import { matchArguments } from '../arguments/list.js'
import { answeringLayerIn, answeringLayersOf, layerFor } from '../lifecycle/layers.js'
import { currentSpan, currentTest, isPast } from '../lifecycle/owner.js'
import type { Call, Capture, Double, Layer, MemberName, Shelf, Span, Stub, Test } from '../state/model.js'
import { world } from '../state/world.js'
import { hasUserTesters } from '../values/quick-equality.js'
import { candidatesOn, merged, NO_STUBS, shelve } from './shelf.js'

export const Specificity = { catchAll: 0, matchers: 1, literals: 2 } as const

export interface Choice {
  readonly stub: Stub
  readonly captures: readonly Capture[]
}

/** The shelf that the stubs of this member go onto in `test`. Its existence makes the member stubbed. */
export function shelfFor(double: Double, member: MemberName, test = currentTest(double)): Shelf {
  const shelves = (layerFor(double, currentSpan(test)).stubs ??= new Map<MemberName, Shelf>())
  let shelf = shelves.get(member)
  if (!shelf) shelves.set(member, (shelf = { stubs: [], index: undefined }))
  return shelf
}

export function addStub(double: Double, stub: Stub): void {
  shelve(shelfFor(double, stub.member, stub.test), stub)
}

export function isStubbed(double: Double, member: MemberName): boolean {
  return answeringLayersOf(double).some((layer) => layer.stubs?.has(member))
}

export function stubbedMembers(double: Double): MemberName[] {
  return [...new Set(answeringLayersOf(double).flatMap((layer) => [...(layer.stubs?.keys() ?? [])]))]
}

/** The stubs that answer for `asking`: the most specific first, then the newest. */
export function stubsOf(double: Double, member: MemberName, asking: Test | undefined): readonly Stub[] {
  return answeringLayersOf(double)
    .map((layer) => layer.stubs?.get(member)?.stubs ?? NO_STUBS)
    .reduce(merged, NO_STUBS)
    .filter((stub) => !isPast(stub.test, asking))
    .reverse()
}

function candidatesIn(layer: Layer | undefined, call: Call): readonly Stub[] {
  const shelf = layer?.stubs?.get(call.member)
  return shelf ? candidatesOn(shelf, call) : NO_STUBS
}

function bestOf(candidates: readonly Stub[], call: Call): Choice | undefined {
  const withTesters = hasUserTesters()
  for (let at = candidates.length - 1; at >= 0; at--) {
    const stub = candidates[at] as Stub
    const captures = !isPast(stub.test, call.test) && matchArguments(call, stub.args, withTesters)
    if (captures) return { stub, captures }
  }
  return undefined
}

export function chooseStub(call: Call): Choice | undefined {
  let candidates = candidatesIn(call.double.base, call)
  const { spans } = world
  for (let at = 0; at < spans.length; at++) {
    candidates = merged(candidates, candidatesIn(answeringLayerIn(spans[at] as Span, call.double), call))
  }
  return candidates.length > 0 ? bestOf(candidates, call) : undefined
}
