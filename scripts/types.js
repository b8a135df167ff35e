// Builds a package's declarations. `pnpm typecheck` checks the sources: here the runners' types may be missing.
import { writeFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { CORE_SOURCES, ENTRIES, sourceOf } from './packages.js'

const tsconfig = fileURLToPath(new URL('../tsconfig.json', import.meta.url))

export async function buildTypes({ home, parts, nameOf }) {
  const holdsCore = parts.includes('core')
  const isOurs = (id) => id.startsWith('.') || isAbsolute(id) || (holdsCore && id in CORE_SOURCES)
  const graph = await rollup({
    input: Object.fromEntries(
      parts.flatMap((part) => ENTRIES[part].map((entry) => [nameOf(part, entry), sourceOf(part, entry)])),
    ),
    external: (id) => !isOurs(id),
    plugins: [dts({ tsconfig, compilerOptions: { noCheck: true } })],
    // Its warnings are about types that we don't export on purpose.
    logLevel: 'silent',
  })
  for (const extension of parts.every((part) => part === 'vitest') ? ['d.ts'] : ['d.ts', 'd.cts']) {
    const { output } = await graph.generate({
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
    })
    for (const { fileName, code } of output) writeFileSync(join(home, 'dist', fileName), code)
  }
}
