// Questions about syntax that several rules ask.
import ts from 'typescript'

export type Cast = ts.AsExpression | ts.TypeAssertion

export function visit(node: ts.Node, onNode: (node: ts.Node) => void): void {
  onNode(node)
  ts.forEachChild(node, (child) => visit(child, onNode))
}

export function descendants<T extends ts.Node>(root: ts.Node, isWanted: (node: ts.Node) => node is T): T[] {
  const found: T[] = []
  visit(root, (node) => isWanted(node) && found.push(node))
  return found
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1
}

export function isTypeScript(node: ts.Node): boolean {
  return /\.[cm]?tsx?$/.test(node.getSourceFile().fileName)
}

export function isCast(node: ts.Node): node is Cast {
  return ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)
}

/** Parentheses, casts, `!` and `satisfies`, which change nothing at run time. */
export function isWrapper(node: ts.Node): node is ts.Expression & { readonly expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    isCast(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  )
}

export function unwrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrapped(node.expression) : node
}

/** The expression with all the wrappers around it. */
export function withWrappers(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node
}

/** `any`, `unknown` or `never`: what a cast names in order to silence the compiler. */
export function isEscapeType({ kind }: ts.TypeNode): boolean {
  return [ts.SyntaxKind.AnyKeyword, ts.SyntaxKind.UnknownKeyword, ts.SyntaxKind.NeverKeyword].includes(kind)
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken
}

export function isFunctionValue(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
}

/** The call of which `node` is the callee. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  return ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined
}

/** The property access of which `node` is the object. */
export function accessOn(node: ts.Node): ts.PropertyAccessExpression | undefined {
  const { parent } = node
  return ts.isPropertyAccessExpression(parent) && parent.expression === node ? parent : undefined
}

/** The text of a name that is written out: an identifier, or a string such as the key in `a['b']`. */
export function nameText(node: ts.Node | undefined): string | undefined {
  if (node && isWrapper(node)) return nameText(node.expression)
  return node && (ts.isMemberName(node) || ts.isStringLiteralLike(node)) ? node.text : undefined
}

/** The object and the name in `object.name` and in `object['name']`. */
export function memberAccess(node: ts.Node): { object: ts.Expression; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { object: node.expression, name: node.name.text }
  if (!ts.isElementAccessExpression(node)) return undefined
  const key = unwrapped(node.argumentExpression)
  return ts.isStringLiteralLike(key) ? { object: node.expression, name: key.text } : undefined
}

/** The `send` of `send` and of `mailer.send`. */
export function lastName(node: ts.Expression): string | undefined {
  const bare = unwrapped(node)
  return ts.isIdentifier(bare) ? bare.text : memberAccess(bare)?.name
}

/** The first identifier of a path such as `a.b.c`. Any other expression may run code, and has none. */
export function rootOfPath(node: ts.Expression): ts.Identifier | undefined {
  const bare = unwrapped(node)
  if (ts.isIdentifier(bare)) return bare
  const access = memberAccess(bare)
  return access && rootOfPath(access.object)
}

/** The variable, property or attribute to which the value of `node` is given. */
export function receivingName(node: ts.Expression): string | undefined {
  const value = withWrappers(node)
  const { parent } = value
  if (isAssignment(parent) && parent.right === value) return lastName(parent.left)
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) return nameText(parent.parent.name)
  const isInitializer = ts.hasOnlyExpressionInitializer(parent) && parent.initializer === value
  return isInitializer ? nameText(parent.name) : undefined
}

/** Whether more statements can be written beside this one. The body of `if (a) b()` has no room for them. */
export function isInList(statement: ts.Node): statement is ts.Statement {
  const { parent } = statement
  return ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseOrDefaultClause(parent)
}

/** The statement that consists of `node` alone. */
export function statementOf(node: ts.Expression): ts.ExpressionStatement | undefined {
  const { parent } = withWrappers(node)
  return ts.isExpressionStatement(parent) && isInList(parent) ? parent : undefined
}

/** Whether nothing reads the value of `node`, or at most the caller of an arrow function such as a hook. */
export function isResultUnused(node: ts.Expression): boolean {
  const value = withWrappers(node)
  const { parent } = value
  if (ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)) return isResultUnused(parent)
  if (ts.isExpressionStatement(parent)) return true
  return ts.isArrowFunction(parent) && parent.body === value && ts.isCallExpression(parent.parent)
}

/** The expressions that a function returns. */
export function returnedBy(fn: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!fn.body) return []
  if (!ts.isBlock(fn.body)) return [fn.body]
  return descendants(fn.body, ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === fn)
    .flatMap(({ expression }) => expression ?? [])
}

/** `object.key`, or `object['key']` where the key is no identifier. */
export function accessText(object: string, key: string, quote: (text: string) => string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `${object}.${key}` : `${object}[${quote(key)}]`
}

/** Whether an expression is such as `Gateway.prototype`. */
export function isPrototype(node: ts.Expression): boolean {
  return memberAccess(unwrapped(node))?.name === 'prototype'
}

/** The text of a path that can be written a second time. A copy of `(a as any).b` would add a cast to the file. */
export function repeatableText(node: ts.Expression): string | undefined {
  return rootOfPath(node) && descendants(node, isCast).length === 0 ? node.getText() : undefined
}
