// Reads the words and marks of a signature, and says where one is wrong.
import { Math, String } from '../../base/built-ins.js'
import { UsageError } from '../../base/errors.js'
import { escapeControls } from '../../text/words.js'
import { WORD } from './shape.js'

/** An error shows so many characters on each side of the mistake. */
const CONTEXT_LENGTH = 60

const NEXT_WORD = new RegExp(WORD.source, 'uy')
const CLOSING: Readonly<Record<string, string>> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' }
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' }

export class Scanner {
  readonly #text: string
  at = 0

  constructor(text: string) {
    this.#text = text
  }

  /** Skips spaces and gives the next character, or `''` at the end. */
  peek(): string {
    while (/\s/.test(this.#text.charAt(this.at))) this.at++
    return this.#text.charAt(this.at)
  }

  /** Consumes the mark if it comes next. */
  take(mark: string): boolean {
    if (this.peek() !== mark[0] || !this.#text.startsWith(mark, this.at)) return false
    this.at += mark.length
    return true
  }

  expect(mark: string, wanted = `'${mark}'`): void {
    if (!this.take(mark)) this.fail(`expected ${wanted}`)
  }

  word(): string | undefined {
    this.peek()
    NEXT_WORD.lastIndex = this.at
    if (!NEXT_WORD.test(this.#text)) return undefined
    return this.#text.slice(this.at, (this.at = NEXT_WORD.lastIndex))
  }

  digits(): string | undefined {
    this.peek()
    const from = this.at
    while (/\d/.test(this.#text.charAt(this.at))) this.at++
    return this.#text.slice(from, this.at) || undefined
  }

  quoted(): string | undefined {
    const closing = CLOSING[this.peek()]
    if (!closing) return undefined
    const opening = this.at
    let read = ''
    for (this.at++; this.#text[this.at] !== closing; this.at++) {
      if (this.at >= this.#text.length) this.fail('this quote is never closed', opening)
      read += this.#text[this.at] === '\\' ? this.#escaped() : this.#text[this.at]
    }
    this.at++
    return read
  }

  #escaped(): string {
    const letter = this.#text.charAt(++this.at)
    const code = this.#text.slice(this.at + 1, this.at + 5)
    if (letter !== 'u' || !/^[\da-f]{4}$/i.test(code)) return ESCAPED[letter] ?? letter
    this.at += 4
    return String.fromCharCode(parseInt(code, 16))
  }

  fail(problem: string, at = (this.peek(), this.at)): never {
    const from = Math.max(0, at - CONTEXT_LENGTH)
    const [before, after] = [this.#text.slice(from, at), this.#text.slice(at, at + CONTEXT_LENGTH)].map(
      (part) => escapeControls(part.replace(/\s/g, ' ')),
    ) as [string, string]
    const lead = (from > 0 ? '…' : '') + before
    throw new UsageError(
      `Can't read this signature: ${escapeControls(problem)}, at column ${at + 1}.\n\n` +
        `  ${lead}${after}${at + CONTEXT_LENGTH < this.#text.length ? '…' : ''}\n  ${' '.repeat(lead.length)}^\n\n` +
        'Signatures read Item#save(string, { id: number })=>boolean, Item.find(number)=>Promise<Item>, ' +
        'Item#get name=>string or Item#save(string) throws RangeError.',
    )
  }
}
