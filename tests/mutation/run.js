// Mutation testing of core: see README.md.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { link, repository, scratchDirectory } from '../support/project.js'
import { RUNNER_MODULE } from '../support/runners.js'
import { GROUPS } from './groups.js'

const HOME = join(repository, 'tests/mutation')
const REPORTS = join(repository, 'coverage/mutation')
const SOURCES = 'packages/core/src'
const GOAL = 90
const HELD_TO_GOAL = ['equality', 'stubs', 'counts', 'contracts']

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

function run(command, args, cwd) {
  const { status, error } = spawnSync(command, args, { cwd, stdio: 'inherit', shell: command === 'npm' })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.`, { cause: error })
}

function installTools() {
  const isInstalled = ([name, version]) =>
    existsSync(join(HOME, 'node_modules', name)) &&
    readJson(HOME, 'node_modules', name, 'package.json').version === version
  if (!Object.entries(readJson(HOME, 'package.json').devDependencies).every(isInstalled))
    run('npm', ['install', '--no-audit', '--no-fund', '--no-package-lock', '--ignore-scripts'], HOME)
}

/** Each file belongs to the first group that names it. */
function filesByGroup() {
  const { globSync } = createRequire(join(HOME, 'package.json'))('tinyglobby')
  const taken = []
  return new Map(
    Object.entries(GROUPS).map(([name, patterns]) => {
      const files = globSync(patterns, { cwd: join(repository, SOURCES), ignore: taken }).sort()
      taken.push(...patterns)
      return [name, files.map((file) => `${SOURCES}/${file}`)]
    }),
  )
}

/** A copy outside the repository, so that Stryker never rewrites a source that somebody is editing. */
function stage(project) {
  const copy = (from, to = from) =>
    cpSync(join(repository, from), join(project.directory, to), { recursive: true })
  for (const name of ['core', 'vitest']) copy(`packages/${name}/src`)
  copy('packages/core/package.json')
  for (const folder of ['behaviour', 'core']) copy(`tests/${folder}`)
  copy('docs')
  for (const file of ['bundle.js', 'runner.js']) copy(`tests/mutation/${file}`, file)
  project.write({ 'package.json': { type: 'module' }, 'tests/behaviour/runner.js': RUNNER_MODULE.vitest })
  const homes = new Map(
    ['tests', 'tests/mutation'].flatMap((home) => {
      return Object.keys(readJson(repository, home, 'package.json').devDependencies).map((name) => [
        name,
        home,
      ])
    }),
  )
  for (const [name, home] of homes) if (!name.startsWith('@truefake/')) link(project.directory, home, name)
}

function mutate(group, files, { fresh, concurrency }) {
  const project = scratchDirectory()
  try {
    stage(project)
    project.write({
      'stryker.config.json': {
        mutate: files,
        inPlace: true,
        disableTypeChecks: false,
        buildCommand: 'node bundle.js',
        testRunner: 'truefake',
        plugins: ['./runner.js'],
        testRunnerNodeArgs: ['--max-old-space-size=2048'],
        maxTestRunnerReuse: 60,
        coverageAnalysis: 'perTest',
        concurrency: Number(concurrency),
        // On a busy machine, a tight limit would take a slow run for an endless loop.
        timeoutMS: 30_000,
        timeoutFactor: 2,
        incremental: true,
        force: fresh,
        incrementalFile: join(REPORTS, `${group}.json`),
        reporters: ['progress-append-only', 'html'],
        htmlReporter: { fileName: join(REPORTS, `${group}.html`) },
      },
    })
    run(
      process.execPath,
      [join(HOME, 'node_modules/@stryker-mutator/core/bin/stryker.js'), 'run'],
      project.directory,
    )
  } finally {
    project.remove()
  }
}

function describeSurvivor({ file, source, status, location: { start, end }, replacement }) {
  const lines = source.split('\n').slice(start.line - 1, end.line)
  const original = lines.join('\n').slice(start.column - 1, end.column - 1 - lines.at(-1).length || undefined)
  const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 100)
  return `${file.slice(SOURCES.length + 1)}:${start.line} ${status}: ${brief(original)}  =>  ${brief(replacement)}\n`
}

/** Stricter than Stryker's score: a timeout is no kill, and every mutant counts. */
function score(group, files) {
  const mutants = Object.entries(readJson(REPORTS, `${group}.json`).files)
    .filter(([file]) => files.includes(file))
    .flatMap(([file, { source, mutants }]) => mutants.map((mutant) => ({ file, source, ...mutant })))
  const count = (...statuses) => mutants.filter(({ status }) => statuses.includes(status)).length
  const others = mutants.filter(({ status }) => status !== 'Killed')
  writeFileSync(join(REPORTS, `${group}.txt`), others.map(describeSurvivor).join(''))
  return {
    mutants: mutants.length,
    killed: count('Killed'),
    'timed out': count('Timeout'),
    survived: count('Survived'),
    'not covered': count('NoCoverage'),
    errors: count('RuntimeError', 'CompileError'),
    'killed, %': Math.floor((count('Killed') / mutants.length) * 1000) / 10,
  }
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { fresh: { type: 'boolean', default: false }, concurrency: { type: 'string', default: '1' } },
})
const groups = positionals.length > 0 ? positionals : Object.keys(GROUPS)
const unknown = groups.find((group) => !Object.hasOwn(GROUPS, group))
if (unknown) {
  console.error(`There is no group '${unknown}'. The groups are ${Object.keys(GROUPS).join(', ')}.`)
  process.exit(2)
}

installTools()
mkdirSync(REPORTS, { recursive: true })
const files = filesByGroup()
const scores = {}
for (const group of groups) {
  mutate(group, files.get(group), options)
  scores[group] = score(group, files.get(group))
}
console.table(scores)
console.log(`The mutants that were not killed are listed in ${REPORTS}.`)
const short = groups.filter((group) => HELD_TO_GOAL.includes(group) && !(scores[group]['killed, %'] >= GOAL))
if (short.length > 0) {
  console.error(`Below ${GOAL}%: ${short.join(', ')}.`)
  process.exitCode = 1
}
