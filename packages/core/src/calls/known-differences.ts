// Rules out stubs by object argument without comparing them in full.
//
// No index can find such stubs, because `.with` keeps its objects by reference and the test may change them. But a
// table of stubs mostly differs in one field, such as `where.id`. So each stub remembers the field in which it last
// differed from a call, and the next call looks at that field first.
import { Object } from '../base/built-ins.js'
import type { Difference } from '../equality/faults.js'
import { lineageOf } from '../equality/path.js'
import { isObjectLike, ownValue } from '../reflection/reflection.js'
import { memoryOf, originalOf } from '../snapshots/copies.js'
import type { Call, KnownDifference, Stub } from '../state/call-types.js'
import { kindOfReal } from '../state/fake-mark.js'

/** Reads an own data field of a value that is compared by its fields. Anything else gives undefined. */
function dataFieldOf(holder: unknown, key: string | number): unknown {
  try {
    const kind = kindOfReal(holder)
    if (kind !== 'plain' && kind !== 'array' && kind !== 'instance') return undefined
    return ownValue(memoryOf(holder)?.fields ?? (holder as object), key)
  } catch {
    // A proxy threw. The full comparison reports that.
    return undefined
  }
}

/** The values that the keys lead to, one after another, starting from a list of arguments. */
function valuesAlong(args: readonly unknown[], keys: KnownDifference['keys']): unknown[] {
  let value: unknown = args
  return keys.map((key) => (value = dataFieldOf(value, key)))
}

function endsAtPrimitive(values: readonly unknown[]): boolean {
  return values.at(-1) !== undefined && !isObjectLike(values.at(-1))
}

/** Remembers where the stub differs from a call, if data fields lead from its arguments to a primitive there. */
export function rememberDifference(stub: Stub, { pair }: Difference): void {
  const keys = lineageOf(pair).map(({ step }) => step)
  if (!keys.every((key) => typeof key === 'string' || typeof key === 'number')) return
  const values = valuesAlong(stub.args ?? [], keys)
  if (!endsAtPrimitive(values)) return
  const last = stub.list.lastDifferingKeys
  const isSamePath = last?.length === keys.length && last.every((key, at) => key === keys[at])
  stub.list.lastDifferingKeys = isSamePath ? last : keys
  stub.knownDifference = { keys: stub.list.lastDifferingKeys, values }
}

/** Gives a test that is true only of stubs which can't match the call. It knows nothing of equality testers. */
export function knownToDifferFrom(call: Call): (stub: Stub) => boolean {
  // The call's values along the path that was last asked for, if that path ends at a primitive.
  let actual: readonly unknown[] | undefined
  let actualKeys: KnownDifference['keys'] | undefined
  return ({ knownDifference }) => {
    if (!knownDifference) return false
    const { keys, values } = knownDifference
    if (keys !== actualKeys) {
      const found = valuesAlong(call.snapshot.args, keys).map(originalOf)
      actual = endsAtPrimitive(found) ? found : undefined
      actualKeys = keys
    }
    if (!actual) return false
    for (let at = 0; at < keys.length; at++) {
      const isChanged =
        at > 0 && (values[at - 1] as Record<string, unknown>)[keys[at] as string] !== values[at]
      // An instance matches itself whatever its fields were, so the very same object on the path is no difference.
      if (isChanged || Object.is(values[at], actual[at])) return false
    }
    return true
  }
}
