import { onTestFinished } from 'vitest'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, filesIn, link, repository, resolve, run } from '../support/project.js'
import { WAYS } from './ways.js'

export const fixtures = filesIn('tests/types/fixtures')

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
  return run(process.execPath, [resolve('typescript/bin/tsc'), '--pretty', 'false'], project.directory)
}
