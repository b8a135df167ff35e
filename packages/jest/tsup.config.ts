import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts', 'src/setup.ts'],
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
  // Jest provides this module itself.
  external: ['@jest/globals'],
})
