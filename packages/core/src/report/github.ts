// Annotations in GitHub Actions, which name files from the repository's root.
import { isAbsolute, posix, relative, sep } from 'node:path'
import { prefixesOf } from './check.js'
import type { ContractFile } from './files/contract-format.js'
import { annotationsOf } from './formats/annotations.js'
import type { Finding } from './judging/findings.js'

/** Undefined outside GitHub Actions, and for the repository's root itself. */
export function directoryInRepository(root: string): string | undefined {
  const workspace = process.env.GITHUB_WORKSPACE
  const path = workspace ? relative(workspace, root).replaceAll(sep, '/') : ''
  return path === '' || /^\.\.(?:\/|$)/.test(path) || isAbsolute(path) ? undefined : path
}

/** None outside GitHub Actions. */
export function githubAnnotations(findings: readonly Finding[], files: readonly ContractFile[]): string[] {
  if (process.env.GITHUB_ACTIONS !== 'true') return []
  const prefixes = prefixesOf(files)
  return annotationsOf(findings, (place) => {
    const index = prefixes.findIndex((prefix) => place.startsWith(prefix))
    return posix.join(files[index]?.directory ?? '', place.slice(prefixes[index]?.length))
  })
}
