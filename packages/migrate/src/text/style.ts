// Reads how a file is written, so that new code looks like the old.
import ts from 'typescript'
import { descendants } from '../analysis/syntax.js'

export interface Style {
  quote(text: string): string
  /** `;` or nothing. */
  readonly semicolon: string
  readonly newline: string
  /** One level of indentation. */
  readonly indent: string
  /** A space, or nothing in a file that writes `import {a}`. */
  readonly padding: string
}

function isMajority<T>(items: readonly T[], holds: (item: T) => boolean): boolean {
  return items.filter(holds).length * 2 > items.length
}

export function styleOf(source: ts.SourceFile): Style {
  const { text } = source
  const strings = descendants(source, ts.isStringLiteral).filter(({ parent }) => !ts.isJsxAttribute(parent))
  const mark = isMajority(strings, (string) => text[string.end - 1] === '"') ? '"' : "'"
  const statements = descendants(source, ts.isExpressionStatement)
  return {
    quote: (value) =>
      mark +
      JSON.stringify(value)
        .slice(1, -1)
        .replaceAll("'", mark === "'" ? "\\'" : "'") +
      mark,
    semicolon: isMajority(statements, ({ end, expression }) => end === expression.end + 1) ? ';' : '',
    newline: isMajority(text.match(/\r?\n/g) ?? [], (end) => end === '\r\n') ? '\r\n' : '\n',
    indent: /\{\r?\n(\t| +)[^\s*]/.exec(text)?.[1] ?? '  ',
    padding: /^(import|const) \{\w/m.test(text) ? '' : ' ',
  }
}

export function startOfLine(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1
}

/** The position of the line's `\r\n` or `\n`. */
export function endOfLine(text: string, position: number): number {
  const end = text.indexOf('\n', position)
  if (end === -1) return text.length
  return text[end - 1] === '\r' && end > position ? end - 1 : end
}

export function indentationAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, position), position))?.[0] ?? ''
}

/** Code without semicolons starts a line such as `;(a as B).c()` with one. It is the last token of the statement above. */
export function isLeadingSemicolon(text: string, position: number): boolean {
  return text[position] === ';' && text.slice(startOfLine(text, position), position).trim() === ''
}

/** Where a statement ends, as a reader sees it. */
export function endOfStatement(statement: ts.Node): number {
  const { text } = statement.getSourceFile()
  return isLeadingSemicolon(text, statement.end - 1)
    ? (statement.getLastToken() as ts.Node).pos
    : statement.end
}

export function commentsOf(source: ts.SourceFile): ts.CommentRange[] {
  const comments = new Map<number, ts.CommentRange>()
  const read = (node: ts.Node): void => {
    if (ts.isJsxText(node) || ts.isJSDoc(node)) return
    const children = node.getChildren()
    if (children.length > 0 && !ts.isToken(node)) return children.forEach(read)
    for (const find of [ts.getLeadingCommentRanges, ts.getTrailingCommentRanges])
      for (const comment of find(source.text, node.pos) ?? []) comments.set(comment.pos, comment)
  }
  read(source)
  return [...comments.values()].sort((a, b) => a.pos - b.pos)
}

/** Whether a comment stands above the statement, inside it, or after it on its line. */
export function hasComment(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile()
  const from = statement.pos === 0 ? 0 : Math.min(endOfLine(text, statement.pos), statement.getStart())
  return /\/[/*]/.test(text.slice(from, endOfLine(text, endOfStatement(statement))))
}
