import { defineConfig } from 'tsup'

const entry = ['src/index.ts', 'src/adapter.ts']

/**
 * For CommonJS, which is what Jest loads. In its sandbox each read of a global is a slow call, and those reads would
 * double the time of a test's fakes. `Date` and `Promise` are left out, because tests replace them.
 */
export const BUILT_INS_ONCE = {
  js: '"use strict";\nconst { Array, Boolean, Error, Map, Math, Number, Object, Proxy, Reflect, Set, String, Symbol, WeakMap } = globalThis;',
}

// tsup can split CommonJS only by rewriting `?.` and `??` into slow helper calls. So that format has one shared
// bundle, and its entries, which only export, point to it.
export default defineConfig([
  // Code gets its chunk by the entries that reach it. `production` is an entry only to get one of its own, and the
  // adapter's reaches all that `index` does. That leaves two chunks, and an index.js that only exports, so a bundler
  // can drop the one with the test machinery.
  {
    entry: { index: 'src/index.ts', adapter: 'src/shared.ts', production: 'src/production.ts' },
    format: 'esm',
    dts: { entry },
  },
  // Apart from the rest, which runs in a browser and is loaded by every test file.
  { entry: ['src/node.ts'], format: ['esm', 'cjs'], dts: { compilerOptions: { types: ['node'] } } },
  { entry: ['src/bin.ts'], format: 'esm' },
  { entry: ['src/shared.ts'], format: 'cjs', banner: BUILT_INS_ONCE },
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
