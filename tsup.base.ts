// What the tsup configurations of the packages have in common. Every test file loads truefake anew and pays for each
// module, so the entries of one build share their code in as few chunks as they can.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Options } from 'tsup'

/** From the name of a file in `dist`, without its extension, to its source. */
type Entries = Record<string, string>

const COMMON: Options = {
  target: 'es2022',
  external: ['@jest/globals'],
  removeNodeProtocol: false,
  tsconfig: fileURLToPath(new URL('tsconfig.base.json', import.meta.url)),
}

export function entries(names: readonly string[], source = 'src', target = ''): Entries {
  return Object.fromEntries(names.map((name) => [target + name, `${source}/${name}.ts`]))
}

export function esm(entry: Entries): Options {
  return { ...COMMON, entry, format: 'esm' }
}

/** Each entry holds all of its code. */
export function cjs(entry: Entries): Options {
  return { ...COMMON, entry, format: 'cjs' }
}

/** `treeshake` has Rollup convert the chunks. Sucrase, which tsup would use otherwise, makes `?.` a slow call. */
export function cjsInChunks(entry: Entries): Options {
  return { ...cjs(entry), splitting: true, treeshake: 'safest' }
}

/** `pnpm typecheck` checks the sources. Here the runners' types may be missing, as in an install from git. */
export function declarations(entry: Entries, format: Options['format'] = ['esm', 'cjs']): Options {
  return { ...COMMON, entry, format, dts: { only: true, compilerOptions: { noCheck: true } } }
}

/** tsup runs the builds side by side, so its own `clean` could remove what another has just written. */
export function inEmptyDist(builds: Options[]): Options[] {
  rmSync('dist', { recursive: true, force: true })
  return builds
}
