import { defineConfig } from 'tsup'

const entry = ['src/index.ts', 'src/adapter.ts']

// tsup can split CommonJS only by rewriting `?.` and `??` into slow helper calls. So that format has one shared
// bundle, and its entries, which only export, point to it.
export default defineConfig([
  // `production` is an entry only so that its code gets a chunk of its own.
  { entry: [...entry, 'src/production.ts'], format: 'esm', dts: { entry } },
  // Apart from the rest, which runs in a browser and is loaded by every test file.
  { entry: ['src/node.ts'], format: ['esm', 'cjs'], dts: { compilerOptions: { types: ['node'] } } },
  { entry: ['src/bin.ts'], format: 'esm' },
  { entry: ['src/shared.ts'], format: 'cjs' },
  {
    entry,
    format: 'cjs',
    dts: true,
    esbuildPlugins: [
      {
        name: 'shared',
        setup: (build) =>
          build.onResolve({ filter: /^\.\/.*\.js$/ }, () => ({ path: './shared.cjs', external: true })),
      },
    ],
  },
])
