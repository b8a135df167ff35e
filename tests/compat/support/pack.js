// Runs once, before all tests: packs the built packages into a directory outside the workspace.
import { createHash } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { repository } from '../../support/project.js'
import { succeed } from '../../support/shell.js'

/** npm knows a tarball by its path, so the name changes with the content. */
function nameByContent(directory, file, home) {
  const hash = createHash('sha256')
    .update(readFileSync(join(directory, file)))
    .digest('hex')
  const name = file.split('-')[1]
  const path = join(home, 'tarballs', `${name}-${hash.slice(0, 12)}.tgz`)
  renameSync(join(directory, file), path)
  return [name, path]
}

/** `COMPAT_DIR` keeps the installed projects for the next run, and for a look at a failure. */
export default async function pack({ provide }) {
  const kept = process.env.COMPAT_DIR
  if (kept) mkdirSync(kept, { recursive: true })
  const home = realpathSync(kept || mkdtempSync(join(tmpdir(), 'truefake-compat-')))
  mkdirSync(join(home, 'tarballs'), { recursive: true })
  const scratch = mkdtempSync(join(home, 'run-'))
  const packed = join(scratch, 'packed')
  const pnpm = ['npx', '-y', 'pnpm@10', '--filter', './packages/*', '--config.ignore-scripts=true']
  await succeed([...pnpm, 'pack', '--pack-destination', packed], { cwd: repository })
  const tarballs = Object.fromEntries(readdirSync(packed).map((file) => nameByContent(packed, file, home)))
  provide('compat', { home, scratch, tarballs })
  return () => rmSync(kept ? scratch : home, { recursive: true, force: true })
}
