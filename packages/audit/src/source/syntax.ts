// Small questions about syntax that several checks ask.
import ts from 'typescript'

/** Every node inside `node` that passes the test, `node` included, in the order of the text. */
export function findAll<T extends ts.Node>(node: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = []
  const visit = (child: ts.Node): void => {
    if (test(child)) found.push(child)
    child.forEachChild(visit)
  }
  visit(node)
  return found
}

export function contains(outer: ts.Node, inner: ts.Node | undefined): boolean {
  return inner?.getSourceFile() === outer.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end
}

/** Parentheses, `as`, `satisfies` and `!`, which leave a value as it is. */
export function isWrapper(
  node: ts.Node,
): node is
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  )
}

export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node
}

export function isFunctionLiteral(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
}

/** The function that holds a node, or else its file. */
export function functionAround(node: ts.Node): ts.SignatureDeclaration | ts.SourceFile {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile()
}

export function isAsync(node: ts.Node): boolean {
  return ts.isFunctionLike(node) && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0
}

/** The `save` of `save(…)` and of `store.save(…)`. */
export function calleeName({ expression }: ts.CallExpression): string | undefined {
  const callee = unwrap(expression)
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text
  return ts.isIdentifier(callee) ? callee.text : undefined
}

export function isWrittenTo(node: ts.Node): boolean {
  const { parent } = node
  if (isWrapper(parent)) return isWrittenTo(parent)
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    )
  }
  return ts.isDeleteExpression(parent)
}

/** The value of a literal such as `'a'`, `1`, `true`, `null` or `undefined`. */
export function literalValue(expression: ts.Expression): { readonly value: unknown } | undefined {
  const node = unwrap(expression)
  if (ts.isStringLiteralLike(node)) return { value: node.text }
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) }
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true }
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false }
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null }
  return ts.isIdentifier(node) && node.text === 'undefined' ? { value: undefined } : undefined
}

const LONGEST_QUOTE = 60

/** A node's text on one line, cut to a length that fits a sentence. */
export function quote(node: ts.Node): string {
  return shorten(
    node
      .getText()
      .replace(/\s*\n\s*(?=\??\.)/g, '')
      .replace(/\s+/g, ' '),
  )
}

export function shorten(text: string, longest = LONGEST_QUOTE): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text
}
