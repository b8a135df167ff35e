// Shows an argument to a predicate, a schema, an equality tester or the runner's matcher.
import { kindOf } from '../reflection/kinds.js'
import type { Snapshot } from '../state/call-types.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { copiedFrom, memoryOf } from './copies.js'
import { asTheyWere, withOriginals } from './hand-out.js'
import { isWrongReceiverError } from './instance-memory.js'

function askAboutInstances<R>(value: unknown, ask: (value: unknown) => R): R {
  const { values, changed } = asTheyWere([value])
  const [before, hasBytes] = [runState.remembered.reads, changed.some((copy) => kindOf(copy) === 'bytes')]
  try {
    const answer = inMode('looking', () => ask(values[0]))
    // `(order) => order === mine` refuses the copy of a changed instance without reading a field, and needs the instance.
    if (answer !== false || changed.length === 0 || hasBytes || runState.remembered.reads > before)
      return answer
  } catch (error) {
    // Code that uses a `#private` member of the copy can't finish on it.
    if (changed.length === 0 || !isWrongReceiverError(error)) throw error
  }
  const [original] = withOriginals([value])
  return inMode('looking', () => ask(original))
}

/** `ask` gets each instance in the value itself, or if that has changed since the call, as it was. */
export function askAbout<R>(snapshot: Snapshot | undefined, value: unknown, ask: (value: unknown) => R): R {
  return (snapshot?.isCopied && copiedFrom(value)) || memoryOf(value)
    ? askAboutInstances(value, ask)
    : inMode('looking', () => ask(value))
}
