// Runs the codemod on scratch projects, each a git repository with everything committed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, repository, resolve } from '../support/project.js'
import * as shell from '../support/shell.js'

export const COMMAND = join(repository, 'packages/migrate/bin/truefake-migrate.js')

/** For what doesn't depend on the runner. Jest starts the fastest. */
export const JEST = { name: 'jest30', family: 'jest' }

/** In CI, a runner fails a test whose snapshot is new. */
const OUTSIDE_CI = { CI: undefined, GITHUB_ACTIONS: undefined }

const CONFIG = {
  vitest: (test) => ({ 'vitest.config.js': `export default { test: ${JSON.stringify(test ?? {})} }` }),
  jest: (config) => ({
    'jest.config.json': {
      transform: { '\\.c?[jt]s$': [resolve('@swc/jest'), { jsc: { target: 'es2022' } }] },
      testRegex: '\\.test\\.c?[jt]s$',
      moduleNameMapper: { '^(\\./\\w+)\\.js$': '$1' },
      cacheDirectory: '<rootDir>/node_modules/.jest',
      ...config,
    },
  }),
}

/** Tests are written for Vitest. In Jest they use the globals, and keep their line numbers. */
export function inFamily(family, text) {
  if (family === 'vitest') return text
  return text
    .replace(/import \{[^}]*\} from 'vitest'/, '')
    .replace(/\bvi\./g, 'jest.')
    .replace(/(@truefake\/|')vitest(-mock-extended)?'/g, "$1jest$2'")
}

export async function migratedProject(runner, files, config) {
  const { family } = runner
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    module: 'preserve',
    target: 'es2022',
    lib: ['es2022'],
    types: family === 'jest' ? ['node', 'jest'] : ['node'],
  }
  const inRunnersTerms = ([name, content]) => [
    name,
    typeof content === 'string' ? inFamily(family, content) : content,
  ]
  const project = createProject(runner, {
    '.gitignore': 'node_modules',
    'tsconfig.json': { compilerOptions },
    ...CONFIG[family](config),
    ...Object.fromEntries(Object.entries(files).map(inRunnersTerms)),
  })
  const git = (...args) =>
    shell.succeed(['git', '-c', 'user.name=test', '-c', 'user.email=test@example.test', ...args], {
      cwd: project.directory,
    })
  const commit = async () => {
    await git('add', '--all')
    await git('commit', '--allow-empty', '--message', 'Commit everything')
  }
  await git('init')
  await commit()
  return {
    ...project,
    git,
    commit,
    node: (...args) => shell.run([process.execPath, ...args], { cwd: project.directory }),
    migrate: (...args) =>
      shell.run([process.execPath, COMMAND, ...args], { cwd: project.directory, env: OUTSIDE_CI }),
    read: (name) => readFileSync(join(project.directory, name), 'utf8'),
    /** The files that differ from the last commit, new ones too. */
    changedFiles: async () =>
      (await git('status', '--porcelain'))
        .split('\n')
        .filter(Boolean)
        .map((line) => line.slice(3)),
  }
}

/** The entry of a report that starts with `place`, without its indentation. */
export function entryAt(output, place) {
  const blocks = output.split('\n\n').map((block) => block.replace(/^ +/gm, '').trim())
  return blocks.find((block) => block.startsWith(place))
}
