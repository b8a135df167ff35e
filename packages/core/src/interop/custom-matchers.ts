// Lets matchers from `expect.extend`, such as those of jest-extended, read our functions as mocks.
//
// Such a matcher takes a function without `.mock` for one that was never called. It may also compare its operands by
// identity, so we can't hand it a view, as mock-view.ts does. Instead, our functions have a mock's members while it runs.
import { Array, Object, Reflect, Set } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { asFake, fakeOf } from '../fakes/fake-record.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { isObject, ownValue } from '../reflection/reflection.js'
import type { MemberOf } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { memberToView, mockMembersOf, twoClocksError } from './mock-view.js'

const MOCK_MEMBERS = ['_isMockFunction', 'mock', 'getMockName'] as const

/** A list or a table of mocks is short, and a large operand must not slow its matcher. */
const MAX_SEARCHED = 100

/** The values that may be our functions: the operand itself, or its items or fields. No getter runs. */
function candidatesIn(operand: unknown): unknown[] {
  const methods = Array.from(fakeOf(operand)?.methods?.values() ?? [], ({ value }) => value)
  if (!isObject(operand) || fakeOf(operand)) return [operand, ...methods]
  const kind = kindOf(operand)
  if (kind === 'array') return (operand as unknown[]).slice(0, MAX_SEARCHED)
  if (kind !== 'plain' && kind !== 'instance') return []
  return Reflect.ownKeys(operand)
    .slice(0, MAX_SEARCHED)
    .map((key) => ownValue(operand, key))
}

function functionsAmong(operands: readonly unknown[]): Function[] {
  try {
    return [...new Set(operands.flatMap(candidatesIn))].filter((value) => typeof value === 'function')
  } catch {
    // An operand is a revoked proxy, which the matcher will report.
    return []
  }
}

/** Gives `fn` the members of a mock. The returned function takes them away again. */
function addMockMembers(matcher: string, fn: Function, viewed: MemberOf, isBesideMock: boolean): () => void {
  const read = (key: (typeof MOCK_MEMBERS)[number]): unknown => {
    const members = mockMembersOf(viewed)
    if (key !== 'mock' || !isBesideMock) return members[key]
    // `toHaveBeenCalledBefore` would compare our numbers for calls with those of the runner's mock.
    const get = (): never => {
      throw twoClocksError(matcher)
    }
    return Object.create(members.mock, { invocationCallOrder: { get } }) as object
  }
  const added = MOCK_MEMBERS.filter((key) => !Object.hasOwn(fn, key))
  for (const key of added) {
    const get = (): unknown => enter(get, () => read(key))
    if (Reflect.defineProperty(fn, key, { get, configurable: true })) continue
    throw new UsageError(
      `${asFake(viewed.double)?.name ?? 'This function'} is frozen, so ${matcher} can't read it as a mock. Use toHaveReceived.`,
    )
  }
  return () => added.forEach((key) => Reflect.deleteProperty(fn, key))
}

/** Makes our functions among the operands look like mocks. Gives a function that undoes this, if there are any. */
export function showAsMocks(
  matcher: string,
  operands: readonly unknown[],
  entry: Function,
): (() => void) | undefined {
  return enter(entry, () => {
    const functions = functionsAmong(operands)
    const isBesideMock = functions.some(isRunnersMock)
    const undos = functions.flatMap((fn) => {
      const viewed = memberToView(fn)
      // A frozen function is an error only as the matcher's subject. Elsewhere, the matcher is unlikely to read it.
      const isShown = viewed && (Object.isExtensible(fn) || fn === operands[0])
      return isShown ? [addMockMembers(matcher, fn, viewed, isBesideMock)] : []
    })
    return undos.length > 0 ? () => inMode('internal', () => undos.forEach((undo) => undo())) : undefined
  })
}

/** Runs a matcher and then calls `end`: at once, or when the matcher's promise has settled. */
export function runThenEnd(end: () => void, run: () => unknown): unknown {
  let pending: Promise<unknown> | undefined
  try {
    const result = run()
    if (isObject(result) && kindOf(result) === 'promise') pending = result as Promise<unknown>
    return pending?.finally(end) ?? result
  } finally {
    if (!pending) end()
  }
}
