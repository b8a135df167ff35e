// What a rule has at hand while it writes one file.
import type ts from 'typescript'
import type { RunnerName } from '../../../commands/src/find-runner.js'
import type { Move, Suite } from '../analysis/suite.js'
import type { TestFile } from '../analysis/test-file.js'
import type { Value } from '../analysis/values.js'
import type { GuideRow } from '../reason.js'
import type { Editor } from '../text/editor.js'

/**
 * The second form that a rule can write, where the compiler or a run refuses its first.
 * - `partial answer`: `fake.partial({ id: 1 })` for an answer that lacks fields.
 * - `named member`: `stub(m, 'send')` for an optional member.
 * - `keep cast`: the test's own `as any` stays.
 * - `typed calls`: `received` in place of `callsTo`, whose arguments are `unknown`.
 * - `typed require`: a factory of `jest.mock` loads the adapter with its types.
 * - `plain literal`: the object literal stays, with function fakes as its members.
 * - `other place`: an answer goes into a `stub` and not into the fake's body, or the reverse.
 * - `constructed`: the stubs are of `'new()'`.
 */
export type Fallback =
  | 'partial answer'
  | 'named member'
  | 'keep cast'
  | 'typed calls'
  | 'typed require'
  | 'plain literal'
  | 'other place'
  | 'constructed'

/** A fallback that a rule has offered, and that is not yet in force. */
export interface Offer {
  readonly fallback: Fallback
  /** The code that the fallback changes. */
  readonly node: ts.Node
  readonly move: Move
  /** The code in which a type error calls for the fallback. With none, any error of the move does. */
  readonly region?: ts.Node
  /** A type error on this value, or on a part of it, calls for the fallback too. */
  readonly value?: Value
}

/** Code whose errors are those of a move. */
export interface Region {
  readonly node: ts.Node
  readonly move: Move
  readonly row: GuideRow
  /** Whether the code is the answer of a stub, so that a type error in it shows a wrong stub. */
  readonly isAnswer: boolean
}

export interface Settings {
  readonly runner: RunnerName
  readonly movesAssertions: boolean
  /** Whether the tests will run. Without that, a rule leaves what only a run can judge. */
  readonly hasProof: boolean
}

export interface Writing extends Settings {
  readonly suite: Suite
  readonly file: TestFile
  readonly editor: Editor
  readonly move: Move
  /** Whether the fallback is in force for `node`. If it is not, this offers it. */
  fallsBack(fallback: Fallback, node: ts.Node, trigger?: Pick<Offer, 'region' | 'value'>): boolean
  /** Says that the errors in `node` are those of this move. */
  claim(node: ts.Node, row: GuideRow, isAnswer?: boolean): void
}
