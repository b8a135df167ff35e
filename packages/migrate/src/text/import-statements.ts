// Reads the statements with which a file imports or requires its modules.
import ts from 'typescript'
import { nameText } from '../analysis/syntax.js'
import { loadedPath } from '../analysis/test-file.js'

export function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)
}

export function isModuleSyntax(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) || /^export\b/.test(statement.getText())
}

export function isTypeOnly(statement: ts.Statement): boolean {
  return (
    ts.isImportDeclaration(statement) && statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
  )
}

/** The path that a statement imports or requires. */
export function pathOf(statement: ts.Statement): string | undefined {
  if (ts.isImportDeclaration(statement)) return nameText(statement.moduleSpecifier)
  if (ts.isExpressionStatement(statement)) return loadedPath(statement.expression)
  const [only, another] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : []
  return only?.initializer && !another ? loadedPath(only.initializer) : undefined
}

export function leadingImports({ statements }: ts.SourceFile): ts.Statement[] {
  const code = statements.filter((statement) => !isDirective(statement))
  const end = code.findIndex((statement) => pathOf(statement) === undefined)
  return end === -1 ? code : code.slice(0, end)
}

/** The names that a statement binds with `import` or `require`. */
export function bindingsOf(statement: ts.Statement): ts.Declaration[] {
  if (ts.isImportDeclaration(statement)) {
    const clause = statement.importClause
    const named = clause?.namedBindings
    return [
      ...(clause?.name ? [clause] : []),
      ...(named && ts.isNamedImports(named) ? named.elements : named ? [named] : []),
    ]
  }
  // A `require` of the project's own code may have effects, so only those of the mock libraries count.
  if (!ts.isVariableStatement(statement) || !/mock-extended|^@jest\/|truefake/.test(pathOf(statement) ?? ''))
    return []
  const variable = statement.declarationList.declarations[0] as ts.VariableDeclaration
  return ts.isObjectBindingPattern(variable.name) ? [...variable.name.elements] : [variable]
}
