// The syntax of the project's files, in TypeScript or JavaScript.
import { existsSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import ts from 'typescript'
import type { Place } from '../records.js'

const SCRIPT = /\.[cm]?[jt]sx?$/
const TEST_CODE = /(^|[\\/])(__\w+__|tests?|specs?)[\\/]|\.(test|spec)\.\w+$/

export class Sources {
  private readonly files = new Map<string, ts.SourceFile | undefined>()
  private readonly testFiles: ReadonlySet<string>

  constructor(
    private readonly root: string,
    testAndSetupFiles: readonly string[],
  ) {
    this.testFiles = new Set(testAndSetupFiles)
  }

  /** Test code is the test files, the setup files, and what is in folders such as `test` and `__mocks__`. */
  isTestCode(file: string): boolean {
    return this.testFiles.has(file) || TEST_CODE.test(relative(this.root, file))
  }

  /** Gives nothing for a file in another language, such as Vue's. */
  parse(file: string): ts.SourceFile | undefined {
    if (!this.files.has(file)) {
      const text = SCRIPT.test(file) && existsSync(file) ? readText(file) : undefined
      this.files.set(
        file,
        text === undefined ? text : ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true),
      )
    }
    return this.files.get(file)
  }

  /** The innermost node at a place. */
  nodeAt({ file, line, column }: Place): ts.Node | undefined {
    const source = this.parse(file)
    const lineStart = source?.getLineStarts()[line - 1]
    return source && lineStart !== undefined ? innermostNode(source, lineStart + column) : undefined
  }
}

/** Without a byte-order mark, as TypeScript reads a file. */
export function readText(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
}

export function innermostNode(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((child) =>
    child.pos <= position && position < child.end ? child : undefined,
  )
  return child ? innermostNode(child, position) : node
}

export function placeOf(node: ts.Node): Place {
  const source = node.getSourceFile()
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
  return { file: source.fileName, line: line + 1, column: character }
}
