// Stryker runs this in the staged project, after it has put the mutants into the sources.
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'

const ENTRIES = {
  '@truefake/core': './packages/core/src/index.ts',
  '@truefake/core/adapter': './packages/core/src/adapter.ts',
  '@truefake/core/recording': './packages/core/src/recording.ts',
  '@truefake/core/node': './packages/core/src/node.ts',
  '@truefake/vitest': './packages/vitest/src/index.ts',
}
const loaders = Object.entries(ENTRIES).map(([name, path]) => `'${name}': () => require('${path}')`)

/** The Vitest adapter awaits the recording code at its top level, which a CommonJS bundle can't do. */
const requireRecording = {
  name: 'require recording',
  setup: ({ onLoad }) =>
    onLoad({ filter: /reporter[/\\]contracts\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('await import(', 'require('),
      loader: 'ts',
    })),
}

await build({
  stdin: { contents: `module.exports = { ${loaders.join(', ')} }`, resolveDir: '.' },
  alias: ENTRIES,
  plugins: [requireRecording],
  outfile: 'truefake.cjs',
  bundle: true,
  platform: 'node',
  target: 'es2022',
  packages: 'external',
  logLevel: 'error',
})
