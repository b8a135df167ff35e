// `fulfills` and `stipulate`: the contracts that a test states as text.
import { UsageError } from '../../base/errors.js'
import { currentTest } from '../../lifecycle/current.js'
import { requireHooks } from '../../lifecycle/test-file.js'
import { enter } from '../../state/entry.js'
import { runState } from '../../state/run-state.js'
import { print } from '../../text/print.js'
import { isMeantAsSignature, parseSignature } from '../signatures/parse.js'
import { printSignature } from '../signatures/signature.js'
import { contractListener, ownersOf } from './contract-listener.js'

/** Gives one spelling for each text, so that a `fulfills` and its `stipulate` meet however they were typed. */
function normalizeStatement(text: unknown, caller: string): string {
  if (typeof text !== 'string' || text.trim() === '') {
    throw new UsageError(
      `${caller} takes a signature or any other text, such as 'GET /orders', but got ${print(text)}.`,
    )
  }
  const plain = text.normalize().trim().replace(/\s+/g, ' ')
  return isMeantAsSignature(plain) ? printSignature(parseSignature(text), 'full') : plain
}

function recordStatement(section: 'declared' | 'stipulated', given: unknown, entry: Function): void {
  enter(entry, () => {
    const text = normalizeStatement(given, entry.name)
    requireHooks(entry.name)
    if (section === 'declared' && runState.runner && ownersOf(currentTest()).length === 0) {
      throw new UsageError(
        'fulfills says what the running test covers, but no test is running. Call it inside that test.',
      )
    }
    const listener = contractListener()
    listener?.stated(section, text, listener.siteOf(entry))
  })
}

/**
 * Declares that this test covers a signature, or a text that another test stipulates. It counts if the test passes.
 * Nothing checks it: prefer `witness` or `toFulfill` where there is a real object to call.
 *
 * @example
 * fulfills('Gateway#charge(number) rejects TimeoutError')
 */
export function fulfills(text: string): void {
  recordStatement('declared', text, fulfills)
}

/**
 * Demands that some test declares this text with `fulfills`.
 *
 * @example
 * stipulate('GET /orders')
 */
export function stipulate(text: string): void {
  recordStatement('stipulated', text, stipulate)
}
