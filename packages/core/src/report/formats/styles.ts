// How the parts of the report look in a terminal and in Markdown.
import { codeSpan, shortened, visible } from '../../contracts/signatures/text.js'

const MAX_TEXT = 2000
const WIDTH = 160
const LABEL = 10

export type LabelledRow = readonly [label: string, text: string]

export interface Style {
  /** For all that comes from users. */
  quote(text: string): string
  title(text: string): string
  section(text: string): string
  member(text: string): string
  paragraph(text: string): string
  /** One finding, below its member. */
  entry(headline: string, rows: readonly LabelledRow[]): string
  /** A signature that is whole, so that it can be pasted. */
  signature(text: string, rows: readonly LabelledRow[]): string
  list(items: readonly string[]): string
}

/** GitHub Actions obeys a line of the log that has one of these, whoever wrote it. */
function withoutCommands(line: string): string {
  return line.replace(/^(\s*)::/, '$1\\u003a:').replaceAll('##[', '##\\u005b')
}

/** Breaks at spaces, so a path stays whole. */
function wrapped(first: string, text: string, indent = first.length): string {
  const lines: string[] = []
  let line = first
  for (const [index, word] of text.split(' ').entries()) {
    if (index > 0 && line.length + 1 + word.length > WIDTH) {
      lines.push(line)
      line = ' '.repeat(indent) + word
    } else line += index > 0 ? ` ${word}` : word
  }
  return [...lines, line].map(withoutCommands).join('\n')
}

function textRows(rows: readonly LabelledRow[]): string[] {
  return rows.map(([label, text]) => wrapped(`      ${label.padEnd(LABEL)}`, text))
}

function markdownEntry(headline: string, rows: readonly LabelledRow[]): string {
  return [`- ${headline}`, ...rows.map(([label, text]) => `  - ${label}: ${text}`)].join('\n')
}

const quoteAsCode = (text: string): string => withoutCommands(codeSpan(shortened(text, MAX_TEXT)))

export const STYLES: Readonly<Record<'text' | 'markdown', Style>> = {
  text: {
    quote: (text) => visible(shortened(text, MAX_TEXT)),
    title: (text) => text,
    section: (text) => text,
    member: (text) => wrapped('  ', text),
    paragraph: (text) => wrapped('', text),
    entry: (headline, rows) => [wrapped('    ', headline), ...textRows(rows)].join('\n'),
    signature: (text, rows) => [withoutCommands(`    ${visible(text)}`), ...textRows(rows)].join('\n'),
    list: (items) => items.map((item) => wrapped('  ', item, 4)).join('\n'),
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
