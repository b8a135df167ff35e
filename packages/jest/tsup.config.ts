import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts', 'src/setup.ts', 'src/expect.ts', 'src/reporter.ts'],
  format: ['esm', 'cjs'],
  // `pnpm typecheck` checks the sources. This way the build does not wait for core's.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  // Jest provides this module itself.
  external: ['@jest/globals'],
})
