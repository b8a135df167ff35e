// Adds calls of the probe to compiled code. No line moves, so stacks keep their line numbers.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse, type AnyNode, type Options, type Program } from 'acorn'
import { full } from 'acorn-walk'
import { PROBE_GLOBAL } from '../proof/records.js'

export interface CompiledModule {
  readonly code: string
  readonly path: string
  /** Production code tells of each statement and branch. Test code tells of the subject of each assertion on calls. */
  readonly kind: 'production' | 'test'
  /** As JSON, if it is not inline. */
  readonly sourceMap: string | undefined
}

/** Text for each side of a node. */
interface Wrapping {
  readonly node: AnyNode
  readonly open: string
  readonly close: string
}

/** Gives `path:line:column` in the source, or nothing for code that a compiler has added. */
type PlaceOf = (node: AnyNode) => string | undefined

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json[^,]*;base64,([\w+/=]+)/g
const CALL_MATCHER = /^(to(HaveBeen|Be)(Last|Nth)?Called|toHaveReceivedCall$)/
const PARSING: Options = {
  ecmaVersion: 'latest',
  locations: true,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
}

export function instrument(module: CompiledModule): string {
  const { code, path, kind } = module
  const program = parseModuleOrScript(code)
  const placeOf = placesIn(module)
  const wrappings =
    kind === 'production' ? probesOfStatements(program, placeOf) : probesOfAssertions(program, placeOf, path)

  const size = ({ node }: Wrapping): number => node.end - node.start
  const insertions = [
    ...wrappings.sort((a, b) => size(a) - size(b)).map(({ node, close }) => ({ at: node.end, text: close })),
    ...wrappings.reverse().map(({ node, open }) => ({ at: node.start, text: open })),
  ].sort((a, b) => a.at - b.at)
  const pieces = insertions.map(
    ({ at, text }, index) => code.slice(insertions[index - 1]?.at ?? 0, at) + text,
  )
  return pieces.join('') + code.slice(insertions.at(-1)?.at ?? 0)
}

function parseModuleOrScript(code: string): Program {
  try {
    return parse(code, { ...PARSING, sourceType: 'script' })
  } catch {
    return parse(code, { ...PARSING, sourceType: 'module' })
  }
}

function placesIn({ code, path, sourceMap }: CompiledModule): PlaceOf {
  const encoded = [...code.matchAll(INLINE_MAP)].at(-1)?.[1]
  const json = sourceMap ?? (encoded && Buffer.from(encoded, 'base64').toString())
  // Vite's map for a JSON file or a stylesheet is only `{ mappings: '' }`.
  const given = json && (JSON.parse(json) as { mappings: string })
  const map = given ? new TraceMap({ version: 3, names: [], sources: [], ...given }) : undefined
  return ({ loc }) => {
    const { line, column } = loc?.start ?? { line: 1, column: 0 }
    const place = map ? originalPositionFor(map, { line, column }) : { line, column }
    return place.line === null ? undefined : `${path}:${place.line}:${place.column + 1}`
  }
}

function probesOfStatements(program: Program, placeOf: PlaceOf): Wrapping[] {
  const wrappings: Wrapping[] = []
  const add = (node: AnyNode | null | undefined, open: (probe: string) => string, close: string): void => {
    const place = node && placeOf(node)
    // A function may be turned into text and run elsewhere, where there is no probe.
    if (place)
      wrappings.push({ node, open: open(`globalThis.${PROBE_GLOBAL}?.ran(${JSON.stringify(place)})`), close })
  }
  const inList = (statements: readonly AnyNode[]): void => {
    for (const statement of statements) {
      const runs = !/^(FunctionDeclaration|ImportDeclaration|EmptyStatement)$/.test(statement.type)
      if (runs && !('directive' in statement && statement.directive !== undefined))
        add(statement, (probe) => `${probe};`, '')
    }
  }
  const asBody = (body: AnyNode | null | undefined): void => {
    if (body?.type !== 'BlockStatement') add(body, (probe) => `{${probe};`, '}')
  }
  const asBranch = (branch: AnyNode): void => add(branch, (probe) => `(${probe},`, ')')

  full(program, (node) => {
    if (node.type === 'Program' || node.type === 'BlockStatement' || node.type === 'StaticBlock')
      inList(node.body)
    else if (node.type === 'SwitchCase') inList(node.consequent)
    else if (node.type === 'IfStatement') [node.consequent, node.alternate].forEach(asBody)
    else if (/^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type))
      asBody((node as { body: AnyNode }).body)
    else if (node.type === 'ConditionalExpression') [node.consequent, node.alternate].forEach(asBranch)
    else if (node.type === 'LogicalExpression') asBranch(node.right)
    else if (node.type === 'ArrowFunctionExpression' && node.expression) asBranch(node.body)
  })
  return wrappings
}

/** A move neither adds nor removes such an assertion, so its number in the file identifies it in both runs. */
function probesOfAssertions(program: Program, placeOf: PlaceOf, path: string): Wrapping[] {
  const subjects: AnyNode[] = []
  full(program, (node) => {
    if (
      node.type !== 'MemberExpression' ||
      node.property.type !== 'Identifier' ||
      !CALL_MATCHER.test(node.property.name)
    )
      return
    let expectCall: AnyNode = node.object
    while (expectCall.type === 'MemberExpression') expectCall = expectCall.object
    const subject = expectCall.type === 'CallExpression' && expectCall.arguments[0]
    if (subject && subject.type !== 'SpreadElement') subjects.push(subject)
  })
  return subjects
    .sort((a, b) => a.start - b.start)
    .map((node, index) => {
      const names = [`${path}#${index}`, placeOf(node) ?? path].map((name) => JSON.stringify(name)).join()
      return { node, open: `globalThis.${PROBE_GLOBAL}.asserts(${names},`, close: ')' }
    })
}
