// Makes text from users safe to show in Markdown, and short enough for a report.
import { Math } from '../../base/built-ins.js'
import { escapeControls } from '../../text/words.js'

/** Puts text in a Markdown code span, inside which nothing is markup, a link or a mention. */
export function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longest + 1)
  const pad = longest > 0 || text === '' ? ' ' : ''
  return fence + pad + escapeControls(text) + pad + fence
}

export function truncateText(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}… (${text.length} characters)` : text
}
