import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { repository } from '../support/project.js'

const OTHERS = [
  '',
  'bench/',
  'packages/audit/',
  'packages/core/',
  'packages/jest/',
  'packages/migrate/',
  'packages/vitest/',
  'examples/audit/',
  'examples/notifications/',
  'examples/payments/',
  'tests/compat/',
  'tests/contracts/',
]

const IN_DOCS = readdirSync(join(repository, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll(sep, '/')}`)

/** The manual's texts, by their paths in the repository. */
export const pages = Object.fromEntries(
  [...IN_DOCS, 'CONTRIBUTING.md', ...OTHERS.map((folder) => `${folder}README.md`)].map((path) => [
    path,
    readFileSync(join(repository, path), 'utf8'),
  ]),
)

/** Each code block, with the `text` block that follows it, which quotes its output. */
const allBlocks = Object.entries(pages).flatMap(([page, text]) => {
  const found = [...text.matchAll(/^```(\w+) ?(\w*)\n(.*?)^```/gms)].map(
    ([, language, kind, code], index) => ({
      page,
      name: `${page.replace(/\W/g, '-')}-${index + 1}`,
      language,
      kind,
      code: code.replaceAll("'truefake/", "'@truefake/"),
    }),
  )
  return found.map((block, index) => ({
    ...block,
    quoted: found[index + 1]?.language === 'text' ? found[index + 1].code : undefined,
  }))
})

const isRecipe = ({ page }) => page === 'docs/recipes.md'

/** These need real clients, so tests/compat runs them. */
export const recipes = allBlocks.filter(isRecipe)

/** These make up one project, which tests/audit runs. */
export const auditExamples = allBlocks.filter(({ kind }) => kind === 'audit')

export const blocks = allBlocks.filter((block) => !isRecipe(block) && block.page !== 'docs/audit.md')

/** A block is one test file, or several files, each of which starts with a comment that is its name. */
function ownFilesOf({ code }) {
  const parts = code.split(/^(?=\/\/ [\w./-]+\.ts$)/m)
  return Object.fromEntries(
    parts.map((part) => [part.match(/^\/\/ (\S+\.ts)$/m)?.[1] ?? 'example.test.ts', part]),
  )
}

/** The block's files, and those of the blocks above it that it imports. */
export function filesOf(block) {
  const ofPage = allBlocks.filter(({ page, language }) => page === block.page && language === 'ts')
  const imported = ofPage
    .slice(
      0,
      ofPage.findIndex(({ name }) => name === block.name),
    )
    .flatMap((earlier) => Object.entries(ownFilesOf(earlier)))
    .filter(([name]) => block.code.includes(`'./${name.replace(/ts$/, 'js')}'`))
  return { ...Object.fromEntries(imported), ...ownFilesOf(block) }
}

function examplesIn(path) {
  const text = readFileSync(join(repository, path), 'utf8')
  return [...text.matchAll(/^ *\* @example\n(.*?)^ *\*(?:\/| @)/gms)].map(({ 1: comment, index }) => ({
    place: `${path}-${text.slice(0, index).split('\n').length}`,
    code: comment
      .replace(/^ *\* ?/gm, '')
      .replaceAll('\\@', '@')
      .replaceAll('{ … }', '{}'),
  }))
}

/** Each `@example` of the packages' sources, with its file and line. */
export const commentExamples = ['core', 'jest', 'vitest'].flatMap((name) =>
  readdirSync(join(repository, 'packages', name, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => examplesIn(`packages/${name}/src/${file}`)),
)
