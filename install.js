// Installs the packages of this clone in the project that it is run in. It uses only Node's own modules, because a
// fresh clone has no others.
import { CannotInstall } from './install/commands.js'
import { PACKAGES, pack } from './install/packages.js'
import { dependenciesIn, FOLDER, readProject } from './install/project.js'
import { installTarballs } from './install/tarballs.js'

/** @import { Project } from './install/project.js' */

const COMMAND = `node ${/\s/.test(process.argv[1]) ? `"${process.argv[1]}"` : process.argv[1]}`
const NAMES = [...PACKAGES.keys()].join(', ')

const HELP = `Installs truefake from this clone, as dev dependencies. Run it in the directory of your package.json.

Usage: ${COMMAND} [name...]

With no name, it installs core and the adapter for your runner, Vitest or Jest.
With names, it installs those. An adapter brings core.

${[...PACKAGES].map(([name, { description }]) => `  ${name.padEnd(9)}${description}`).join('\n')}

It builds the packages, puts their tarballs into ${FOLDER}/ in your project, adds them to
your package.json, and runs "npm install" or "pnpm install", whichever your project uses.
A workspace has one such folder, at its root, and its packages are updated together.
After you have updated the clone, run the same command again.`

/** @param {string} name */
const isAdapter = (name) => PACKAGES.get(name)?.isAdapter

/**
 * The packages that the project gets.
 * @param {string[]} given
 * @param {Project} project
 */
function choose(given, project) {
  const names = given.length > 0 ? given : project.runners
  if (names.length === 0) {
    throw new CannotInstall(
      `Found neither Vitest nor Jest in ${project.directory}. Install your runner first, or name what to install:\n` +
        `  ${COMMAND} core\nThe names are ${NAMES}. Core alone works in any runner.`,
    )
  }
  return names.some(isAdapter) ? ['core', ...names] : names
}

/**
 * An adapter works only with the core that it was built with, so a new core renews the adapters that are installed.
 * @param {string[]} chosen
 * @param {Project} project
 */
function toBuild(chosen, project) {
  const renewed = chosen.includes('core') ? project.sharers.flatMap(dependenciesIn) : []
  return [...PACKAGES.keys()].filter(
    (name) => chosen.includes(name) || (isAdapter(name) && renewed.includes(`@truefake/${name}`)),
  )
}

/** @param {string[]} given */
function main(given) {
  if (given.includes('--help') || given.includes('-h')) return console.log(HELP)
  const unknown = given.find((name) => !PACKAGES.has(name))
  if (unknown !== undefined) {
    throw new CannotInstall(`There is no package "${unknown}". The names are ${NAMES}. For more, use --help.`)
  }
  const project = readProject(process.cwd())
  const chosen = choose(given, project)
  const names = toBuild(chosen, project)
  console.log(`Building ${names.join(', ')} in the clone. The first time, this downloads the build tools.`)
  const tarballs = pack(names)
  console.log(`Installing with ${project.manager}.`)
  const changes = installTarballs(project, tarballs, chosen)
  console.log(`\nInstalled ${tarballs.map(({ fullName, version }) => `${fullName} ${version}`).join(', ')}.`)
  console.log(
    changes.length === 0
      ? 'Your project was up to date, so no file has changed.'
      : `Commit these changes, and the project installs without the clone:\n  ${changes.join('\n  ')}`,
  )
}

try {
  main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof CannotInstall)) throw error
  console.error(error.message)
  process.exitCode = 1
}
