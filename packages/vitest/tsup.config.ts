import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts', 'src/setup.ts', 'src/reporter.ts'],
  format: ['esm'],
  // `pnpm typecheck` checks the sources. This way the build does not wait for core's.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
})
