// The rows of docs/switching.md.
import ts from 'typescript'
import { pages } from '../docs/pages.js'

const codeIn = (cell) => /^`([^`]+)`$/.exec(cell.trim())?.[1]

/** By the heading above them, at either level. */
export const rows = pages['docs/switching.md'].split(/^##+ /m).flatMap((section) => {
  const lines = section.split('\n')
  const table = lines.filter((line) => line.startsWith('|'))
  if (!table[0]?.includes('Before')) return []
  return table.slice(2).map((line) => {
    const [, before, after, differs] = line.split('|')
    return { section: lines[0], before: codeIn(before), after: codeIn(after), differs: differs.trim() !== '' }
  })
})

/** The expression without its types. */
export function asJavaScript(code) {
  const options = { compilerOptions: { target: 'esnext' } }
  return ts.transpileModule(`(${code})`, options).outputText.replace(/;\s*$/, '')
}
