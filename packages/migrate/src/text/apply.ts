// Makes the new text of a file from its edits. Every comment stays, and so does all text that no edit touches.
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import MagicString from 'magic-string'
import ts from 'typescript'
import { descendants } from '../analysis/syntax.js'
import type { Edit, Editor } from './editor.js'
import {
  commentsOf,
  endOfLine,
  endOfStatement,
  indentationAt,
  isLeadingSemicolon,
  startOfLine,
} from './style.js'

export interface NewText {
  readonly text: string
  /** The position in the original text from which a position in the new text comes. */
  originOf(position: number): number
}

interface Range {
  start: number
  end: number
}

const comments = new WeakMap<ts.SourceFile, ts.CommentRange[]>()

export function applyEdits(editor: Editor): NewText {
  const { text, style } = editor
  const { source } = editor.file
  if (!comments.has(source)) comments.set(source, commentsOf(source))
  const output = new MagicString(text)
  const edits = editor.editsInForce
  const withNewlines = (inserted: string): string => inserted.replace(/\r?\n/g, style.newline)
  const replaced: Range[] = []

  function replace({ start, end }: Range, inserted: string): void {
    const kept = (comments.get(source) ?? []).filter((comment) => comment.pos >= start && comment.end <= end)
    const lines = kept.map((comment) => text.slice(comment.pos, comment.end))
    const indentation = indentationAt(text, Math.max(start, text.slice(start).search(/\S/) + start))
    const tookWholeLines = text[end - 1] === '\n'
    const inPlace = (line: string): string => line + (line.startsWith('//') ? `\n${indentation}` : ' ')
    const saved = lines.map((line) => (tookWholeLines ? `${indentation}${line}\n` : inPlace(line)))
    const space = saved.length > 0 && /\S/.test(text[start - 1] ?? '') ? ' ' : ''
    output.update(start, end, withNewlines(space + saved.join('') + inserted))
    replaced.push({ start, end })
  }

  for (const range of rangesOfRemovals(editor)) replace(range, '')
  for (const edit of edits) if (edit.kind === 'replace') replace(edit, edit.text)
  for (const position of needlessSemicolons(editor, edits))
    replace({ start: position, end: position + 1 }, '')

  const size = ({ node }: Edit): number => node.end - node.pos
  const ofKind = (kind: Edit['kind']): Edit[] => edits.filter((edit) => edit.kind === kind)
  for (const edit of ofKind('before').sort((a, b) => size(b) - size(a)))
    output.appendRight(edit.start, withNewlines(edit.text))
  for (const edit of ofKind('after').sort((a, b) => size(a) - size(b)))
    output.appendLeft(edit.start, withNewlines(edit.text))

  shiftLines(editor, output, replaced)
  for (const { start, end, to } of [...editor.relocations].sort((a, b) => a.start - b.start))
    output.move(start, end, to)
  return { text: output.toString(), originOf: originsIn(output, text) }
}

/** A statement that has its lines to itself goes with them, and with a blank line that would be left over. */
function rangesOfRemovals({ text, removedStatements }: Editor): Range[] {
  const ranges: Range[] = []
  for (const statement of [...removedStatements].sort((a, b) => a.pos - b.pos || b.end - a.end)) {
    const [start, end] = [statement.getStart(), endOfStatement(statement)]
    const [lineStart, lineEnd] = [startOfLine(text, start), endOfLine(text, end)]
    const isAlone = /^\s*;?$/.test(text.slice(lineStart, start)) && text.slice(end, lineEnd).trim() === ''
    const range = isAlone
      ? { start: lineStart, end: startOfNextLine(text, lineEnd) }
      : { start, end: end + text.slice(end, lineEnd + 1).search(/[^ \t]|$/) }
    const last = ranges.at(-1)
    if (last && text.slice(last.end, range.start).trim() === '') last.end = Math.max(last.end, range.end)
    else ranges.push(range)
  }
  for (const range of ranges.filter(({ end }) => text[end - 1] === '\n')) {
    const above = text.slice(startOfLine(text, Math.max(range.start - 1, 0)), range.start)
    const below = text.slice(range.end, startOfNextLine(text, range.end))
    if (below.trim() === '' && below !== '' && /^\s*$|\{\s*$/.test(above)) range.end += below.length
    else if (above.trim() === '' && /^\s*(\}|$)/.test(below)) range.start -= above.length
  }
  return ranges
}

function startOfNextLine(text: string, position: number): number {
  return text.indexOf('\n', position) + 1 || text.length
}

/** The `;` of `;(a as Mock).mockClear()` has no job once the line starts with a name. */
function needlessSemicolons({ text }: Editor, edits: readonly Edit[]): Set<number> {
  const startingWithName = edits.filter((edit) => edit.kind !== 'after' && /^\w/.test(edit.text))
  return new Set(startingWithName.map(({ start }) => start - 1).filter((at) => isLeadingSemicolon(text, at)))
}

function shiftLines(
  { text, style, shifts, file }: Editor,
  output: MagicString,
  replaced: readonly Range[],
): void {
  const columnsByLine = new Map<number, number>()
  for (const { start, end, columns } of shifts) {
    for (let line = startOfNextLine(text, start); line < end; line = startOfNextLine(text, line))
      columnsByLine.set(line, (columnsByLine.get(line) ?? 0) + columns)
  }
  // The line breaks of a template are part of its value.
  const templates = shifts.length === 0 ? [] : descendants(file.source, ts.isTemplateLiteralToken)
  const fixed = [...replaced, ...templates.map((part) => ({ start: part.getStart(), end: part.end }))]
  for (const [line, columns] of columnsByLine) {
    const content = text.slice(line, endOfLine(text, line))
    if (content.trim() === '' || fixed.some(({ start, end }) => start <= line && line < end)) continue
    const removable = Math.min(-columns, content.search(/\S/))
    if (columns > 0) output.appendLeft(line, (style.indent[0] as string).repeat(columns))
    else if (removable > 0) output.update(line, line + removable, '')
  }
}

function originsIn(output: MagicString, original: string): NewText['originOf'] {
  let map: TraceMap | undefined
  return (position) => {
    map ??= new TraceMap({
      ...output.generateDecodedMap({ hires: 'boundary', source: 'original' }),
      version: 3,
    })
    const lines = output.toString().slice(0, position).split('\n')
    // A line that is new belongs to the nearest original code above it.
    for (let line = lines.length; line > 0; line--) {
      const column = (lines[line - 1] as string).length
      const before = originalPositionFor(map, { line, column })
      const isIndentation =
        before.line === null ||
        before.column < indentationAt(original, offsetOf(original, before.line, before.column) + 1).length
      const after = isIndentation
        ? originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND })
        : before
      const found = after.line === null ? before : after
      if (found.line !== null) return offsetOf(original, found.line, found.column)
    }
    return 0
  }
}

function offsetOf(text: string, line: number, column: number): number {
  return text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column)
}
