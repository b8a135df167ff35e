// Tells when a piece of test code runs: in a test, in a hook, or in a factory that the runner hoists.
import ts from 'typescript'
import { isFunctionValue } from './syntax.js'
import type { TestFile } from './test-file.js'

export type ScopeKind =
  | 'test'
  | 'beforeEach'
  | 'afterEach'
  | 'beforeAll'
  | 'afterAll'
  /** The top of the file, or the body of a `describe`. */
  | 'suite'
  /** Any other function. When it runs depends on who calls it. */
  | 'function'

export interface Scope {
  readonly kind: ScopeKind
  /** The function, or the file. */
  readonly node: ts.Node
}

const KINDS: Record<string, ScopeKind> = {
  it: 'test',
  test: 'test',
  describe: 'suite',
  suite: 'suite',
  beforeEach: 'beforeEach',
  afterEach: 'afterEach',
  beforeAll: 'beforeAll',
  afterAll: 'afterAll',
}

/** The `test` of `test.concurrent.each(rows)`. */
function firstName(callee: ts.Node): string | undefined {
  if (ts.isIdentifier(callee)) return callee.text
  if (ts.isTaggedTemplateExpression(callee)) return firstName(callee.tag)
  const hasLeftPart = ts.isCallExpression(callee) || ts.isPropertyAccessExpression(callee)
  return hasLeftPart ? firstName(callee.expression) : undefined
}

/** The innermost function around `node`, and what the runner takes it for. */
export function scopeOf(node: ts.Node): Scope {
  const fn = ts.findAncestor(node.parent, ts.isFunctionLike)
  if (!fn) return { kind: 'suite', node: node.getSourceFile() }
  const name = isFunctionValue(fn) && ts.isCallExpression(fn.parent) ? firstName(fn.parent.expression) : ''
  return { kind: name && Object.hasOwn(KINDS, name) ? (KINDS[name] as ScopeKind) : 'function', node: fn }
}

/** The test or hook that `node` is written in, also if a callback lies between them. */
export function runnersScopeOf(node: ts.Node): Scope {
  const scope = scopeOf(node)
  if (scope.kind !== 'function') return scope
  const outer = runnersScopeOf(scope.node)
  return outer.kind === 'suite' ? scope : outer
}

export function runsOutsideTests(node: ts.Node): boolean {
  return ['suite', 'beforeAll'].includes(runnersScopeOf(node).kind)
}

/** The callback of `vi.mock`, `jest.mock` or `vi.hoisted` that `node` is in. It may run before the file's imports. */
export function hoistedFunctionOf(
  node: ts.Node,
  file: TestFile,
): ts.ArrowFunction | ts.FunctionExpression | undefined {
  const isHoisted = (fn: ts.Node): fn is ts.ArrowFunction | ts.FunctionExpression =>
    isFunctionValue(fn) && ['mock', 'hoisted'].includes(file.mockerCall(fn.parent) ?? '')
  return ts.findAncestor(node.parent, isHoisted)
}
