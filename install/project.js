// Finds out what the user's project uses: its package manager, its workspace and its runners.
import { accessSync, constants, existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { CannotInstall } from './commands.js'
import { CLONE, CORE } from './packages.js'

/**
 * @typedef {object} Project
 * @property {string} directory
 * @property {string} root The root of the project's workspace, or else its own directory.
 * @property {'npm' | 'pnpm'} manager
 * @property {string | undefined} managerVersion From the `packageManager` field.
 * @property {string[]} sharers The project's directory, and those in its workspace that have our tarballs too.
 * @property {string[]} runners
 */

/** The tarballs live at the project's root, so that it installs on a machine that has no clone. */
export const FOLDER = '.truefake'

/** The files that show a package manager. Where a directory has several, the first counts. */
const MANAGER_FILES = Object.entries({
  'pnpm-lock.yaml': 'pnpm',
  'pnpm-workspace.yaml': 'pnpm',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
})

/**
 * @param {string} directory
 * @returns {Project}
 */
export function readProject(directory) {
  if (!existsSync(join(directory, 'package.json'))) {
    throw new CannotInstall(
      `There is no package.json in ${directory}. Run this command in your project's directory, ` +
        'or start a project here with "npm init -y".',
    )
  }
  const workspace = upwardsFrom(directory).find(isWorkspaceRoot)
  if (workspace === CLONE) {
    throw new CannotInstall("This is truefake's own clone. Run this command in your project's directory.")
  }
  const own = managerIn(directory)
  const { name = 'npm', version, shownBy } = own ?? (workspace ? managerIn(workspace) : undefined) ?? {}
  if (name !== 'npm' && name !== 'pnpm') {
    throw new CannotInstall(
      `This project uses ${name}, as ${shownBy} shows, and this command works only with npm and pnpm.\n` +
        `Run "npx -y pnpm@10 install" and "npm pack" in the clone, and add that tarball with ${name}. ` +
        'It holds core and both adapters: import from "truefake", "truefake/vitest" or "truefake/jest".\n' +
        'For a command such as the audit, run "npx -y pnpm@10 tarballs" there, and add its file from tarballs/.',
    )
  }
  const root = workspace ?? directory
  if (name === 'pnpm') refuseOverride(root)
  const runners = runnersIn(directory)
  return {
    directory,
    root,
    manager: name,
    managerVersion: version,
    sharers: [...new Set([directory, ...(workspace ? usersBelow(root, root) : [])])],
    runners: runners.length > 0 ? runners : runnersIn(root),
  }
}

/**
 * @param {string} directory
 * @returns {string[]}
 */
export function upwardsFrom(directory) {
  const parent = dirname(directory)
  return parent === directory ? [directory] : [directory, ...upwardsFrom(parent)]
}

/** @param {string} path */
export function readIfPresent(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined
}

/** @param {string} directory */
export function readManifest(directory) {
  const path = join(directory, 'package.json')
  try {
    return JSON.parse(readIfPresent(path)?.replace(/^\uFEFF/, '') ?? '{}')
  } catch (error) {
    throw new CannotInstall(`Can't read ${path}: ${error}. Correct it, and run this command again.`)
  }
}

/**
 * How the package.json in a directory names a file in the folder of tarballs.
 * @param {string} directory
 * @param {string} root
 * @param {string} file
 */
export function specOf(directory, root, file) {
  return `file:${relative(directory, join(root, FOLDER)).replaceAll('\\', '/')}/${file}`
}

/**
 * npm can't give two packages of a workspace different tarballs of one version. So they all use the root's folder, and
 * are updated together.
 * @param {string} directory
 * @param {string} root
 * @returns {string[]}
 */
function usersBelow(directory, root) {
  const below = readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map(({ name }) => join(directory, name))
    .filter(canList)
    .flatMap((child) => usersBelow(child, root))
  const isUser = readIfPresent(join(directory, 'package.json'))?.includes(`"${specOf(directory, root, '')}`)
  return isUser ? [directory, ...below] : below
}

/**
 * A workspace may hold another user's directory, such as the volume of a database in Docker.
 * @param {string} directory
 */
function canList(directory) {
  try {
    accessSync(directory, constants.R_OK | constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** @param {string} directory */
function isWorkspaceRoot(directory) {
  return existsSync(join(directory, 'pnpm-workspace.yaml')) || Boolean(readManifest(directory).workspaces)
}

/**
 * @param {string} directory
 * @returns {{ name?: string, version?: string, shownBy?: string } | undefined}
 */
function managerIn(directory) {
  const [, name, version] = /^(\w+)@([\w.-]+)/.exec(readManifest(directory).packageManager ?? '') ?? []
  if (name) return { name, version, shownBy: `"packageManager" in ${join(directory, 'package.json')}` }
  const found = MANAGER_FILES.find(([file]) => existsSync(join(directory, file)))
  return found && { name: found[1], shownBy: join(directory, found[0]) }
}

/** @param {string} directory */
export function dependenciesIn(directory) {
  const { dependencies, devDependencies } = readManifest(directory)
  return Object.keys({ ...dependencies, ...devDependencies })
}

/**
 * The runners that a package depends on or configures.
 * @param {string} directory
 */
function runnersIn(directory) {
  return ['vitest', 'jest'].filter(
    (runner) =>
      dependenciesIn(directory).includes(runner) ||
      runner in readManifest(directory) ||
      readdirSync(directory).some((file) => file.startsWith(`${runner}.config.`)),
  )
}

/**
 * The first release told pnpm users to override core. pnpm would then install that old core beside a new adapter.
 * @param {string} root
 */
function refuseOverride(root) {
  const settings = readIfPresent(join(root, 'pnpm-workspace.yaml')) ?? ''
  const file = /^[^#\n]*@truefake\/core['"]\s*:\s*['"]?file:/m.test(settings)
    ? 'pnpm-workspace.yaml'
    : readManifest(root).pnpm?.overrides?.[CORE] && 'package.json'
  if (!file) return
  throw new CannotInstall(
    `${join(root, file)} overrides ${CORE}, so pnpm would not install the core of this clone. ` +
      'That override is no longer needed. Remove it, and run this command again.',
  )
}
