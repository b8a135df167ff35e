// The packages of this clone, and how they become tarballs.
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CannotInstall, run } from './commands.js'

/**
 * @typedef {object} Tarball
 * @property {string} name Such as `core`.
 * @property {string} fullName Such as `@truefake/core`.
 * @property {string} version
 * @property {string} file A name that changes with the content. npm and pnpm know a tarball by its path, and would
 *   keep the old code if an updated clone gave the same name.
 * @property {Buffer} content
 */

export const CLONE = dirname(dirname(fileURLToPath(import.meta.url)))
export const CORE = '@truefake/core'

const PNPM = ['npx', '-y', 'pnpm@10']

/** @param {string} name */
const manifestPath = (name) => join(CLONE, 'packages', name, 'package.json')
/** @param {string} name */
const manifestOf = (name) => JSON.parse(readFileSync(manifestPath(name), 'utf8'))

/** Each package, by the name of its folder. */
export const PACKAGES = new Map(
  readdirSync(join(CLONE, 'packages'))
    .filter((name) => existsSync(manifestPath(name)))
    .map((name) => {
      const { description, dependencies = {} } = manifestOf(name)
      return [name, { description, isAdapter: CORE in dependencies }]
    }),
)

/**
 * @param {string[]} names
 * @returns {Tarball[]}
 */
export function pack(names) {
  const filters = names.map((name) => `--filter=./packages/${name}`)
  step([...PNPM, '--filter=.', ...filters, 'install', '--frozen-lockfile', '--ignore-scripts'], CLONE)
  forgetInstall()
  // Without this setting, pnpm would first install what the tests and the examples need.
  step([...PNPM, '--config.verify-deps-before-run=false', ...filters, '--parallel', 'build'], CLONE)

  const scratch = mkdtempSync(join(tmpdir(), 'truefake-install-'))
  try {
    for (const name of names) copyForPacking(name, join(scratch, name))
    step(['npm', 'pack', '--ignore-scripts', ...names.map((name) => `./${name}`)], scratch)
    return names.map((name) => {
      const { name: fullName, version } = manifestOf(name)
      const content = readFileSync(join(scratch, `truefake-${name}-${version}.tgz`))
      const hash = createHash('sha256').update(content).digest('hex').slice(0, 8)
      return { name, fullName, version, file: `${name}-${version}-${hash}.tgz`, content }
    })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

/**
 * pnpm notes its last install in a file, and takes ours of a few packages for a whole one. Without that note,
 * `pnpm test` and the clone's other scripts install the rest first, as in a fresh clone.
 */
function forgetInstall() {
  const modules = join(CLONE, 'node_modules')
  for (const file of readdirSync(modules)) {
    if (file.startsWith('.pnpm-workspace-state')) rmSync(join(modules, file))
  }
}

/**
 * pnpm would look for an adapter's dependency on core in the registry, even if the project has core's tarball. So the
 * copy names core as an optional peer, which npm and pnpm take from the project and never download.
 * @param {string} name
 * @param {string} target
 */
function copyForPacking(name, target) {
  cpSync(dirname(manifestPath(name)), target, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  })
  const manifest = manifestOf(name)
  if (PACKAGES.get(name)?.isAdapter) {
    delete manifest.dependencies[CORE]
    manifest.peerDependencies = { ...manifest.peerDependencies, [CORE]: manifestOf('core').version }
    manifest.peerDependenciesMeta = { ...manifest.peerDependenciesMeta, [CORE]: { optional: true } }
  }
  writeFileSync(join(target, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/**
 * @param {string[]} command
 * @param {string} cwd
 */
function step(command, cwd) {
  const { succeeded, output } = run(command, cwd)
  if (succeeded) return
  throw new CannotInstall(
    `${output.trim()}\n\nThe build failed at "${command.join(' ')}", with the output above. Your project is unchanged.\n` +
      `Check that npm can reach its registry, and that "git status" shows no edits in ${CLONE}.`,
  )
}
