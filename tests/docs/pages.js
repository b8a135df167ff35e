import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn, repository } from '../support/project.js'

const OTHERS = [
  '',
  'packages/core/',
  'packages/jest/',
  'packages/vitest/',
  'examples/notifications/',
  'examples/payments/',
]

/** The manual's texts, by their paths in the repository. */
export const pages = Object.fromEntries([
  ...Object.entries(filesIn('docs')).map(([name, text]) => [`docs/${name}`, text]),
  ...['CONTRIBUTING.md', ...OTHERS.map((folder) => `${folder}README.md`)].map((path) => [
    path,
    readFileSync(join(repository, path), 'utf8'),
  ]),
])

/** Each code block, with the `text` block that follows it, which quotes its output. */
export const blocks = Object.entries(pages).flatMap(([page, text]) => {
  const found = [...text.matchAll(/^```(\w+) ?(\w*)\n(.*?)^```/gms)].map(
    ([, language, kind, code], index) => ({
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
