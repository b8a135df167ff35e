// What the codemod has decided so far: which moves are left, and which fallbacks are in force. From that it drafts the
// new text of each file. The compiler and the tests then judge a draft, and the plan changes until they accept it.
import type ts from 'typescript'
import type { Double, Use } from './analysis/sites.js'
import { Move, type Suite } from './analysis/suite.js'
import type { TestFile } from './analysis/test-file.js'
import { Drafts, type Draft } from './drafts.js'
import type { Adapter } from './project/adapter.js'
import { GUIDE, Leave, type Reason } from './reason.js'
import { writeAssertion } from './rules/assertions.js'
import {
  clearingCallsIn,
  counterpartsOf,
  keepsRunnersMocks,
  removeEmptyHooks,
  writeClearing,
} from './rules/clearing.js'
import { writeExtendedMock, writeExtendedReset } from './rules/extended.js'
import { writeFunction } from './rules/functions.js'
import { literalOf, writeLiteral } from './rules/literals.js'
import { writeModuleMock } from './rules/modules.js'
import { writeRecord } from './rules/records.js'
import { writeSpy } from './rules/spies.js'
import { writeTypes } from './rules/types.js'
import { writeChainUse } from './rules/uses.js'
import type { Fallback, Offer, Region, Settings, Writing } from './rules/writing.js'
import { applyEdits, type NewText } from './text/apply.js'
import { Editor } from './text/editor.js'
import { writeImports } from './text/imports.js'
import type { Format } from './text/prettier.js'

/** A file that the codemod could not work on. `message` gives the cause and the remedy. */
export interface SkippedFile {
  readonly path: string
  readonly line?: number
  readonly message: string
}

const DOUBLE_RULES: Record<Double['kind'], (double: Double, writing: Writing) => void> = {
  function: writeFunction,
  spy: writeSpy,
  extended: writeExtendedMock,
  module: writeModuleMock,
}

const USE_RULES: Record<Use['kind'], (use: Use, writing: Writing) => void> = {
  chain: writeChainUse,
  record: writeRecord,
  reset: writeExtendedReset,
  assertion: ({ node }, writing) => writing.claim(node, GUIDE.assertion),
  other: ({ node }) => {
    throw new Leave(node, GUIDE.answer, "This needs the runner's own mock, and truefake has no counterpart.")
  },
}

export class Plan {
  /** The faults in the tests that came to light, also where the double has moved all the same. */
  readonly finds: Reason[] = []
  readonly skipped: SkippedFile[] = []
  /** The files that must not change. */
  private readonly closed = new Set<TestFile>()
  private readonly fallbacks = new Map<ts.Node, Map<Fallback, Offer>>()
  /** The changes that move no double: an assertion's, by its call, and the removal of `clearAllMocks`, by its file. */
  private readonly sideMoves = new Map<ts.Node, Move>()
  private readonly formatted = new Map<TestFile, { readonly raw: string; readonly changed: NewText }>()

  constructor(
    readonly suite: Suite,
    private readonly settings: Settings,
    private readonly adapter: Adapter,
    private readonly format: Format,
  ) {}

  /** Leaves every move that would change the file. */
  close(file: TestFile, message: string): void {
    this.closed.add(file)
    const { doubles, uses } = this.suite.sitesIn(file)
    const sites = [...doubles, ...uses.filter(({ kind }) => kind !== 'assertion')]
    for (const site of sites) {
      const move = this.suite.moveOf(site)
      if (move) move.left ??= { at: (sites[0] ?? site).node, message, row: GUIDE.function }
    }
  }

  /** For a fault that no move explains: closes every file of the drafts that has changed, so that the rounds end. */
  closeChanged(drafts: readonly Draft[], message: string): void {
    for (const { file, changed } of drafts) if (changed) this.close(file, message)
  }

  /** Closes a file because of bad input, which the report lists apart. */
  skip(file: TestFile, message: string, line?: number): void {
    this.skipped.push({ path: file.path, line, message })
    this.close(file, 'This file would have to change too, and it was skipped.')
  }

  /** A fallback for a whole move changes its types, so the fallbacks for single places are tried anew. */
  take(offer: Offer): void {
    if (!offer.region) {
      for (const taken of this.fallbacks.values())
        for (const [name, { move, region }] of taken) if (move === offer.move && region) taken.delete(name)
    }
    this.fallbacks.set(
      offer.node,
      (this.fallbacks.get(offer.node) ?? new Map<Fallback, Offer>()).set(offer.fallback, offer),
    )
  }

  get movesLeft(): number {
    return this.suite.moves.filter(({ left }) => left).length
  }

