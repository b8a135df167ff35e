// `vi.mock(path)` gets a factory that gives `fakeModule.nested` of the real module.
import ts from 'typescript'
import { mockedPath } from '../analysis/flow.js'
import type { Double } from '../analysis/sites.js'
import { descendants, isPrototype } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import type { Writing } from './writing.js'

export function writeModuleMock({ node }: Double, writing: Writing): void {
  const { editor, runner } = writing
  const [path, options] = node.arguments
  writing.claim(node, GUIDE.module)
  const isSpy = options !== undefined && /^\{\s*spy: true,?\s*\}$/.test(options.getText())
  if (!path || (options && !isSpy))
    throw new Leave(node, GUIDE.module, 'fakeModule has no counterpart of these options.')
  if (writing.file.mockerCall(node) === 'unstable_mockModule')
    throw new Leave(
      node,
      GUIDE.module,
      "In Jest's ESM mode, import the real module first and give it to fakeModule.",
    )

  requireNoMockOnPrototype(writing)

  const maker = `${api('fakeModule')}.${isSpy ? 'spy' : 'nested'}`
  const factory =
    runner === 'vitest'
      ? `async (real) => ${maker}(await real())`
      : `() => ${maker}(jest.requireActual(${editor.style.quote(mockedPath(node) ?? '')}))`
  editor.replace(node, `, ${factory}`, path.end, (options ?? path).end)
}

/** The runner's automock puts the methods of a class on its prototype, where tests stub them or assign to them. */
function requireNoMockOnPrototype({ move, file, suite }: Writing): void {
  const found = descendants(file.source, ts.isPropertyAccessExpression)
    .filter(isPrototype)
    .find(({ expression }) => suite.movesIn(suite.valueOf(expression, file), file).includes(move))
  const message =
    "A faked class has no mocks on its prototype. Stub 'new()' to give an instance, and stub that instance."
  if (found) throw new Leave(found, GUIDE.module, message)
}
