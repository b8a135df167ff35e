// How the parts of the report look in a terminal and in Markdown.
import { codeSpan, truncateText } from '../../contracts/signatures/text.js'
import { escapeControls } from '../../text/words.js'

const MAX_TEXT = 2000
const WIDTH = 160
const LABEL_WIDTH = 10

export type LabelledRow = readonly [label: string, text: string]

export interface Style {
  /** Makes text from users, such as a name or a path, safe to print. */
  quote(text: string): string
  title(text: string): string
  section(text: string): string
  member(text: string): string
  paragraph(text: string): string
  /** Writes one finding, below its member. */
  entry(headline: string, rows: readonly LabelledRow[]): string
  /** Writes a finding under its signature, which stays on one line so that it can be pasted into `fulfills`. */
  signature(text: string, rows: readonly LabelledRow[]): string
  list(items: readonly string[]): string
}

/** GitHub Actions runs a line of the log as a command if it starts with `::` or holds `##[`, so both are escaped. */
function escapeCommands(line: string): string {
  return line.replace(/^(\s*)::/, '$1\\u003a:').replaceAll('##[', '##\\u005b')
}

/** Wraps `text` after `prefix`. Lines break only at spaces, so that a path stays whole. */
function wrapText(prefix: string, text: string, indent = prefix.length): string {
  const lines: string[] = []
  let line = prefix
  for (const [index, word] of text.split(' ').entries()) {
    if (index > 0 && line.length + 1 + word.length > WIDTH) {
      lines.push(line)
      line = ' '.repeat(indent) + word
    } else line += index > 0 ? ` ${word}` : word
  }
  return [...lines, line].map(escapeCommands).join('\n')
}

function textRows(rows: readonly LabelledRow[]): string[] {
  return rows.map(([label, text]) => wrapText(`      ${label.padEnd(LABEL_WIDTH)}`, text))
}

function markdownEntry(headline: string, rows: readonly LabelledRow[]): string {
  return [`- ${headline}`, ...rows.map(([label, text]) => `  - ${label}: ${text}`)].join('\n')
}

const quoteAsCode = (text: string): string => escapeCommands(codeSpan(truncateText(text, MAX_TEXT)))

export const STYLES: Readonly<Record<'text' | 'markdown', Style>> = {
  text: {
    quote: (text) => escapeControls(truncateText(text, MAX_TEXT)),
    title: (text) => text,
    section: (text) => text,
    member: (text) => wrapText('  ', text),
    paragraph: (text) => wrapText('', text),
    entry: (headline, rows) => [wrapText('    ', headline), ...textRows(rows)].join('\n'),
    signature: (text, rows) => [escapeCommands(`    ${escapeControls(text)}`), ...textRows(rows)].join('\n'),
    list: (items) => items.map((item) => wrapText('  ', item, 4)).join('\n'),
  },
  markdown: {
    quote: quoteAsCode,
    title: (text) => `## ${text}`,
    section: (text) => `### ${text}`,
    member: (text) => `#### ${text}\n`,
    paragraph: (text) => text,
    entry: markdownEntry,
    signature: (text, rows) => markdownEntry(quoteAsCode(text), rows),
    list: (items) => items.map((item) => `- ${item}`).join('\n'),
  },
}
