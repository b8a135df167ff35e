// Closes the files that the codemod must not change, before any test runs.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import type { TestFile } from './analysis/test-file.js'
import type { Plan } from './plan.js'
import type { Compiler } from './project/compiler.js'
import { committedFiles } from './project/git.js'
import { normalPath, type TestCode } from './project/test-code.js'

export function closeUnfitFiles(plan: Plan, compiler: Compiler, testCode: TestCode): void {
  for (const file of compiler.files) {
    const error = compiler.syntaxErrorIn(file)
    if (!testCode.chosen.includes(file.path)) {
      plan.close(file, 'This file would have to change too. Add it to the paths.')
    } else if (!isUtf8(file)) {
      plan.skip(file, 'The file is not UTF-8, so writing it could damage it. Save it as UTF-8.')
    } else if (error) {
      const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ')
      const line = file.source.getLineAndCharacterOfPosition(error.start).line + 1
      plan.skip(file, `The file doesn't parse: ${cause} Correct it, and run the command again.`, line)
    } else if (testCode.testsOf(file.path).length === 0) {
      const how = 'The runner may load this file unseen, as a setup file or through __mocks__'
      plan.close(file, `${how}, so the codemod can't tell which tests use its doubles. Move them by hand.`)
    }
  }
}

export async function skipUncommittedFiles(plan: Plan, root: string): Promise<void> {
  const committed = committedFiles(normalPath(root))
  const cause = committed ? 'The file has uncommitted changes' : 'The file is in no git repository'
  for (const file of (await plan.draft()).changed.keys()) {
    if (!committed?.has(file.path))
      plan.skip(file, `${cause}, so the move could not be undone. Commit it, or pass --allow-dirty.`)
  }
}

function isUtf8({ path }: TestFile): boolean {
  const bytes = readFileSync(path)
  return Buffer.from(bytes.toString()).equals(bytes)
}
