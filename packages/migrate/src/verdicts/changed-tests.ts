// Answers a test that the move has changed, by leaving the doubles that are the likeliest cause.
import ts from 'typescript'
import type { Double } from '../analysis/sites.js'
import type { Move } from '../analysis/suite.js'
import { contains, isInList } from '../analysis/syntax.js'
import type { Draft, DraftWithHelpers } from '../drafts.js'
import type { Plan } from '../plan.js'
import type { Difference } from '../proof/differences.js'
import { GUIDE, type Reason } from '../reason.js'
import { leakedStubOf, unrestoredSpies } from './leaks.js'
import { movesOf, nodeAt, regionsAt } from './places.js'

/** With `leavesAll`, no move of the file is tried again. */
export function answerDifferences(
  differences: readonly Difference[],
  drafts: DraftWithHelpers,
  plan: Plan,
  leavesAll: boolean,
): void {
  const regions = drafts.flatMap((draft) => draft.regions)
  const left = new Map<Move, Reason>()
  const leave = (moves: readonly Move[], reason: Reason): void => {
    for (const move of moves)
      if (!left.has(move))
        left.set(move, { ...reason, row: regions.find((region) => region.move === move)?.row ?? reason.row })
  }

  for (const difference of differences) {
    const test = testOf(difference, drafts[0])
    const subject = difference.test ? `the test "${difference.test.name}"` : 'the file'
    const message = `With the move, ${subject} ${difference.what}`
    const [place] = placesIn(difference.evidence, drafts)
    const reason: Reason = {
      at: place?.node ?? test ?? regions[0]?.node ?? drafts[0].file.source,
      row: GUIDE.answer,
      message,
    }

    if (regions.length === 0) plan.closeChanged(drafts, message)
    const leak = test && leakedStubOf(difference, test, drafts)
    if (leak) {
      const find: Reason = {
        at: leak.site.node,
        row: GUIDE.answer,
        find: 'leaked stub',
        message: `The test "${difference.test?.name}" relies on this stub, which an earlier test left. Stub it in that test, or in a beforeEach.`,
      }
      plan.finds.push(find)
      leave([leak.move], find)
    } else if (leavesAll || !takeConstructed(difference, drafts, plan)) {
      const suspects = suspectsOf(difference, test, drafts)
      const spies = test ? unrestoredSpies(test, drafts).map(({ move }) => move) : []
      const hint = ' The likely cause is that it relies on a spy which an earlier test left in place.'
      leave(
        suspects,
        suspects.every((move) => spies.includes(move)) ? { ...reason, message: message + hint } : reason,
      )
    }
    if (leavesAll) leave(ownMovesFirst(drafts), reason)
  }
  for (const [move, reason] of left) move.left ??= reason
}

/** The moves whose doubles the file itself makes or, if none is left, those of its helpers, which other files share. */
function ownMovesFirst(drafts: DraftWithHelpers): Move[] {
  const all = movesOf(drafts.flatMap(({ regions }) => regions))
  const own = movesOf(drafts[0].regions).filter(({ doubles }) =>
    doubles.every(({ file }) => file === drafts[0].file),
  )
  return own.length > 0 ? own : all
}

/** The call of `test` that made the test. */
function testOf({ test }: Difference, { file: { source } }: Draft): ts.Node | undefined {
  const start = test?.line === undefined ? undefined : source.getLineStarts()[test.line - 1]
  if (start === undefined) return undefined
  return ts.findAncestor(nodeAt(source, start + source.text.slice(start).search(/\S/)), isInList)
}

/** The places in the original text that an error's stack names, in the order of the stack. */
function placesIn(
  evidence: string,
  drafts: DraftWithHelpers,
): { draft: Draft; position: number; node: ts.Node }[] {
  return [...evidence.replaceAll('\\', '/').matchAll(/([^\s(]+):(\d+):(\d+)/g)].flatMap(
    ([, path = '', line, column]) => {
      const draft = drafts.find(({ file }) =>
        `/${file.path}`.endsWith(`/${path.replace(/^(file:)?\/+/, '')}`),
      )
      if (!draft) return []
      const { source } = draft.file
      const lines = (draft.changed ?? source).text.split('\n', Number(line))
      const offset = lines
        .slice(0, -1)
        .reduce(
          (sum, { length }) => sum + length + 1,
          Math.min(Number(column), lines.at(-1)?.length ?? 1) - 1,
        )
      const position = draft.changed?.originOf(offset) ?? offset
      return { draft, position, node: nodeAt(source, position) }
    },
  )
}

/** truefake names a function fake that has stubs for calls only, and that the code calls with `new`. */
function takeConstructed({ evidence }: Difference, drafts: DraftWithHelpers, plan: Plan): boolean {
  const isNamed = ({ name }: Double): boolean =>
    name !== undefined && evidence.split(/[^\w$]+/).includes(name)
  const offers = drafts
    .flatMap((draft) => draft.offers)
    .filter(
      ({ fallback, move }) =>
        fallback === 'constructed' && evidence.includes("'new()'") && move.doubles.some(isNamed),
    )
  for (const offer of offers) plan.take(offer)
  return offers.length > 0
}

/** The moves that may have changed a test, from the likeliest kind of evidence down. */
function suspectsOf(
  { evidence, what }: Difference,
  test: ts.Node | undefined,
  drafts: DraftWithHelpers,
): Move[] {
  const regions = drafts.flatMap((draft) => draft.regions)
  const all = movesOf(regions)
  const hasDoubles = (move: Move): boolean => move.doubles.length > 0
  const atStack = placesIn(evidence, drafts).flatMap(({ draft, position }) =>
    regionsAt(draft, position).slice(0, 1),
  )

  const notes = evidence
    .split('\n')
    .filter((line) => /^\s*(truefake:|UsageError:)/.test(line))
    .join(' ')
  const words = new Set(notes.match(/[\w$]+(?=[(.]| is not the runner)/g))
  const inNotes = all.filter((move) => move.sites.some(({ name }) => name && words.has(name)))
  const inTest = movesOf(regions.filter(({ node }) => test && contains(test, node))).filter(hasDoubles)
  // A module's fakes differ from the runner's automock in more ways than a function's do.
  const modules = all.filter(({ doubles }) => doubles.some(({ kind }) => kind === 'module'))
  const module = modules.filter(({ doubles }) =>
    doubles.some(({ node }) => namesModule(`${what} ${evidence}`, node)),
  )
  const spies = test ? unrestoredSpies(test, drafts).map(({ move }) => move) : []
  const clearing = all.filter(({ sites }) => sites.length === 0)

  const candidates = [movesOf(atStack.slice(0, 1)), module, inNotes, clearing, spies, inTest, modules]
  return candidates.find((moves) => moves.length > 0) ?? ownMovesFirst(drafts)
}

/** Whether a text has a path in the module that a call of `vi.mock` names. */
function namesModule(text: string, { arguments: [path] }: ts.CallExpression): boolean {
  const name = /([\w.-]+?)(\.[cm]?[jt]sx?)?['"`]\)?$/.exec(path?.getText() ?? '')?.[1]
  return (
    name !== undefined && new RegExp(`/${name.replaceAll('.', '\\.')}(/index)?\\.[cm]?[jt]sx?:`).test(text)
  )
}
