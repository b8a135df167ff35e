// Runs the audit on scratch projects.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { createProject, repository, resolve } from '../support/project.js'
import * as shell from '../support/shell.js'

export const COMMAND = join(repository, 'packages/audit/bin/truefake-audit.js')
const FIXTURES = join(repository, 'tests/audit/fixtures')

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: 'preserve',
    target: 'es2022',
    types: [],
    paths: { '@/*': ['./*'] },
  },
}

/** For what doesn't depend on the runner. Jest starts the fastest. */
export const JEST = { name: 'jest30', family: 'jest' }

export const STOCK = {
  'stock.ts': `export const available = (count: () => number) => count() - 1
export const pass = (give: () => unknown) => give()`,
}

/** A passing test with a wrong answer on line 4. */
export function wrongTest(name, stock = './stock') {
  return `import { expect, test, vi } from 'vitest'
import { available } from '${stock}'
test(${JSON.stringify(name)}, () => {
  const count = vi.fn(() => '2')
  expect(available(count)).toBe(1)
})`
}

/** A project's configuration, with the alias `@/` for its root. */
export const CONFIG = {
  vitest: (test) => ({
    'vitest.config.js': `export default { resolve: { alias: { '@': import.meta.dirname } }, test: ${JSON.stringify(test ?? {})} }`,
  }),
  jest: (config) => ({
    'jest.config.json': {
      transform: { '\\.[jt]s$': [resolve('@swc/jest'), { jsc: { target: 'es2022' } }] },
      moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' },
      cacheDirectory: '<rootDir>/node_modules/.jest',
      ...config,
    },
  }),
}

/** Tests are written for Vitest. In Jest they use the globals, and keep their line numbers. */
export function inFamily(family, files) {
  if (family === 'vitest') return files
  const forJest = (text) =>
    text
      .replace(/import \{[^}]*\} from 'vitest'/, '')
      .replace(/\bvi\./g, 'jest.')
      .replace(/(@truefake\/|')vitest(-mock-extended)?'/g, "$1jest$2'")
  return Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => !name.includes('.vitest.'))
      .map(([name, content]) => [name, typeof content === 'string' ? forJest(content) : content]),
  )
}

/** The files of some folders of `fixtures`, by their paths. */
export function fixtures(folders = readdirSync(FIXTURES)) {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(FIXTURES, folder)).map((name) => join(FIXTURES, folder, name)),
  )
  return Object.fromEntries(paths.map((path) => [relative(FIXTURES, path), readFileSync(path, 'utf8')]))
}

/** What the comments `// finds` promise. With no check named, it is the one that the folder is named after. */
export function marked(files) {
  return Object.entries(files).flatMap(([path, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => {
        const [mark, below, check = path.split('/')[0]] =
          /\/\/ finds( below)?(?: ([\w-]+))?$/.exec(line) ?? []
        return mark ? `${path}:${index + (below ? 2 : 1)} ${check}` : []
      }),
  )
}

export function found({ findings }) {
  return findings.map(({ at, check }) => `${at} ${check}`)
}

export function auditedProject(runner, files, config) {
  const project = createProject(runner, {
    'tsconfig.json': TSCONFIG,
    ...CONFIG[runner.family](config),
    ...inFamily(runner.family, files),
  })
  const audit = (args = [], env) =>
    shell.run([process.execPath, COMMAND, ...args], { cwd: project.directory, env })
  const read = (name) => readFileSync(join(project.directory, name), 'utf8')
  return {
    ...project,
    audit,
    read,
    version: JSON.parse(read(`node_modules/${runner.family}/package.json`)).version,
    /** Gives the JSON report too. */
    async report(args = [], env) {
      const result = await audit(['--format=json', '--output=node_modules/report.json', ...args], env)
      if (result.code === 2) throw new Error(result.output)
      return { ...result, ...JSON.parse(read('node_modules/report.json')) }
    },
  }
}
