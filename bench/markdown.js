/** Padded as Prettier pads it, so that it can go into the docs as it is. The first row is the head. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

export function number(value, digits = 3) {
  return value.toLocaleString('en', { maximumSignificantDigits: digits })
}

export function factor(value) {
  return `${value < 10 ? value.toFixed(2) : number(value, 2)}×`
}

export function duration(nanoseconds) {
  const [unit, size] = nanoseconds < 1e6 ? ['µs', 1e3] : nanoseconds < 1e9 ? ['ms', 1e6] : ['s', 1e9]
  return `${number(nanoseconds / size, 2)} ${unit}`
}
