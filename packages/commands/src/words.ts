// Words for a report.

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`
}

/** Shows line breaks, escape codes and marks that reorder text as `\u001b`, so that users' text stays text. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (control) =>
    control === '\n' ? '\\n' : `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** GitHub Actions takes `##[` anywhere in a line of a log for a command. */
export function plain(text: string): string {
  return escapeControls(text).replaceAll('##[', '##\\[')
}
