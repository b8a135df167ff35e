// Answers the new type errors of a draft: with a rule's fallback if one is left, and else by leaving the double.
import ts from 'typescript'
import type { Move, Suite } from '../analysis/suite.js'
import { contains, descendants, isInList } from '../analysis/syntax.js'
import type { Value } from '../analysis/values.js'
import type { Draft, DraftWithHelpers } from '../drafts.js'
import type { Plan } from '../plan.js'
import type { TypeError } from '../project/compiler.js'
import { GUIDE, type Reason } from '../reason.js'
import type { Offer, Region } from '../rules/writing.js'
import { covers, movesOf, nodeAt, regionsAt } from './places.js'

const LONGEST_MESSAGE = 200
/** What truefake's types say of `andResolve` on a synchronous function. */
const NO_PROMISE = 'this member does not return a promise'

/** What the errors of one file call for. All are judged by the same draft, and the plan changes afterwards. */
interface Decisions {
  readonly taken: Set<Offer>
  readonly left: Map<Move, Reason>
}

export function answerTypeErrors(errors: readonly TypeError[], drafts: DraftWithHelpers, plan: Plan): void {
  const decisions: Decisions = { taken: new Set(), left: new Map() }
  // An error in the code that a rule wrote often causes others around it, so those wait for the next round.
  const inNewCode = errors.filter(({ start }) => regionsAt(drafts[0], start).length > 0)
  for (const error of inNewCode.length > 0 ? inNewCode : errors) decide(error, drafts, plan, decisions)

  // The fallbacks for whole moves come last, since they undo those for single places.
  for (const offer of [...decisions.taken].sort((a, b) => Number(!a.region) - Number(!b.region)))
    plan.take(offer)
  for (const [move, reason] of decisions.left) move.left ??= reason
}

function decide(error: TypeError, drafts: DraftWithHelpers, plan: Plan, { taken, left }: Decisions): void {
  const [draft] = drafts
  const at = nodeAt(draft.file.source, error.start)
  const regions = regionsAt(draft, error.start)
  const [innermost] = regions
  const values = valuesIn(at, error, draft, plan.suite)
  const reason = reasonFor(error, at, regions)

  // An error in a double that lies inside another's answer is the inner double's.
  const isOfInnermostMove = ({ move, region }: Offer): boolean =>
    !innermost || innermost.move === move || !contains(region as ts.Node, innermost.node)
  const forPlace = offersForPlace(draft, error, at, values).filter(isOfInnermostMove)
  const [nearest] = forPlace
  if (nearest) {
    for (const offer of nearest.value ? forPlace.filter(({ value }) => value) : [nearest]) taken.add(offer)
    if (reason.find && nearest.fallback === 'keep cast') plan.finds.push(reason)
    return
  }
  const suspects = innermost ? [innermost.move] : suspectsOf(error, at, values, drafts, plan.suite)
  if (suspects.length === 0) plan.closeChanged(drafts, reason.message)
  for (const move of suspects) {
    const forMove = offersForMove(move, drafts, at)
    for (const offer of forMove) taken.add(offer)
    if (forMove.length === 0 && !left.has(move)) left.set(move, reason)
    if (reason.find && forMove[0]?.fallback !== 'other place') plan.finds.push(reason)
  }
}

/** An answer that only lacks fields is nearly always harmless, so it is no find. */
function reasonFor(error: TypeError, at: ts.Node, regions: readonly Region[]): Reason {
  const cause = causeOf(error)
  const answer = regions.find(({ isAnswer }) => isAnswer)
  if (answer && cause.includes(NO_PROMISE))
    return {
      at,
      row: answer.row,
      find: 'wrong stub',
      message: 'The stub gives a promise, and the real function returns none.',
    }
  // The test's own `Partial<T>` or optional parameter says only that a value may be missing.
  const mayBeMissing = /\| undefined' is not assignable/.test(
    ts.flattenDiagnosticMessageText(error.message, ' '),
  )
  if (answer && !mayBeMissing && / not assignable to | does not exist in /.test(cause))
    return {
      at,
      row: answer.row,
      find: 'wrong stub',
      message: `The real function can't give this answer: ${cause}`,
    }
  return {
    at,
    row: regions[0]?.row ?? GUIDE.function,
    message: `With a fake, this line would not compile: ${cause}`,
  }
}

