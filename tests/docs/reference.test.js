import * as core from '@truefake/core'
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { repository } from '../support/project.js'
import { pages } from './pages.js'

const ENTRIES = [
  'core/dist/index.d.ts',
  'core/dist/node.d.ts',
  'vitest/dist/reporter.d.ts',
  'jest/dist/reporter.d.ts',
]

/** Every export of the built entries, types too, with its documentation. */
function exportsOfEntries() {
  const paths = ENTRIES.map((entry) => join(repository, 'packages', entry))
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  return paths.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const hasExample = symbol.getJsDocTags(checker).some(({ name }) => name === 'example')
      return {
        name: exported.name,
        isDocumented: hasExample && symbol.getDocumentationComment(checker).length > 0,
      }
    }),
  )
}

const exported = exportsOfEntries()
const unnamedIn = (text, names) => names.filter((name) => !new RegExp(`[\`.]${name}\\b`).test(text))

test('every export has JSDoc with an example', () => {
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(core)))
  expect(exported.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).toEqual([])
})

test('the API page names every export, and the manual every matcher and count', () => {
  const names = exported.map(({ name }) => name).filter((name) => name !== 'default')
  expect(unnamedIn(pages['docs/reference/api.md'], names)).toEqual([])
  expect(unnamedIn(pages['docs/arguments.md'], Object.keys(core.arg))).toEqual([])
  expect(unnamedIn(pages['docs/assertions.md'], Object.keys(core.times))).toEqual([])
})

test('every link leads to a file, and to a heading in it', () => {
  const anchorsIn = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = Object.entries(pages).flatMap(([page, text]) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? posix.join(posix.dirname(page), path) : page
        return (
          !existsSync(join(repository, target)) ||
          (anchor && !anchorsIn(pages[target] ?? '').includes(anchor))
        )
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test("the README's table has every page", () => {
  expect(
    Object.keys(pages).filter(
      (page) => page.startsWith('docs/') && !pages['README.md'].includes(`](${page})`),
    ),
  ).toEqual([])
})
