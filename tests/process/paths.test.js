// Test files in folders whose names a stack escapes, or that look like a part of a stack's line.
import { beforeAll, describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const NAMES = ['app (copy)', 'café crème']

/** Node loads this helper itself, so its frames are file URLs in Vitest. */
const HELPER = `export const stubFind = (stub, repo) => stub(repo, 'find').with(1).andReturn(1)`

const testFile = (name) => `
import { configure, expect, fake, stub, test, witness } from '../runner.js'
import { stubFind } from './${name}.helper.js'
class Repo { find() {} save() {} }
configure({ failUnusedStubs: true })
const repo = fake(Repo)
test('unused', () => {
  stub(repo, 'find').andReturn(1)
  stub(repo, 'save').andReturn(1)
})
test('noted', () => {
  stubFind(stub, repo)
  expect(repo.find(2)).toBe(1)
})
test('claims', () => {
  stubFind(stub, repo)
  repo.find(1)
  witness(new Repo()).find(1)
})
`

const HOOK = `
import { beforeEach, configure, fake, stub, test } from '../runner.js'
configure({ failUnusedStubs: true })
const repo = fake('Repo')
beforeEach(() => {
  stub(repo, 'open').andReturn()
  stub(repo, 'close').andReturn()
})
test('opens', () => void repo.open())
`

const FILES = Object.fromEntries(
  NAMES.flatMap((name) => [
    [`${name}/${name}.test.js`, testFile(name)],
    [`${name}/${name}.hook.test.js`, HOOK],
    [`${name}/${name}.helper.js`, HELPER],
  ]),
)

const OPTIONS = {
  vitest: {
    config: { server: { deps: { external: ['.helper.js'] } } },
    args: ['--reporter=@truefake/vitest/reporter'],
  },
  jest: { config: { reporters: ['default', '@truefake/jest/reporter'] } },
}

describe.each(runners)('$name', (runner) => {
  let run
  beforeAll(async () => {
    run = await runTests(runner, FILES, OPTIONS[runner.family])
  })

  describe.each(NAMES)('in the folder %s', (name) => {
    const file = () => run.files[`${name}.test.js`]

    test("failUnusedStubs fails the test for its body's stubs, and names the second one's path", () => {
      const [error] = file().tests.unused.errors
      expect(error).toContain('The stub Repo.find answered no call, and failUnusedStubs is on.')
      expect(/^Also, from .*\/(.*\/.*):\d+:$/m.exec(error)?.[1]).toBe(`${name}/${name}.test.js:9`)
    })

    test("failUnusedStubs fails the file for a hook's stub", () => {
      expect(run.files[`${name}.hook.test.js`].message).toContain(
        'The stub Repo.close answered no call in any test of this file',
      )
    })

    test('a note names the file without escapes', () => {
      expect(file().tests.noted.errors.join()).toContain(`at ${name}.helper.js:1`)
    })

    test('the contract report names the file from the root, without escapes', () => {
      expect(run.output.split('Contracts').at(-1)).toContain(` ${name}/${name}.helper.js:1`)
    })
  })
})
