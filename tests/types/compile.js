import { cpSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { onTestFinished } from 'vitest'
import { createProject, filesIn, link, repository } from '../support/project.js'
import { createCompiler } from './compiler.js'
import { WAYS } from './ways.js'

export const fixtures = filesIn('tests/types/fixtures')

const tsc = createCompiler(ts)

function addJest(directory) {
  for (const name of ['expect', '@jest/globals', '@types/jest']) link(directory, 'tests/runners/jest30', name)
  for (const part of ['package.json', 'dist']) {
    const installed = join(directory, 'node_modules/@truefake/jest', part)
    cpSync(join(repository, 'packages/jest', part), installed, { recursive: true })
  }
}

export async function compile(runner, way, files, options) {
  const { source, types = [] } = WAYS[runner.family][way]
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    skipDefaultLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node', ...types],
    ...options,
  }
  const project = createProject(runner, {
    ...fixtures,
    'runner.ts': `export * from '@truefake/${runner.family}'\n${source}`,
    'mock.ts': `export { mock } from '${runner.family}-mock-extended'`,
    'tsconfig.json': { compilerOptions, files },
  })
  onTestFinished(project.remove)
  if (files.includes('both-adapters.ts')) addJest(project.directory)
  return tsc(project.directory)
}
