// Annotations, which GitHub Actions shows at the line to edit.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathFrom, upwardsFrom } from '../../../commands/src/project.js'
import { escapeControls } from '../../../commands/src/words.js'
import type { Report } from './report.js'

/** GitHub shows no more error annotations than this for one step. */
const MOST_ANNOTATIONS = 10

/** In GitHub Actions, paths must start at the checkout, which may be above the project. */
export function repositoryRoot(root: string): string {
  const workspace = process.env.GITHUB_WORKSPACE
  if (!workspace) return root
  return (
    upwardsFrom(root).find(
      (directory) => directory === resolve(workspace) || existsSync(join(directory, '.git')),
    ) ?? root
  )
}

export function formatAnnotations({ root, findings }: Report): string {
  const data = (text: string): string => escapeControls(text).replaceAll('%', '%25')
  const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C')
  return findings
    .slice(0, MOST_ANNOTATIONS)
    .map(({ at, check, message, remedy }) => {
      const file = property(pathFrom(repositoryRoot(root), at.file))
      return `::error file=${file},line=${at.line},title=${check}::${data(`${message} ${remedy}`)}\n`
    })
    .join('')
}
