import { LIMIT_SECONDS, TOO_SLOW } from './processes.js'

/** Padded as Prettier pads it, so that it can go into the docs as it is. The first row is the head. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

export function number(value, digits = 3) {
  return value.toLocaleString('en', { maximumSignificantDigits: digits })
}

function cell(result, format) {
  if (result === TOO_SLOW) return `stopped at ${LIMIT_SECONDS} s`
  return result === undefined ? 'n/a' : format(result)
}

export function duration(nanoseconds) {
  return cell(nanoseconds, (value) =>
    value < 1e5 ? `${number(value / 1e3)} µs` : `${number(value / 1e6)} ms`,
  )
}

export function bytes(count) {
  return cell(count, (value) => `${Math.round(value).toLocaleString('en')} B`)
}
