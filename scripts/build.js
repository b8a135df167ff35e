// `node scripts/build.js [--no-types] [core|jest|vitest|git …]` builds the named packages, or the three of the workspace.
// `git` is the root package of a git install: the same sources in one package, built with neither runner at hand.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { buildCode } from './code.js'
import { PACKAGES } from './packages.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-types': { type: 'boolean' } },
})
const names = positionals.length > 0 ? positionals : ['core', 'jest', 'vitest']
const unknown = names.find((name) => !Object.hasOwn(PACKAGES, name))
if (unknown)
  throw new Error(`There is no package '${unknown}'. Choose from ${Object.keys(PACKAGES).join(', ')}.`)

for (const name of names) {
  const plan = PACKAGES[name]
  if (!values['no-types']) rmSync(join(plan.home, 'dist'), { recursive: true, force: true })
  await buildCode(plan)
  if (!values['no-types']) await (await import('./types.js')).buildTypes(plan)
}
