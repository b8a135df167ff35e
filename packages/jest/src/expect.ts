// For Jest's `expect` package on its own, in another runner. The user's `beginTest` and `endTest` are its hooks.
import './types.js'
import { isFileRegistered, TestFile } from '@truefake/core/adapter'
import { expect } from 'expect'
import { createRequire } from 'node:module'
import { equalityTesters, findCircus } from './inside.js'
import { addMatchers } from './matchers.js'

export * from '@truefake/core'

/** The package is looked up from the working directory, where the tests of such a project run. */
function expectVersion(): string {
  try {
    return `expect ${(createRequire(`${process.cwd()}/`)('expect/package.json') as { version: string }).version}`
  } catch {
    return "this version of Jest's expect"
  }
}

addMatchers(expect)

if (!findCircus() && !isFileRegistered(globalThis)) {
  new TestFile(globalThis, {
    version: expectVersion,
    hasHooks: () => false,
    remedy: () => "With Jest's expect in another runner, do this between beginTest() and endTest().",
    currentTask: () => undefined,
    testers: equalityTesters,
    readsToDiff: true,
  })
}
