// Builds a package's JavaScript. Every test file loads it anew, and each module costs a look-up, so there are few.
import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CORE_SOURCES, sourceOf } from './packages.js'

/**
 * In Jest's sandbox each read of a global is a slow call, and those reads would double the time of a test's fakes.
 * `Date` and `Promise` are left out, because tests replace them.
 */
const BUILT_INS_ONCE =
  '"use strict";\nconst { Array, Boolean, Error, Map, Math, Number, Object, Proxy, Reflect, Set, String, Symbol, WeakMap, WeakSet } = globalThis;'

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'es2022',
  packages: 'external',
  // The workspace's `paths` would put core into every bundle. A field that is defined before it is assigned costs twice.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: false } },
  logLevel: 'warning',
}

const ESM = { format: 'esm', outExtension: { '.js': '.js' } }
const CJS = { format: 'cjs', outExtension: { '.js': '.cjs' }, banner: { js: BUILT_INS_ONCE } }

async function exportsOf(entry) {
  const entryPoints = [sourceOf('core', entry)]
  const { metafile } = await build({ ...COMMON, ...ESM, entryPoints, write: false, metafile: true })
  return Object.values(metafile.outputs)[0].exports
}

const [PUBLIC, FOR_PRODUCTION] = await Promise.all(['index', 'production'].map(exportsOf))

const reexport = (names, from) => `export { ${names.join(', ')} } from '${from}'\n`

/** An adapter gets all of core from its `adapter` entry, which lies beside it where one package holds both. */
function linkToCore({ parts }, extension) {
  const pathOf = (path) =>
    parts.includes('core') ? `${path.replace('@truefake/core', '.')}${extension}` : path
  return {
    name: 'core',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^@truefake\/core$/ }, ({ path }) => ({ path, namespace: 'core' }))
      onResolve({ filter: /^@truefake\/core\// }, ({ path }) => ({ path: pathOf(path), external: true }))
      onLoad({ filter: /./, namespace: 'core' }, () => ({
        contents: reexport(PUBLIC, '@truefake/core/adapter'),
      }))
    },
  }
}

function toolsFor(plan, part) {
  const outdir = join(plan.home, 'dist')
  const fileOf = (entry, extension) => `${plan.nameOf(part, entry)}${extension}`
  return {
    part,
    fileOf,
    write: (entry, extension, text) => writeFileSync(join(outdir, fileOf(entry, extension)), text),
    bundle: (entries, format, options) =>
      build({
        ...COMMON,
        ...format,
        entryPoints: Object.fromEntries(entries.map((entry) => [fileOf(entry, ''), sourceOf(part, entry)])),
        outdir,
        absWorkingDir: plan.home,
        plugins: [linkToCore(plan, format.outExtension['.js'])],
        ...options,
      }),
  }
}

/**
 * An adapter with its own copy of core, as one function that gives what its parts.ts exports. Each process reads all of
 * its text, so it has no white space.
 */
async function wholeAdapter({ part, bundle }) {
  const names = PUBLIC.join(', ')
  const contents = `import { ${names} } from '@truefake/core'
    import { markImported, register } from './parts.js'
    const core = Object.defineProperty({ ${names} }, '__esModule', { value: true })
    module.exports = { core, markImported, register }`
  const { outputFiles } = await bundle([], CJS, {
    stdin: { contents, resolveDir: dirname(sourceOf(part, 'parts')) },
    alias: CORE_SOURCES,
    plugins: [],
    define: { 'import.meta.url': 'url' },
    banner: { js: `(function (require, url) {${BUILT_INS_ONCE} const module = {};` },
    footer: { js: 'return module.exports })' },
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
  })
  return outputFiles[0].text
}

/** Writes the whole adapter, and these entries, which are given as source, to run it in Node: see loaders/bundle.js. */
async function buildLoaders(tools, format, entries) {
  const { bundle, fileOf, write } = tools
  const code = await wholeAdapter(tools)
  write('bundle', '.cjs', code)
  const extension = format.outExtension['.js']
  const parts = `./${fileOf('parts', extension)}`
  const define = {
    BUNDLE_NAME: JSON.stringify(fileOf('bundle', '.cjs')),
    BUNDLE_LENGTH: String(code.length),
    BUNDLE_HASH: JSON.stringify(createHash('sha256').update(code).digest('hex').slice(0, 16)),
    PARTS_PATH: JSON.stringify(parts),
  }
  for (const [entry, contents] of Object.entries(entries)) {
    const stdin = { contents, resolveDir: fileURLToPath(new URL('loaders', import.meta.url)) }
    const { outputFiles } = await bundle([], format, { stdin, define, external: [parts], write: false })
    write(entry, extension, outputFiles[0].text)
  }
}

const BUILDS = {
  async core({ bundle, write }) {
    // What runs in production gets a chunk of its own, which a bundler can take without the rest.
    await bundle(['adapter', 'production'], ESM, { splitting: true })
    await bundle(['node', 'bin'], ESM, { splitting: true })
    await bundle(['adapter', 'node'], CJS)
    const forTests = PUBLIC.filter((name) => !FOR_PRODUCTION.includes(name))
    // See lifecycle/imported.ts. It has a file of its own, which a production bundle drops.
    const mark = "globalThis[Symbol.for('truefake.imported')] = true\n"
    write('for-tests', '.js', reexport(forTests, './adapter.js') + mark)
    write('index', '.js', reexport(FOR_PRODUCTION, './production.js') + reexport(forTests, './for-tests.js'))
    const assignments = PUBLIC.map((name) => `exports.${name} = core.${name}\n`).join('')
    const head = "'use strict'\nObject.defineProperty(exports, '__esModule', { value: true })\n"
    write('index', '.cjs', `${head}const core = require('./adapter.cjs')\n${assignments}${mark}`)
  },

  async jest(tools) {
    const { bundle, fileOf, write } = tools
    await bundle(['index', 'setup', 'expect', 'reporter'], ESM)
    await bundle(['parts', 'expect', 'reporter'], CJS)
    const index = `import { afterFile, core, markImported, register } from './jest.js'
      module.exports = core; markImported(); register(afterFile)`
    await buildLoaders(tools, { ...CJS, banner: { js: '"use strict";' } }, { index })
    const setup = readFileSync(new URL('../packages/jest/src/setup-file.cjs', import.meta.url), 'utf8')
    write('setup', '.cjs', setup.replaceAll('index.cjs', fileOf('index', '.cjs')))
  },

  async vitest(tools) {
    await tools.bundle(['index', 'setup', 'parts', 'reporter'], ESM)
    const head = "import { afterFile, core, markImported, register } from './vitest.js'\n"
    await buildLoaders(tools, ESM, {
      'node-index': `${head}export const { ${PUBLIC.join(', ')} } = core; markImported(); register(afterFile)`,
      'node-setup': `${head}register(afterFile)`,
    })
  },
}

export async function buildCode(plan) {
  for (const part of plan.parts) await BUILDS[part](toolsFor(plan, part))
}