  get leftAssertions(): Reason[] {
    return [...this.sideMoves.values()].flatMap(({ left, uses }) => (left && uses.length > 0 ? left : []))
  }

  async draft(): Promise<Drafts> {
    const countLeft = (): number => this.closed.size + this.movesLeft
    for (;;) {
      // A move that one rule leaves changes what the others have written, also in other files.
      const before = countLeft()
      const drafts = this.suite.files.map((file) => this.tryDraftOf(file))
      if (countLeft() === before)
        return new Drafts(this.suite, await Promise.all(drafts.map((draft) => this.formatDraft(draft))))
    }
  }

  /** A fault of the codemod's in one file doesn't keep the other files from moving. */
  private tryDraftOf(file: TestFile): Draft {
    try {
      return this.draftOf(file)
    } catch (error) {
      if (!this.closed.has(file))
        this.skip(
          file,
          `truefake-migrate failed on this file, through a fault of its own. Please report this: ${String(error)}`,
        )
      return { file, changed: undefined, offers: [], regions: [] }
    }
  }

  private async formatDraft(draft: Draft): Promise<Draft> {
    const { file, changed } = draft
    if (!changed) return draft
    if (this.formatted.get(file)?.raw !== changed.text)
      this.formatted.set(file, {
        raw: changed.text,
        changed: await this.format(file.path, file.source.text, changed),
      })
    return { ...draft, changed: this.formatted.get(file)?.changed }
  }

  private draftOf(file: TestFile): Draft {
    const { suite } = this
    const editor = new Editor(file)
    const [offers, regions]: [Offer[], Region[]] = [[], []]
    const { doubles, uses } = suite.sitesIn(file)
    const moves = [...new Set([...doubles, ...uses].flatMap((site) => suite.moveOf(site) ?? []))].filter(
      ({ left }) => !left,
    )

    const write = (move: Move | undefined, rule: (writing: Writing) => void): void => {
      if (!move || move.left) return
      const fallsBack: Writing['fallsBack'] = (fallback, node, trigger) => {
        const isTaken = this.fallbacks.get(node)?.has(fallback) ?? false
        if (!isTaken) offers.push({ fallback, node, move, ...trigger })
        return isTaken
      }
      const claim: Writing['claim'] = (node, row, isAnswer = false) =>
        regions.push({ node, move, row, isAnswer })
      try {
        rule({ ...this.settings, suite, file, editor, move, fallsBack, claim })
      } catch (error) {
        if (!(error instanceof Leave)) throw error
        move.left = error.reason
      }
    }

    for (const move of moves) write(move, (writing) => this.requireCertainUses(move, writing))
    for (const double of doubles)
      write(suite.moveOf(double), (writing) => DOUBLE_RULES[double.kind](double, writing))
    for (const use of uses) write(suite.moveOf(use), (writing) => USE_RULES[use.kind](use, writing))
    if (this.closed.has(file) || moves.some(({ left }) => left))
      return { file, changed: undefined, offers, regions }

    for (const [literal, double] of new Map(doubles.map((double) => [literalOf(double), double])))
      if (literal) write(suite.moveOf(double), (writing) => writeLiteral(literal, writing))
    for (const use of this.settings.movesAssertions ? uses.filter(({ kind }) => kind === 'assertion') : [])
      write(this.sideMove(use.node, use), (writing) => writeAssertion(use, writing))

    for (const call of moves.length > 0 ? clearingCallsIn(file) : []) {
      const counterparts: string[] = []
      for (const move of moves) write(move, (writing) => counterparts.push(...counterpartsOf(call, writing)))
      const removal = this.sideMove(file.source)
      const keepsCall =
        !this.settings.hasProof || removal.left !== undefined || keepsRunnersMocks(suite, file)
      if (!keepsCall) write(removal, (writing) => writing.claim(call, GUIDE.clear))
      writeClearing(call, counterparts, keepsCall, editor)
    }
    writeTypes(suite, editor)
    if (editor.isEmpty) return { file, changed: undefined, offers, regions }
    removeEmptyHooks(editor)
    writeImports(editor, this.adapter)
    return { file, changed: applyEdits(editor), offers, regions }
  }

  private requireCertainUses({ guessedUses: [guessed] }: Move, { hasProof }: Writing): void {
    if (guessed && !hasProof)
      throw new Leave(
        guessed.node,
        GUIDE.answer,
        'Only the proof can tell whether this uses the mock of the same name.',
      )
  }

  private sideMove(key: ts.Node, use?: Use): Move {
    if (!this.sideMoves.has(key)) {
      const move = new Move()
      if (use) move.uses.push(use)
      this.sideMoves.set(key, move)
    }
    return this.sideMoves.get(key) as Move
  }
}
