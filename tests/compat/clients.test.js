// Real clients: their types against ours, and the recipes of the manual, which use no network.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { filesOf, recipes } from '../docs/pages.js'
import { filesIn } from '../support/project.js'
import { WAYS } from '../types/ways.js'
import { checkTypes } from './support/compilers.js'
import { consumer } from './support/consumers.js'
import { runTests } from './support/runners.js'
import { expectAllToPass } from './support/suites.js'

const { 'schema.prisma': schema, ...fixtures } = filesIn('tests/compat/fixtures/clients')
const { 'both-adapters.ts': bothAdapters, 'collaborators.ts': collaborators } =
  filesIn('tests/types/fixtures')
const recipeFiles = Object.assign({}, ...recipes.map(filesOf))

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  target: 'es2022',
  module: 'nodenext',
  types: ['node'],
}

let installed, generated

beforeAll(async () => {
  installed = await consumer('clients')
  const project = installed.project('prisma', { 'schema.prisma': schema })
  // Generating needs no engine. Given a file in its place, Prisma downloads none.
  const engine = ['/bin/true', '/usr/bin/true'].find(existsSync)
  const { code, output } = await project.run(
    ['node', join(installed.modules, 'prisma/build/index.js'), 'generate', '--schema=schema.prisma'],
    { env: { PRISMA_SCHEMA_ENGINE_BINARY: engine, CHECKPOINT_DISABLE: '1' } },
  )
  expect(code, output).toBe(0)
  generated = join(project.directory, 'generated')
})

/** Asserts that the files compile, and gives the number of types that it took. */
async function compile(compiler, family, files, options) {
  const project = installed.project('types', {
    ...files,
    'runner.ts': `export * from '@truefake/${family}'\n${WAYS[family].imported.source}`,
    'tsconfig.json': {
      compilerOptions: { ...OPTIONS, extendedDiagnostics: true, ...options },
      files: Object.keys(files),
    },
  })
  cpSync(generated, join(project.directory, 'generated'), { recursive: true })
  const { code, output } = await checkTypes(compiler, project)
  expect(code, output).toBe(0)
  return Number(output.match(/Instantiations:\s+(\d+)/)[1])
}

describe.each(['typescript5', 'typescript7'])('%s', (compiler) => {
  test.each(['vitest', 'jest'])(
    'with %s, what a real call accepts compiles, and nonsense does not',
    async (family) => {
      await compile(compiler, family, { ...fixtures, ...(family === 'vitest' && recipeFiles) })
    },
  )

  test('the S3 client costs the compiler only the members that are named', async () => {
    expect(await compile(compiler, 'vitest', { 's3.ts': fixtures['s3.ts'] })).toBeLessThan(150_000)
  })
})

// tests/types does this with TypeScript 5.9.
test('typescript7 takes the two adapters in one program', async () => {
  const files = { 'both-adapters.ts': bothAdapters, 'collaborators.ts': collaborators }
  await compile('typescript7', 'vitest', files, { types: ['node', 'jest'] })
})

test('the recipes pass', async () => {
  const files = { ...recipeFiles, 'tsconfig.json': { compilerOptions: OPTIONS } }
  expectAllToPass(await runTests(installed, 'recipes', files), files)
})

test("a Prisma client's methods are stubbed, and come back", async () => {
  const files = {
    'prisma.test.ts': `import { fake, neverReceived, restoreAll, spy, stub } from '@truefake/vitest'
      import { expect, test } from 'vitest'
      import { PrismaClient } from '${generated}/client'
      const connect = () => Promise.reject(new Error('There is no database.'))
      const db = new PrismaClient({ adapter: { provider: 'postgres', adapterName: 'none', connect } })
      test('a stub', async () => {
        stub(db.post, 'count').andResolve(2)
        expect(await db.post.count()).toBe(2)
        expect(db.post).toHaveReceived('count').once()
        restoreAll()
        await expect(db.post.count()).rejects.toThrow('There is no database.')
      })
      test('nothing else', () => {
        spy(db.author).findMany()
        expect(() => expect(db.author).toHaveReceivedNothingElse()).toThrow('findMany()')
      })
      test('as an argument', () => {
        const job = fake('Job')
        job.run(db, db.post)
        expect(neverReceived(job, 'run', db, db.post)).toBe(false)
      })`,
  }
  expectAllToPass(await runTests(installed, 'prisma-patches', files), files)
})
