// Matchers from `expect.extend` may read a mock's state, and most take any other function for one that was never
// called. They may as well compare by identity, so they can't be handed a view: while one runs, our functions among
// its operands have a mock's members themselves.
import { UsageError } from '../base/errors.js'
import { asFake, fakeOf } from '../fakes/fake-record.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { isObject, ownValue } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { mockMembersOf, twoClocks, viewedFor } from './mock-view.js'

const MEMBERS = ['_isMockFunction', 'mock', 'getMockName'] as const

/** A list or a table of mocks is short, and a large operand must not slow its matcher. */
const MAX_SEARCHED = 100

/** The operand, or the functions that it holds. No getter runs. */
function functionsIn(operand: unknown): unknown[] {
  const methods = Array.from(fakeOf(operand)?.methods?.values() ?? [], ({ value }) => value)
  if (!isObject(operand) || fakeOf(operand)) return [operand, ...methods]
  const kind = kindOf(operand)
  if (kind === 'array') return (operand as unknown[]).slice(0, MAX_SEARCHED)
  if (kind !== 'plain' && kind !== 'instance') return []
  return Reflect.ownKeys(operand)
    .slice(0, MAX_SEARCHED)
    .map((key) => ownValue(operand, key))
}

function search(operands: readonly unknown[]): unknown[] {
  try {
    return operands.flatMap(functionsIn).filter((value) => typeof value === 'function')
  } catch {
    // A revoked proxy, which is for the matcher to report.
    return []
  }
}

function lendTo(name: string, fn: Function, viewed: MemberOf, isBesideMock: boolean): () => void {
  const read = (key: (typeof MEMBERS)[number]): unknown => {
    const members = mockMembersOf(viewed)
    if (key !== 'mock' || !isBesideMock) return members[key]
    const get = (): never => {
      throw twoClocks(name)
    }
    return Object.create(members.mock, { invocationCallOrder: { get } }) as object
  }
  const lent = MEMBERS.filter((key) => !Object.hasOwn(fn, key))
  for (const key of lent) {
    const get = (): unknown => enter(get, () => read(key))
    if (Reflect.defineProperty(fn, key, { get, configurable: true })) continue
    throw new UsageError(
      `${name} might read ${asFake(viewed.double)?.name ?? 'this function'} as a mock, which it can't while that is frozen. Use toHaveReceived.`,
    )
  }
  return () => inMode('internal', () => lent.forEach((key) => Reflect.deleteProperty(fn, key)))
}

/** Lets the matcher read our functions as mocks. Gives the way to end that, or undefined if there are none. */
export function showAsMocks(
  name: string,
  operands: readonly unknown[],
  entry: Function,
): (() => void) | undefined {
  return enter(entry, () => {
    const functions = [...new Set(search(operands))]
    const ours = functions.flatMap((fn) => {
      const viewed = viewedFor(fn)
      // A frozen object's members are only passing by.
      return viewed && (Object.isExtensible(fn) || fn === operands[0]) ? [{ fn: fn as Function, viewed }] : []
    })
    if (ours.length === 0) return undefined
    const isBesideMock = functions.some(isRunnersMock)
    const ends = ours.map(({ fn, viewed }) => lendTo(name, fn, viewed, isBesideMock))
    return () => ends.forEach((end) => end())
  })
}

/** Calls `end` once the matcher's result is there. A rejection stays unhandled until its runner handles it. */
export function endingWith(end: () => void, run: () => unknown): unknown {
  let pending: Promise<unknown> | undefined
  try {
    const result = run()
    if (isObject(result) && kindOf(result) === 'promise') pending = result as Promise<unknown>
    return pending?.finally(end) ?? result
  } finally {
    if (!pending) end()
  }
}
