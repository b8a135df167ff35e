// Collects the edits of one file, by positions in its original text. `applyEdits` makes the new text from them.
import ts from 'typescript'
import { contains } from '../analysis/syntax.js'
import type { TestFile } from '../analysis/test-file.js'
import { endOfLine, endOfStatement, indentationAt, isLeadingSemicolon, styleOf, type Style } from './style.js'

export interface Edit {
  /** `before` belongs to the text that follows `start`, and `after` to the text that precedes it. */
  readonly kind: 'replace' | 'before' | 'after'
  readonly start: number
  readonly end: number
  text: string
  /** The code that the edit is about. Of two insertions at one position, that of the larger node goes outside. */
  readonly node: ts.Node
}

export interface Relocation {
  readonly start: number
  readonly end: number
  readonly to: number
}

/** Adds `columns` of indentation to the lines that start between `start` and `end`, or takes them away. */
export interface Shift {
  readonly start: number
  readonly end: number
  readonly columns: number
}

const styles = new WeakMap<TestFile, Style>()

/** Marks an export of truefake in the text of an edit. imports.ts imports it, under another name if need be. */
export function api(name: string): string {
  return `\0${name}\0`
}

export class Editor {
  readonly style: Style
  readonly edits: Edit[] = []
  readonly relocations: Relocation[] = []
  readonly shifts: Shift[] = []
  readonly removedStatements = new Set<ts.Statement>()
  /** The factories of `jest.mock` in which the adapter must have its types, which `require` doesn't give it. */
  readonly typedFactories = new Set<ts.Node>()
  /** Whether the new text uses truefake's matchers, which need its import even if it names no export. */
  usesMatchers = false
  readonly text: string

  constructor(readonly file: TestFile) {
    if (!styles.has(file)) styles.set(file, styleOf(file.source))
    this.style = styles.get(file) as Style
    this.text = file.source.text
  }

  get isEmpty(): boolean {
    return this.edits.length === 0 && this.removedStatements.size === 0
  }

  /** Replaces a part of `node`, or by default all of it. */
  replace(node: ts.Node, text: string, start = node.getStart(), end = node.end): void {
    const kind = start < end ? 'replace' : start === node.getStart() ? 'before' : 'after'
    this.edits.push({ kind, start, end, text, node })
  }

  before(node: ts.Node, text: string): void {
    this.replace(node, text, node.getStart(), node.getStart())
  }

  after(node: ts.Node, text: string): void {
    this.replace(node, text, node.end, node.end)
  }

  /** Keeps `inner`, and replaces what `outer` has on each side of it. */
  around(outer: ts.Node, inner: ts.Node, open: string, close: string): void {
    this.replace(outer, open, outer.getStart(), inner.getStart())
    this.replace(outer, close, inner.end, outer.end)
  }

  /** Lets the lines of `inner` follow it from its own line to the line of `outer`. */
  pullUp(inner: ts.Node, outer: ts.Node): void {
    const columns = this.indentationOf(outer).length - this.indentationOf(inner).length
    this.shifts.push({ start: inner.getStart(), end: inner.end, columns })
  }

  /** A line break, and the indentation of `node`. */
  newLine(node: ts.Node): string {
    return `\n${this.indentationOf(node)}`
  }

  indentationOf(node: ts.Node): string {
    return indentationAt(this.text, node.getStart())
  }

  /** What ends a new statement at `position`. Even a file without semicolons needs one before more code on the line. */
  semicolonAt(position: number): string {
    const rest = this.text.slice(position, endOfLine(this.text, position))
    return /^\s*(\}|\/[/*]|$)/.test(rest) ? this.style.semicolon : ';'
  }

  addStatementAfter(statement: ts.Statement, text: string): void {
    const position = this.positionAfter(statement)
    this.replace(statement, this.newLine(statement) + text + this.semicolonAt(position), position, position)
  }

  /** Takes the text from `start` to the end of `node` out, and makes it the end of a new statement that `head` begins. */
  moveToStatementAfter(statement: ts.Statement, head: string, node: ts.Node, start: number): void {
    const place = { start, end: node.end, to: this.positionAfter(statement) }
    this.relocate(place, this.newLine(statement) + head, this.semicolonAt(place.to), node, statement)
  }

  /** The same for a new statement above `statement` and its comments. */
  moveToStatementBefore(statement: ts.Statement, head: string, node: ts.Node, start: number): void {
    const comments = ts.getLeadingCommentRanges(this.text, statement.pos) ?? []
    const semicolon = isLeadingSemicolon(this.text, statement.getStart() - 1) ? 1 : 0
    const place = { start, end: node.end, to: comments[0]?.pos ?? statement.getStart() - semicolon }
    this.relocate(place, head, this.style.semicolon + this.newLine(statement), node, statement)
  }

  removeStatement(statement: ts.Statement): void {
    this.removedStatements.add(statement)
  }

  /** Whether the new text lacks the character at `position`. */
  isGoneAt(position: number): boolean {
    const covers = (start: number, end: number): boolean => start <= position && position < end
    return (
      this.edits.some(({ start, end }) => covers(start, end)) ||
      [...this.removedStatements].some((statement) => covers(statement.getStart(), statement.end))
    )
  }

  /** The edits, without those inside a statement that is removed. */
  get editsInForce(): Edit[] {
    const removed = [...this.removedStatements]
    const isInside = ({ node }: Edit, statement: ts.Node): boolean =>
      node !== statement && contains(statement, node)
    return this.edits.filter((edit) => !removed.some((statement) => isInside(edit, statement)))
  }

  private relocate(
    place: Relocation,
    head: string,
    tail: string,
    node: ts.Node,
    statement: ts.Statement,
  ): void {
    const { start, end, to } = place
    this.edits.push({ kind: 'before', start, end: start, text: head, node: statement })
    this.edits.push({ kind: 'after', start: end, end, text: tail, node: statement })
    if (end !== to) this.relocations.push(place)
    this.shifts.push({
      start,
      end,
      columns: this.indentationOf(statement).length - this.indentationOf(node).length,
    })
  }

  /** After the statement, and after a comment that ends its line. */
  private positionAfter(statement: ts.Statement): number {
    const end = endOfStatement(statement)
    const lineEnd = endOfLine(this.text, end)
    return /^\s*(\/\/.*|\/\*.*\*\/\s*)?$/.test(this.text.slice(end, lineEnd)) ? lineEnd : end
  }
}
