import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createCompiler } from '../../types/compiler.js'
import { tool } from './consumers.js'

const require = createRequire(import.meta.url)
let typescript5

/** Checks the project's types. TypeScript 7 is a native program, which starts quickly. */
export async function checkTypes(compiler, project) {
  const home = join(await tool(compiler), 'typescript')
  if (compiler === 'typescript7') return project.run(['node', join(home, 'bin/tsc'), '--pretty', 'false'])
  typescript5 ??= createCompiler(require(home))
  return typescript5(project.directory)
}
