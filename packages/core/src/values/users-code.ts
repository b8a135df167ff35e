// Shows an argument to a predicate, a schema, an equality tester or the runner's matcher.
import { inMode } from '../base/mode.js'
import { memoryOf, remembered, type Snapshot } from './copies.js'
import { isWrongReceiverError } from './instance-memory.js'
import { kindOf } from './kinds.js'
import { asTheyWere, withOriginals } from './snapshot.js'

function askAboutInstances<R>(value: unknown, ask: (value: unknown) => R): R {
  const { values, changed } = asTheyWere([value])
  const [before, hasBytes] = [remembered.reads, changed.some((copy) => kindOf(copy) === 'bytes')]
  try {
    const answer = inMode('looking', () => ask(values[0]))
    // Code that looked at no field asks which object it is, as `(order) => order === mine` does.
    if (changed.length === 0 || hasBytes || remembered.reads > before) return answer
  } catch (error) {
    if (changed.length === 0 || !isWrongReceiverError(error)) throw error
  }
  const [original] = withOriginals([value])
  return inMode('looking', () => ask(original))
}

/** `ask` gets each instance in the value itself, or if that has changed since the call, as it was. */
export function askAbout<R>(snapshot: Snapshot | undefined, value: unknown, ask: (value: unknown) => R): R {
  return snapshot?.hasInstances || memoryOf(value)
    ? askAboutInstances(value, ask)
    : inMode('looking', () => ask(value))
}
