// Scratch projects outside the repository, with the built packages installed as a user would have them.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import * as shell from './shell.js'

export const { repository } = shell
export const resolve = createRequire(import.meta.url).resolve

const nodeMajor = Number(process.versions.node.split('.')[0])

const RUNNERS = [
  { name: 'vitest3', family: 'vitest' },
  { name: 'vitest4', family: 'vitest' },
  { name: 'vitest5', family: 'vitest', node: 22 },
  { name: 'jest29', family: 'jest' },
  // It runs concurrent tests in a way of its own.
  { name: 'jest30.0', family: 'jest' },
  { name: 'jest30', family: 'jest' },
]

const usable = RUNNERS.filter(({ node = 20 }) => nodeMajor >= node).map(({ name }) => name)
const newest = ['vitest', 'jest'].map((family) => usable.findLast((name) => name.startsWith(family)))
const GROUPS = { newest, older: usable.filter((name) => !newest.includes(name)) }
const chosen = process.env.RUNNERS?.split(',').flatMap((name) => GROUPS[name] ?? name) ?? usable

/** `RUNNERS=jest29,vitest4` picks some by name, `RUNNERS=newest` one of each family, and `RUNNERS=older` the others. */
export const runners = RUNNERS.filter(({ name }) => chosen.includes(name))

/** Other people's libraries, which the tests in a scratch project may import. */
export const LIBRARIES = [
  'bson',
  'decimal.js',
  'jest-expect-message',
  'jest-extended',
  'jest-mock-extended',
  'joi',
  'jsdom',
  'pg',
  'sinon',
  'temporal-polyfill',
  'ts-mockito',
  'valibot',
  'vitest-mock-extended',
  'yup',
  'zod',
]

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    outDir: 'out',
  },
}

export function scratchDirectory() {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'truefake-')))
  return {
    directory,
    write: (files) => shell.write(directory, files),
    remove: () => rmSync(directory, { recursive: true, force: true }),
  }
}

export function filesIn(directory) {
  const path = join(repository, directory)
  return Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]))
}

/** Gives the exit code, and the output without colours. */
export async function run(command, args, cwd) {
  const { code, output } = await shell.run([command, ...args], { cwd })
  return { code, output: stripVTControlCharacters(output) }
}

export function link(project, from, name) {
  mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true })
  symlinkSync(
    realpathSync(join(repository, from, 'node_modules', name)),
    join(project, 'node_modules', name),
    'junction',
  )
}

function dependenciesOf(directory, field) {
  return Object.keys(JSON.parse(readFileSync(join(repository, directory, 'package.json'), 'utf8'))[field])
}

/** The packages are copied, not linked, so the runner treats them as the dependencies that they are for a user. */
export function createProject(runner, files) {
  const project = scratchDirectory()
  for (const name of runner ? ['core', runner.family] : ['core']) {
    for (const part of name === 'core' ? ['package.json', 'bin', 'dist'] : ['package.json', 'dist']) {
      cpSync(
        join(repository, 'packages', name, part),
        join(project.directory, 'node_modules/@truefake', name, part),
        { recursive: true },
      )
    }
  }
  const home = runner && `tests/runners/${runner.name}`
  for (const name of home ? dependenciesOf(home, 'devDependencies') : []) link(project.directory, home, name)
  for (const name of LIBRARIES) link(project.directory, 'tests', name)
  project.write({ 'package.json': { type: runner?.family === 'jest' ? 'commonjs' : 'module' }, ...files })
  return project
}
