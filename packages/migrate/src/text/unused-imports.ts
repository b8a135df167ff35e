// Removes the imports whose last use the edits have taken away, such as `vi` or `MockProxy`.
import ts from 'typescript'
import { nameText } from '../analysis/syntax.js'
import type { Edit, Editor } from './editor.js'
import { bindingsOf } from './import-statements.js'

/** `stillNeeded` are names that a line which is yet to be written will use. */
export function removeUnusedImports(editor: Editor, stillNeeded: readonly string[]): void {
  for (const statement of editor.file.source.statements) {
    const bindings = bindingsOf(statement)
    const kept = bindings.filter((binding) => !isLeftUnused(binding, editor, stillNeeded))
    if (kept.length === bindings.length) continue
    if (kept.length === 0) editor.removeStatement(statement)
    else for (const binding of bindings) if (!kept.includes(binding)) removeBinding(binding, kept, editor)
  }
}

function isLeftUnused(binding: ts.Declaration, editor: Editor, stillNeeded: readonly string[]): boolean {
  const references = editor.file.referencesTo(binding)
  const name = nameText(ts.getNameOfDeclaration(binding)) ?? ''
  const withoutMarksAndStrings = ({ text }: Edit): string => text.replace(/\0\w+\0|(['"]).*?\1/g, '')
  const isInNewText = (edit: Edit): boolean =>
    withoutMarksAndStrings(edit)
      .split(/[^\w$]+/)
      .includes(name)
  return (
    references.length > 0 &&
    references.every((reference) => editor.isGoneAt(reference.getStart())) &&
    !editor.editsInForce.some(isInNewText) &&
    !stillNeeded.includes(name)
  )
}

function removeBinding(binding: ts.Declaration, kept: readonly ts.Declaration[], editor: Editor): void {
  if (!ts.isImportSpecifier(binding) && !ts.isBindingElement(binding)) return
  const elements: readonly ts.Node[] = binding.parent.elements
  const index = elements.indexOf(binding)
  const [previous, next] = [elements[index - 1], elements[index + 1]]
  if (next && kept.some((other) => other.pos > binding.pos))
    editor.replace(binding, '', binding.getStart(), next.getStart())
  else if (previous && kept.some((other) => elements.includes(other)))
    editor.replace(binding, '', previous.end, binding.end)
  // Only a default import is left, so the braces go too.
  else if (index === 0)
    editor.replace(binding, '', (ts.getNameOfDeclaration(kept[0]) as ts.Node).end, binding.parent.end)
}
