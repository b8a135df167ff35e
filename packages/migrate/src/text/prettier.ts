// Formats the changed lines with the project's own Prettier.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { diffLines } from 'diff'
import { findPackage, readManifest, upwardsFrom } from '../../../commands/src/project.js'
import type { NewText } from './apply.js'

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>
  format(text: string, options: object): string | Promise<string>
}

export type Format = (path: string, original: string, changed: NewText) => Promise<NewText>

const WORD = /[\w$]+/g

/** A project has Prettier if it is installed, and a package.json names it or the file has a configuration. */
export async function findFormatter(root: string, warn: (problem: string) => void): Promise<Format> {
  if (!findPackage('prettier', root)) return async (_path, _original, changed) => changed
  const entry = createRequire(join(root, 'package.json')).resolve('prettier')
  const loaded = (await import(pathToFileURL(entry).href)) as Prettier & { default?: Prettier }
  const prettier = loaded.default ?? loaded
  const isNamed = upwardsFrom(root)
    .map(readManifest)
    .some(({ dependencies, devDependencies }) => 'prettier' in { ...dependencies, ...devDependencies })
  const wasFormatted = new Map<string, boolean>()

  return async (path, original, changed) => {
    try {
      const config = await prettier.resolveConfig(path, { editorconfig: true })
      const { ignored } = await prettier.getFileInfo(path, { ignorePath: join(root, '.prettierignore') })
      if (ignored || (!isNamed && !(await prettier.resolveConfig(path, { editorconfig: false }))))
        return changed
      const options = { ...config, filepath: path, endOfLine: 'auto' }
      const format = async (text: string): Promise<string> => prettier.format(text, options)
      if (!wasFormatted.has(path)) wasFormatted.set(path, (await format(original)) === original)
      const formatted = await format(changed.text)
      const text = wasFormatted.get(path) ? formatted : onlyChangedLines(original, changed.text, formatted)
      return {
        text,
        originOf: (position) => changed.originOf(positionOfSameWord(text, position, changed.text)),
      }
    } catch (error) {
      warn(
        `Prettier failed, so some changed lines are not formatted: ${String((error as Error).message).split('\n')[0]}`,
      )
      return changed
    }
  }
}

/** Takes from `formatted` only what concerns the lines in which `changed` differs from `original`. */
function onlyChangedLines(original: string, changed: string, formatted: string): string {
  const isNew = diffLines(original, changed).flatMap(({ added, removed, count }) =>
    removed ? [] : Array<boolean>(count).fill(added),
  )
  const [ours, theirs] = [changed.split(/(?<=\n)/), formatted.split(/(?<=\n)/)]
  // Prettier keeps the order of the words, so both texts are cut at the line breaks that follow the same word.
  const wordsIn = (line: string | undefined): number => line?.match(WORD)?.length ?? 0
  let result = ''
  for (let [next, theirNext] = [0, 0]; next < ours.length;) {
    const [from, theirFrom] = [next, theirNext]
    let lead = wordsIn(ours[next++]) - wordsIn(theirs[theirNext++])
    while (lead !== 0 && next <= ours.length && theirNext <= theirs.length)
      lead += lead < 0 ? wordsIn(ours[next++]) : -wordsIn(theirs[theirNext++])
    while (next < ours.length && wordsIn(ours[next]) === 0) next++
    while (theirNext < theirs.length && wordsIn(theirs[theirNext]) === 0) theirNext++
    const [piece, theirPiece] = [ours.slice(from, next).join(''), theirs.slice(theirFrom, theirNext).join('')]
    const fits =
      essenceOf(piece) === essenceOf(theirPiece) &&
      /^[ \t]*/.exec(piece)?.[0] === /^[ \t]*/.exec(theirPiece)?.[0]
    result += fits && isNew.slice(from, next).includes(true) ? theirPiece : piece
  }
  return result
}

/** The text without what Prettier may add or change. */
function essenceOf(text: string): string {
  return text.replace(/[\s,;'"]/g, '')
}

function positionOfSameWord(text: string, position: number, other: string): number {
  const index = text.slice(0, position).match(WORD)?.length ?? 0
  return [...other.matchAll(WORD)][index]?.index ?? other.length
}
