// `m.send.mockReturnValue(x)` becomes `stub(m.send).andReturn(x)`, for a double that was made elsewhere.
import ts from 'typescript'
import type { Double, Use } from '../analysis/sites.js'
import {
  isCast,
  isEscapeType,
  isPrototype,
  isResultUnused,
  isWrapper,
  memberAccess,
  repeatableText,
  statementOf,
} from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { isAnswer, starterOf, writeChain } from './answers.js'
import { holderOf, writeChainAfter } from './holders.js'
import { writeRestore } from './restoring.js'
import { spyBehind, textWithoutSpyVariable } from './spy-variables.js'
import type { Writing } from './writing.js'

export function writeChainUse(use: Use, writing: Writing): void {
  const { editor, file, move } = writing
  const { node, subject, chain } = use
  const restores = chain.some(({ name }) => name === 'mockRestore')
  if (restores && move.doubles.some(({ kind, value }) => kind === 'spy' && value.root === use.value.root)) {
    if (chain.length > 1) throw new Leave(node, GUIDE.restore, 'Give mockRestore a statement of its own.')
    return writeRestore(use, writing)
  }
  writing.claim(node, GUIDE.answer)
  const target = targetIn(use, writing)

  if (!isResultUnused(node)) {
    const holder = holderOf(node, writing)
    if (!holder)
      throw new Leave(
        node,
        GUIDE.answer,
        'A stub gives no mock to pass on. Stub the function first, and then pass it.',
      )
    editor.around(subject, target, '', '')
    return writeChainAfter(chain, holder, writing)
  }

  const type = file.checker.getTypeAtLocation(target).getNonNullableType()
  const hasRealType = !isTypeOfAnUntypedMock(type)
  const isTypedAsClass =
    hasRealType && type.getConstructSignatures().length > 0 && type.getCallSignatures().length === 0
  // `stub` knows that a faked class is constructed, and doesn't know it of a function fake.
  const isFunctionFake = chain.some(isAnswer) && move.doubles.some(({ kind }) => kind === 'function')
  const namesNew =
    isFunctionFake && (isTypedAsClass || writing.fallsBack('constructed', (move.doubles[0] as Double).node))
  const access = memberAccess(target)
  const spy = spyBehind(target, writing)
  const owner = spy ? spy.node.arguments[0] : access?.object

  let member = namesNew ? `, ${editor.style.quote('new()')}` : ''
  let kept = target
  const isOnPrototype =
    access && isPrototype(access.object) && move.doubles.some(({ kind }) => kind === 'spy')
  if (
    access &&
    !namesNew &&
    (isOnPrototype || writing.fallsBack('named member', subject, { region: target }))
  ) {
    member = `, ${editor.style.quote(access.name)}`
    kept = access.object
  }
  editor.around(subject, kept, `${starterOf(chain)}(`, `${member})`)
  editor.pullUp(kept, subject)
  writeChain(
    chain,
    {
      text: repeatableText(kept) && textWithoutSpyVariable(kept, writing) + member,
      owner: owner && repeatableText(file.bare(owner)),
      statement: statementOf(node),
      isClass: isTypedAsClass || namesNew,
      // An answer may be right for an overload that the compiler doesn't pick.
      hasRealType: hasRealType && type.getCallSignatures().length <= 1,
      takesMoreThan: (count) => takesMoreThan(type, count),
    },
    writing,
  )
}

/** The double in the subject of a use, without `vi.mocked(…)` and the casts that gave it the API of a mock. */
export function targetIn({ node, subject, file }: Use, writing: Writing): ts.Expression {
  const bare = file.bare(subject)
  let target: ts.Node = bare
  while (target !== subject && ts.isNonNullExpression(target.parent)) target = target.parent
  for (let outer: ts.Node = bare; outer !== subject; outer = outer.parent) {
    const cast = outer.parent
    const staysUntyped = isCast(cast) && cast.type.kind === ts.SyntaxKind.AnyKeyword && !isRecast(cast)
    if (staysUntyped && writing.fallsBack('keep cast', cast, { region: node })) return cast
  }
  writing.claim(target, GUIDE.answer)
  return target as ts.Expression
}

function isRecast(cast: ts.Node): boolean {
  const { parent } = cast
  return isWrapper(parent) && ((isCast(parent) && !isEscapeType(parent.type)) || isRecast(parent))
}

function takesMoreThan(type: ts.Type, count: number): boolean {
  const signatures = type.getCallSignatures()
  const hasRest = ({ declaration }: ts.Signature): boolean => !declaration || ts.hasRestParameter(declaration)
  return (
    signatures.length === 0 ||
    signatures.some((signature) => signature.parameters.length > count || hasRest(signature))
  )
}

/** A function fake that is given no type takes that of its body, which says nothing about the real function. */
function isTypeOfAnUntypedMock(type: ts.Type): boolean {
  const parts = type.isUnionOrIntersection() ? type.types : [type]
  const isClass = parts.some((part) => ((part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0)
  const isUntyped = (signature: ts.Signature): boolean =>
    (signature.getReturnType().flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
  return (
    !isClass &&
    type.getProperty('mockImplementation') !== undefined &&
    type.getCallSignatures().every(isUntyped)
  )
}
