// Stryker runs this in the staged project, after it has put the mutants into the sources.
import { buildSync } from 'esbuild'

const ENTRIES = {
  '@truefake/core': './packages/core/src/index.ts',
  '@truefake/core/adapter': './packages/core/src/adapter.ts',
  '@truefake/core/recording': './packages/core/src/recording.ts',
  '@truefake/core/node': './packages/core/src/node.ts',
  '@truefake/vitest': './packages/vitest/src/index.ts',
}
const loaders = Object.entries(ENTRIES).map(([name, path]) => `'${name}': () => require('${path}')`)

buildSync({
  stdin: { contents: `module.exports = { ${loaders.join(', ')} }`, resolveDir: '.' },
  alias: ENTRIES,
  outfile: 'truefake.cjs',
  bundle: true,
  platform: 'node',
  target: 'es2022',
  packages: 'external',
  logLevel: 'error',
})
