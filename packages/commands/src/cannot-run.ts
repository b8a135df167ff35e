import { stripVTControlCharacters } from 'node:util'
import { plain } from './words.js'

/** The command can't do its work, and exits with 2. The message gives the cause and the remedy. */
export class CannotRun extends Error {
  /** `output` is quoted below the message. It is what the runner printed, if that shows the cause. */
  constructor(
    message: string,
    readonly output = '',
  ) {
    super(message)
  }
}

export function describeFailure(command: string, error: unknown): string {
  if (!(error instanceof CannotRun)) {
    return `${command} failed, through a fault of its own. Please report this:\n${(error as Error).stack}\n`
  }
  const output = stripVTControlCharacters(error.output).trim()
  const quoted = output
    ? output.split(/\r?\n/).map((line) => `  | ${plain(line.replaceAll('\t', '  '))}\n`)
    : []
  return [`${command}: ${plain(error.message)}\n`, ...quoted].join('')
}
