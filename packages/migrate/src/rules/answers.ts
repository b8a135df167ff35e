// Turns a chain such as `.mockReturnValueOnce(1).mockReturnValue(2)` into `stub(…).andReturn(1).andReturn(2)`.
import ts from 'typescript'
import { narrowsArguments, type Link } from '../analysis/chains.js'
import { descendants, isFunctionValue, isWrapper, returnedBy, unwrapped } from '../analysis/syntax.js'
import { GUIDE, Leave } from '../reason.js'
import { api } from '../text/editor.js'
import type { Writing } from './writing.js'

/** What a chain is written on. */
export interface Target {
  /** The arguments of `stub`, such as `m.send` or `o, 'run'`. A target that may run code has no text to repeat. */
  readonly text: string | undefined
  /** The object that `mockReturnThis` gives. */
  readonly owner: string | undefined
  /** The statement that the chain ends, if more may follow it. */
  readonly statement: ts.Statement | undefined
  /** Whether the code under test calls the double with `new`. */
  readonly isClass?: boolean
  /** Whether the compiler knows the real function, so that an answer that it refuses is a wrong one. */
  readonly hasRealType?: boolean
  /** Whether a call may have more arguments than this many. */
  takesMoreThan?(count: number): boolean
}

/** The links that one call of `stub`, `stubNext`, `reset` or `clearCalls` takes the place of. */
type Run = [Link, ...Link[]]

const ANSWERS: Record<string, string> = {
  mockReturnValue: 'andReturn',
  mockResolvedValue: 'andResolve',
  mockRejectedValue: 'andReject',
  mockImplementation: 'andCall',
  mockReturnThis: 'andReturn',
  mockThrow: 'andThrow',
}

const CLEARING: Record<string, string> = { mockClear: 'clearCalls', mockReset: 'reset', mockRestore: 'reset' }

/** The matchers of the mock-extended libraries that `arg` has too. */
const MATCHERS: Record<string, (quote: (text: string) => string) => string> = {
  any: () => 'any()',
  anyString: (quote) => `ofType(${quote('string')})`,
  anyNumber: (quote) => `ofType(${quote('number')})`,
  anyBoolean: (quote) => `ofType(${quote('boolean')})`,
  anyFunction: (quote) => `ofType(${quote('function')})`,
}

export function isOnce({ name }: Link): boolean {
  return name.endsWith('Once')
}

export function isAnswer(link: Link): boolean {
  return answerOf(link) !== undefined
}

function answerOf({ name }: Link): string | undefined {
  return ANSWERS[name.replace(/Once$/, '')]
}

/** The function that starts the first statement of a chain, as a name for an edit. */
export function starterOf(chain: readonly Link[]): string {
  const [run] = runsOf(chain) as [Run]
  const last = run.at(-1) as Link
  return api(CLEARING[last.name] ?? (isOnce(last) ? 'stubNext' : 'stub'))
}

/** The last answer of a stub repeats, so one stub takes one-shot answers and then at most one lasting answer. */
function runsOf(chain: readonly Link[]): Run[] {
  const runs: Run[] = []
  for (const link of chain) {
    if (!isAnswer(link) && !CLEARING[link.name] && !(narrowsArguments(link) && runs.length === 0))
      throw new Leave(link.access.name, GUIDE.answer, `truefake has no counterpart of ${link.name} here.`)
    const run = runs.at(-1)
    const last = run?.at(-1)
    if (run && last && isAnswer(link) && (isOnce(last) || narrowsArguments(last))) run.push(link)
    else runs.push([link])
  }
  return runs
}

/** Writes all but the start of the first statement, which is the caller's: `starterOf(chain)`, and the target. */
export function writeChain(chain: readonly Link[], target: Target, writing: Writing): void {
  const { editor } = writing
  const runs = runsOf(chain)
  for (const [index, run] of runs.entries()) {
    const [first] = run
    if (index > 0) {
      if (!target.text || !target.statement || chain.some(narrowsArguments)) {
        const message =
          'This chain needs two statements in truefake. Give each answer a statement of its own.'
        throw new Leave(first.access.name, GUIDE.nextAnswer, message)
      }
      const start = `${starterOf(run)}(${target.text})`
      editor.after(first.access.expression, editor.style.semicolon + editor.newLine(target.statement) + start)
    }
    for (const link of run) writeLink(link, target, writing)
  }
}

