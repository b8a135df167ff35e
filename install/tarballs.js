// Puts the tarballs into the user's project, and has its package manager install them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { CannotInstall, run } from './commands.js'
import { setDependency } from './edit-json.js'
import { FOLDER, readIfPresent, readManifest, specOf, upwardsFrom } from './project.js'

/** @import { Tarball } from './packages.js' */
/** @import { Project } from './project.js' */

/** Many projects ignore `*.tgz`, but these must be committed. They must not be published with the user's package. */
const IGNORE_FILES = { '.gitignore': '!*.tgz\n', '.npmignore': '*\n' }

const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml']

/**
 * If the install fails, the project's files are put back as they were.
 * @param {Project} project
 * @param {Tarball[]} tarballs
 * @param {string[]} chosen The names to add to the project. The other tarballs only replace their older ones.
 * @returns {string[]} A line for each change.
 */
export function installTarballs(project, tarballs, chosen) {
  const { directory, root, sharers } = project
  const folder = join(root, FOLDER)
  const manifests = sharers.map((home) => join(home, 'package.json'))
  const locks = [...new Set([directory, root])].flatMap((home) => LOCK_FILES.map((file) => join(home, file)))
  const before = new Map([...manifests, ...locks].map((path) => [path, readIfPresent(path)]))

  const madeFolder = mkdirSync(folder, { recursive: true })
  const added = tarballs.filter(({ file }) => !existsSync(join(folder, file))).map(({ file }) => file)
  for (const { file, content } of tarballs) writeFileSync(join(folder, file), content)
  for (const [file, text] of Object.entries(IGNORE_FILES)) {
    if (!existsSync(join(folder, file))) writeFileSync(join(folder, file), text)
  }
  /** @type {(home: string, file: string, change: string) => string} */
  const line = (home, file, change) => `${relative(directory, join(home, file))}: ${change}`
  const edits = sharers.flatMap((home) =>
    tarballs
      .flatMap(({ name, fullName, file }) =>
        editManifest(home, fullName, specOf(home, root, file), home === directory && chosen.includes(name)),
      )
      .map((change) => line(home, 'package.json', change)),
  )

  const problem = runInstall(
    project,
    tarballs.filter(({ name }) => chosen.includes(name)),
  )
  if (problem) {
    for (const [path, text] of before) {
      if (text === undefined) rmSync(path, { force: true })
      else writeFileSync(path, text)
    }
    for (const file of added) rmSync(join(folder, file))
    if (madeFolder) rmSync(folder, { recursive: true })
    throw new CannotInstall(`\n${problem}\nYour package.json and your lock file are as they were.`)
  }

  return [
    ...edits,
    ...locks
      .filter((path) => readIfPresent(path) !== before.get(path))
      .map((path) => `${relative(directory, path)}: written by ${project.manager}`),
    ...added.map((file) => line(folder, file, 'added')),
    ...removeReplaced(folder, manifests).map((file) => line(folder, file, 'removed')),
  ]
}

/**
 * Points a package.json that has the package to its new tarball. The package stays in its section: a project that
 * uses roles in production has core in `dependencies`.
 * @param {string} directory
 * @param {string} fullName
 * @param {string} spec
 * @param {boolean} addIfMissing
 * @returns {string[]} What has changed.
 */
function editManifest(directory, fullName, spec, addIfMissing) {
  const path = join(directory, 'package.json')
  const manifest = readManifest(directory)
  const current = ['dependencies', 'devDependencies'].filter((section) => manifest[section]?.[fullName])
  const isNew = current.length === 0 && addIfMissing
  const sections = isNew ? ['devDependencies'] : current.filter((name) => manifest[name][fullName] !== spec)
  for (const section of sections) {
    writeFileSync(path, setDependency(readFileSync(path, 'utf8'), section, fullName, spec))
  }
  return sections.map((section) => `${isNew ? 'added' : 'updated'} ${fullName} in ${section}`)
}

/**
 * @param {Project} project
 * @param {Tarball[]} tarballs
 * @returns {string | undefined} What went wrong, and what to do.
 */
function runInstall(project, tarballs) {
  const { directory, root, manager } = project
  // In a package of a workspace, npm would install for that package alone. pnpm installs for all.
  const cwd = manager === 'npm' && !existsSync(join(directory, 'package-lock.json')) ? root : directory
  if (!run(installCommand(project), cwd, 'inherit').succeeded) {
    return `"${manager} install" failed. Correct what it reports above, and run this command again.`
  }
  /** @param {Tarball} tarball */
  const isInstalled = ({ fullName }) =>
    upwardsFrom(directory).some((home) => existsSync(join(home, 'node_modules', fullName)))
  if (tarballs.every(isInstalled)) return undefined
  return (
    `"${manager} install" left out the dev dependencies of ${directory}. Check that the workspace in ${root} ` +
    'lists this directory, and that no setting omits dev dependencies. Then run this command again.'
  )
}

/** @param {Project} project */
function installCommand({ directory, manager, managerVersion = '10' }) {
  // npm's audit would send our packages' names to the registry.
  if (manager === 'npm') return ['npm', 'install', '--include=dev', '--no-audit', '--no-fund']
  const pnpm = run(['pnpm', '--version'], directory).succeeded
    ? ['pnpm']
    : ['npx', '-y', `pnpm@${managerVersion}`]
  return [...pnpm, 'install', '--no-frozen-lockfile']
}

/**
 * Removes the tarballs of earlier runs that no package.json names any more.
 * @param {string} folder
 * @param {string[]} manifests
 */
function removeReplaced(folder, manifests) {
  const text = manifests.map(readIfPresent).join()
  const replaced = readdirSync(folder).filter(
    (file) => /-[\da-f]{8}\.tgz$/.test(file) && !text.includes(file),
  )
  for (const file of replaced) rmSync(join(folder, file))
  return replaced
}
