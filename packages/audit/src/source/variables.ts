// Which variable a name stands for. It needs no tsconfig.json, so it works in JavaScript too.
import ts from 'typescript'
import { findAll, isWrittenTo } from './syntax.js'

interface Variables {
  readonly symbols: Map<ts.Identifier, ts.Symbol>
  readonly mentions: Map<ts.Symbol, ts.Identifier[]>
}

const variablesByFile = new WeakMap<ts.SourceFile, Variables>()

/** Asks the compiler, in a program of this one file. */
function variablesOf(source: ts.SourceFile): Variables {
  const known = variablesByFile.get(source)
  if (known) return known
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] }
  const host = {
    ...ts.createCompilerHost(options),
    getSourceFile: () => source,
    resolveModuleNames: (names: string[]) => names.map(() => undefined),
  }
  const checker = ts.createProgram([source.fileName], options, host).getTypeChecker()

  const variables: Variables = { symbols: new Map(), mentions: new Map() }
  for (const name of findAll(source, ts.isIdentifier)) {
    const { parent } = name
    const isKey =
      ((ts.isPropertyAccessExpression(parent) ||
        ts.isPropertyAssignment(parent) ||
        ts.isJsxAttribute(parent)) &&
        parent.name === name) ||
      (ts.isBindingElement(parent) && parent.propertyName === name)
    if (isKey || ts.isPartOfTypeNode(name) || ts.isTypeQueryNode(parent)) continue
    const symbol = checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
    if (!symbol) continue
    variables.symbols.set(name, symbol)
    variables.mentions.set(symbol, variables.mentions.get(symbol) ?? [])
    variables.mentions.get(symbol)?.push(name)
  }
  variablesByFile.set(source, variables)
  return variables
}

/** Gives nothing for a global. */
export function declarationOf(name: ts.Identifier): ts.Declaration | undefined {
  return variablesOf(name.getSourceFile()).symbols.get(name)?.declarations?.[0]
}

/** Every place that names the same variable, in the order of the text. */
export function mentionsOf(name: ts.Identifier): readonly ts.Identifier[] {
  const { symbols, mentions } = variablesOf(name.getSourceFile())
  const symbol = symbols.get(name)
  return (symbol && mentions.get(symbol)) ?? []
}

/** The reads of a variable that follow `assignment` in the text, as far as the next assignment. */
export function readsAfter(name: ts.Identifier, assignment: ts.Node): ts.Identifier[] {
  const later = mentionsOf(name).filter((mention) => mention.pos >= assignment.end)
  const end = later.find(isWrittenTo)?.parent.end ?? Infinity
  return later.filter((mention) => mention.end <= end && !isWrittenTo(mention))
}