/** The offers of the next fallback for a whole move: those in the statement with the error, or else all. */
function offersForMove(move: Move, drafts: DraftWithHelpers, at: ts.Node): Offer[] {
  const all = drafts.flatMap(({ offers }) => offers).filter((offer) => offer.move === move && !offer.region)
  const statement = ts.findAncestor(at, isInList) ?? at
  for (const fallback of ['plain literal', 'other place']) {
    const offers = all.filter((offer) => offer.fallback === fallback)
    const near = offers.filter(({ node }) => contains(statement, node))
    if (offers.length > 0) return near.length > 0 ? near : offers
  }
  return []
}

/** The offers for the place of an error, from the inside out, and then those for the values that it is about. */
function offersForPlace({ offers }: Draft, error: TypeError, at: ts.Node, values: readonly Value[]): Offer[] {
  const isUntypedParameter = causeOf(error).includes("implicitly has an 'any' type")
  const around = offers.filter(
    ({ region, fallback }) =>
      region && covers(region, error.start) && (fallback === 'typed require') === isUntypedParameter,
  )
  if (around.length > 0)
    return around.sort((a, b) => (a.region as ts.Node).getWidth() - (b.region as ts.Node).getWidth())
  const byValue = offers.filter(
    ({ value }) => value && values.some((part) => value.reach(() => true).has(part)),
  )
  for (let scope: ts.Node | undefined = at; scope; scope = scope.parent) {
    const near = byValue.filter(({ node }) => contains(scope, node))
    if (near.length > 0) return near
  }
  return []
}

/** The values of the expressions that an error points at, and of the objects whose members those are. */
function valuesIn(at: ts.Node, { start, end }: TypeError, { file }: Draft, suite: Suite): Value[] {
  // The compiler points at the name of a member whose value has the wrong type.
  if (ts.isPropertyAssignment(at.parent) && at.parent.name === at)
    return [suite.valueOf(at.parent.initializer, file)]
  const span =
    ts.findAncestor(at, (node) => node.end >= end && node.getStart() <= start && !ts.isIdentifier(node)) ?? at
  const isNamed = (node: ts.Node): node is ts.Expression =>
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isObjectLiteralExpression(node)
  const inside = descendants(span, isNamed).filter(
    (node) => node.end > start && node.getStart() <= Math.max(start, end - 1),
  )
  // For an overloaded function, the compiler may point at another argument than the one that no longer fits.
  const call = ts.isCallOrNewExpression(at.parent) && !isNamed(at) ? at.parent : undefined
  const owners =
    ts.isPropertyAccessExpression(at.parent) && at.parent.name === at ? [at.parent.expression] : []
  return [...inside, ...owners, ...(call?.arguments ?? [])]
    .filter((node) => !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node))
    .map((node) => suite.valueOf(node, file))
}

/** The moves that may have caused an error outside their own code, from the likeliest kind of evidence down. */
function suspectsOf(
  { message }: TypeError,
  at: ts.Node,
  values: readonly Value[],
  drafts: DraftWithHelpers,
  suite: Suite,
): Move[] {
  const regions = drafts.flatMap((draft) => draft.regions)
  const held = [...new Set(values.flatMap((value) => suite.movesIn(value, drafts[0].file)))].filter(
    ({ left }) => !left,
  )
  const text = ts.flattenDiagnosticMessageText(message, ' ')
  const named = held.filter(({ doubles }) =>
    doubles.some(
      ({ name }) =>
        name && new RegExp(`'([\\w$]+\\.)*${name.replace(/\W/g, '\\$&')}(\\(.*?\\))?'`).test(text),
    ),
  )
  const within = (node: ts.Node | undefined): Move[] =>
    movesOf(regions.filter((region) => node && contains(node, region.node)))
  const candidates = [
    named,
    held,
    within(ts.findAncestor(at, isInList)),
    within(ts.findAncestor(at, ts.isFunctionLike)),
  ]
  return candidates.find((moves) => moves.length > 0) ?? movesOf(regions)
}

/** The innermost sentence of the compiler's explanation, and the member that it is about. */
function causeOf({ message }: TypeError): string {
  const sentences: string[] = []
  for (
    let part: ts.DiagnosticMessageChain | undefined = typeof message === 'string' ? undefined : message;
    part;
    part = part.next?.[0]
  )
    sentences.push(part.messageText)
  const last = typeof message === 'string' ? message : (sentences.at(-1) ?? '')
  const member = sentences
    .slice(0, -1)
    .findLast((sentence) => /^(Types of property|The types of) /.test(sentence))
  const cause = [member, last]
    .filter(Boolean)
    .join(' ')
    .replace(/'([^']{60})[^']{8,}'/g, "'$1…'")
  return cause.length > LONGEST_MESSAGE ? `${cause.slice(0, LONGEST_MESSAGE)}…` : cause
}
