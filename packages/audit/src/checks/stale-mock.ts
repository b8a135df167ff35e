// A test mocks a module that doesn't exist, or its factory gives an export that the module lacks.
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'
import type { Evidence } from '../evidence.js'
import type { Check, Finding } from '../finding.js'
import type { MockedModule } from '../records.js'
import { exportsOf, isImportedAnywhere } from '../source/modules.js'
import { placeOf } from '../source/sources.js'
import {
  calleeName,
  findAll,
  functionAround,
  isFunctionLiteral,
  isWrapper,
  unwrap,
} from '../source/syntax.js'

/** One call such as `vi.mock('./mailer.js', factory)`. */
interface ModuleMock extends MockedModule {
  readonly call: ts.CallExpression
  /** The names that the factory lists. */
  readonly names: readonly (ts.Identifier | ts.StringLiteral)[]
}

const MOCKING = ['mock', 'doMock', 'unstable_mockModule']

export const staleMock: Check = {
  name: 'stale-mock',
  description: "A test mocks a path that doesn't exist, or an export that the module lacks",
  *find(evidence) {
    const mocks = moduleMocks(evidence).filter(({ call }) => testsUnder(call, evidence).length > 0)
    // The compiler builds each program once, so it is told of every module before it is asked about any.
    const judged = mocks
      // An alias may lead to a stand-in, which says nothing of the real module.
      .filter(({ resolved, names }) => resolved && names.length > 0 && !evidence.sources.isTestCode(resolved))
      .map((mock) => ({ mock, exports: exportsOf(mock, evidence.types) }))
    for (const mock of mocks) if (isMissing(mock, evidence)) yield missingPath(mock, evidence)
    for (const { mock, exports } of judged) yield* missingExports(mock, exports(), evidence)
  },
}

function moduleMocks({ modules, sources }: Evidence): ModuleMock[] {
  const distinct = new Map(modules.map((module) => [`${module.importer}\0${module.specifier}`, module]))
  return [...distinct.values()].flatMap((module) => {
    const source = sources.parse(module.importer)
    const calls = source
      ? findAll(source, ts.isCallExpression).filter((call) => mockedPath(call) === module.specifier)
      : []
    return calls.map((call) => ({ ...module, call, names: listedNames(call.arguments[1]) }))
  })
}

function mockedPath(call: ts.CallExpression): string | undefined {
  if (!MOCKING.includes(calleeName(call) ?? '') || !/^(vi|vitest|jest)\b/.test(call.expression.getText()))
    return undefined
  const [first] = call.arguments
  const path = first && ts.isCallExpression(first) ? first.arguments[0] : first
  return path && ts.isStringLiteralLike(path) ? path.text : undefined
}

function listedNames(factory: ts.Expression | undefined): (ts.Identifier | ts.StringLiteral)[] {
  if (!factory || !isFunctionLiteral(factory)) return []
  const results = ts.isBlock(factory.body)
    ? findAll(factory.body, ts.isReturnStatement).flatMap(
        (node) => (functionAround(node) === factory && node.expression) || [],
      )
    : [factory.body]
  return results
    .map(unwrap)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.map(({ name }) => name))
    .filter((name) => name !== undefined && (ts.isIdentifier(name) || ts.isStringLiteral(name)))
}

/** A module that exists only as a mock, such as `vscode`, is not stale while some code imports it.  */
function isMissing({ resolved, specifier, importer }: ModuleMock, evidence: Evidence): boolean {
  if (resolved) return false
  const target = specifier.startsWith('.') ? resolve(dirname(importer), specifier) : specifier
  return !evidence.types.resolve(specifier, importer) && !isImportedAnywhere(target, evidence.root)
}

function missingPath({ call, specifier }: ModuleMock, evidence: Evidence): Finding {
  return {
    at: placeOf(call),
    message: `There is no module "${specifier}", so this line mocks nothing. If the module has moved, the tests run the real one.`,
    remedy: 'Correct the path, or delete the line.',
    tests: testsUnder(call, evidence),
    subject: specifier,
  }
}

function* missingExports(
  { names, specifier, call }: ModuleMock,
  module: { file: string | undefined; names: ReadonlySet<string> } | undefined,
  evidence: Evidence,
): Generator<Finding> {
  const stale = names.filter(
    ({ text }) => module && !module.names.has(text) && !isNoExport(text) && !isReadByTest(text, call),
  )
  const [first] = stale
  if (!first) return
  const list = stale.map(({ text }) => text).join(', ')
  const file = module?.file && !module.file.includes('node_modules') ? module.file : undefined
  yield {
    at: placeOf(first),
    message: `The factory gives ${list}, which ${file ? relative(evidence.root, file) : `"${specifier}"`} does not export. No code can be using it.`,
    remedy:
      'If the export was renamed or has moved, mock it where it is now. Otherwise delete it from the factory.',
    shownAt: file ? { file, line: 1, column: 0 } : undefined,
    tests: testsUnder(call, evidence),
    subject: `${specifier} ${list}`,
  }
}

/** `default` and `__esModule` are for the module system, and by custom a name such as `__setUser` is for tests. */
function isNoExport(name: string): boolean {
  return name === 'default' || name.startsWith('__')
}

/** A factory may add a handle for the test itself, which the test then takes from the mocked module. */
function isReadByTest(name: string, call: ts.CallExpression): boolean {
  return findAll(call.getSourceFile(), ts.isIdentifier).some(({ text, parent }) => {
    if (text !== name) return false
    if (ts.isImportSpecifier(parent))
      return parent.parent.parent.parent.moduleSpecifier.getText().includes(mockedPath(call) ?? '')
    const owner = ts.isBindingElement(parent) ? parent.parent.parent : parent
    const isCast = ts.isPropertyAccessExpression(parent) && isWrapper(parent.expression)
    return (
      isCast ||
      ((owner !== parent || ts.isPropertyAccessExpression(parent)) && /require|import/i.test(owner.getText()))
    )
  })
}

function testsUnder(call: ts.CallExpression, { records }: Evidence): Finding['tests'] {
  const importer = call.getSourceFile().fileName
  return records
    .filter(({ file, setupFiles }) => file === importer || setupFiles.includes(importer))
    .flatMap(({ file, tests }) =>
      tests.filter(({ status }) => status === 'passed').map(({ name }) => ({ file, name })),
    )
}
