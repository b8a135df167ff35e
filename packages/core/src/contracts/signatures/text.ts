// Makes text from users safe to show in a terminal or in Markdown.

/** Control characters, line separators and the marks that reorder text. */
const ACTIVE = /[\p{Cc}\p{Zl}\p{Zp}\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/gu

/** Escapes text to one line that moves no cursor and sets no colour. A quoted name in a signature still parses. */
export function visible(text: string): string {
  return text.replace(ACTIVE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Puts text in a Markdown code span, inside which nothing is markup, a link or a mention. */
export function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longest + 1)
  const pad = longest > 0 || text === '' ? ' ' : ''
  return fence + pad + visible(text) + pad + fence
}

export function shortened(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}… (${text.length} characters)` : text
}
