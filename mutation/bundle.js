// Stryker runs this in the staged project, after it has put the mutants into the sources. Each mutant starts a
// new worker, which loads a bundle many times faster than it would the sources one by one.
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'

for (const name of ['core', 'vitest']) {
  const installed = `node_modules/@truefake/${name}`
  const manifest = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'))
  const entries = new Set(JSON.stringify(manifest.exports).match(/(?<=\.\/dist\/)[\w/-]+(?=\.js")/g))
  await build({
    entryPoints: [...entries].map((entry) => ({ in: `packages/${name}/src/${entry}.ts`, out: entry })),
    outdir: `${installed}/dist`,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    packages: 'external',
  })
}