function writeLink(link: Link, target: Target, writing: Writing): void {
  const { editor } = writing
  const { name, access, call } = link
  const [argument] = call.arguments
  if (CLEARING[name]) return editor.replace(call, '', access.expression.end, call.end)
  // The name goes with a `?` before it and with type arguments after it.
  const nameStart = access.questionDotToken?.getStart() ?? access.name.getStart()
  const rename = (text: string, end = call.arguments.pos - 1): void =>
    editor.replace(call, (access.questionDotToken ? '.' : '') + text, nameStart, end)

  if (narrowsArguments(link)) {
    rename('with')
    return writeWantedArguments(link, target, writing)
  }
  if (name === 'mockReturnThis') {
    if (!target.owner)
      throw new Leave(
        access.name,
        GUIDE.answer,
        'The codemod has no name for the object that mockReturnThis gives.',
      )
    return rename(`andReturn(${target.owner})`, call.end)
  }
  const answer = answerOf(link) as string
  if (answer === 'andCall' && (!argument || doesNothing(argument)))
    return rename(argument && isAsync(argument) ? 'andResolve()' : 'andReturn()', call.end)
  if (answer === 'andCall' && argument && (isClassBody(argument) || (target.isClass && usesThis(argument)))) {
    const message =
      'This implementation builds an instance through `this`, and the body of a stub has none. Return the instance instead.'
    throw new Leave(access.name, GUIDE.constructor, message)
  }
  rename(answer)
  if (!argument) return
  const canBeWrong = answer !== 'andReject' && answer !== 'andThrow'
  writing.claim(
    argument,
    isOnce(link) ? GUIDE.nextAnswer : GUIDE.answer,
    canBeWrong && target.hasRealType !== false,
  )
  if (canBeWrong) allowPartial(answer === 'andCall' ? resultsOf(argument) : [argument], argument, writing)
}

export function resultsOf(body: ts.Expression): ts.Expression[] {
  return isFunctionValue(body) ? returnedBy(body) : []
}

/** If the compiler refuses the answers, those that are plain objects may leave fields out, as a cast let them. */
export function allowPartial(answers: readonly ts.Expression[], region: ts.Node, writing: Writing): void {
  const objects = answers.flatMap((answer) => plainObjectsIn(answer, writing))
  if (objects.length === 0 || !writing.fallsBack('partial answer', region, { region })) return
  for (const object of objects) {
    const isOnlyForArrow =
      ts.isParenthesizedExpression(object.parent) && ts.isArrowFunction(object.parent.parent)
    writing.editor.around(isOnlyForArrow ? object.parent : object, object, `${api('fake')}.partial(`, ')')
  }
}

function plainObjectsIn(answer: ts.Expression, writing: Writing): ts.Expression[] {
  if (ts.isParenthesizedExpression(answer)) return plainObjectsIn(answer.expression, writing)
  if (ts.isArrayLiteralExpression(answer))
    return answer.elements.flatMap((item) => plainObjectsIn(item, writing))
  if (ts.isCallExpression(answer) && answer.expression.getText() === 'Promise.resolve')
    return answer.arguments.flatMap((value) => plainObjectsIn(value, writing))
  if (ts.isObjectLiteralExpression(answer)) return [answer]
  // The fake is another object than the one that the test may hold, which only the proof can judge.
  const isComparedByIdentity = writing.editor.text.includes(`toBe(${answer.getText()})`)
  if (isWrapper(answer) || isComparedByIdentity || !writing.hasProof) return []
  const { symbol } = writing.file.checker.getTypeAtLocation(answer) as { symbol?: ts.Symbol }
  return symbol && symbol.flags & ts.SymbolFlags.ObjectLiteral ? [answer] : []
}

/** `calledWith` of the mock-extended libraries ignores further arguments, and `with` doesn't. */
function writeWantedArguments({ name, call }: Link, target: Target, { editor, file }: Writing): void {
  for (const argument of call.arguments) {
    const matcher = MATCHERS[file.mockExtendedCall(argument) ?? '']
    if (matcher) editor.replace(argument, `${api('arg')}.${matcher(editor.style.quote)}`)
  }
  const last = call.arguments.at(-1)
  if (name !== 'calledWith' || target.takesMoreThan?.(call.arguments.length) === false) return
  const end = last?.end ?? call.end - 1
  editor.replace(call, `${last ? ', ' : ''}${api('arg')}.rest()`, end, end)
}

function doesNothing(body: ts.Expression): boolean {
  if (!isFunctionValue(body) || body.asteriskToken) return false
  return /^(\{\s*\}|undefined)$/.test(body.body.getText())
}

function isAsync(body: ts.Expression): boolean {
  return isFunctionValue(body) && (ts.getCombinedModifierFlags(body) & ts.ModifierFlags.Async) !== 0
}

export function isClassBody(body: ts.Expression): boolean {
  return ts.isClassExpression(unwrapped(body))
}

export function usesThis(body: ts.Expression): boolean {
  const fn = unwrapped(body)
  const isThis = (node: ts.Node): node is ts.Node => node.kind === ts.SyntaxKind.ThisKeyword
  return ts.isFunctionExpression(fn) && descendants(fn.body, isThis).length > 0
}
