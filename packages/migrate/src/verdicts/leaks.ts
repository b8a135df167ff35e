// Finds the stub of an earlier test on which a test relied. The runner's stubs outlive their test, and truefake's don't.
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { runnersScopeOf } from '../analysis/scopes.js'
import type { Double, Use } from '../analysis/sites.js'
import type { Move } from '../analysis/suite.js'
import { contains, nameText } from '../analysis/syntax.js'
import type { Draft } from '../drafts.js'
import type { Difference } from '../proof/differences.js'
import { isAnswer } from '../rules/answers.js'
import { movesOf, nodeAt } from './places.js'

interface Stub {
  readonly site: Double | Use
  readonly move: Move
}

/** `drafts` are those of the test's file and of its helpers. */
export function leakedStubOf(
  { lostStubs, evidence, gained }: Difference,
  test: ts.Node,
  drafts: readonly Draft[],
): Stub | undefined {
  if (evidence.includes('UsageError')) return undefined
  const earlier = stubsOfEarlierTests(test, drafts)
  for (const { member, earlierTest } of lostStubs) {
    const named = earlier.filter(({ site }) => site.name === member)
    const title = earlierTest.split(' > ').at(-1) ?? ''
    const found =
      named.findLast(({ site }) => runnersScopeOf(site.node).node.parent.getText().includes(title)) ??
      named.at(-1)
    if (found) return found
  }
  // Nothing watches a real member after its test, so the sign of a leaked spy is that the member's own code now runs.
  const nowRunning = functionsAt(gained)
  const spy = earlier.findLast(({ site }) => site.kind === 'spy' && nowRunning.has(site.name))
  if (spy) return spy
  // The code of a built-in is not followed. A spy on one is the cause if nothing else has moved.
  const spies = unrestoredSpies(test, drafts)
  const moves = movesOf(drafts.flatMap(({ regions }) => regions)).filter(({ doubles }) => doubles.length > 0)
  return moves.length === 1 ? spies.at(-1) : undefined
}

/** The spies with answers that earlier tests made, that this test doesn't make again, and that the file never restores. */
export function unrestoredSpies(test: ts.Node, drafts: readonly Draft[]): Stub[] {
  if (test.getSourceFile().text.includes('restoreAllMocks')) return []
  const staysInPlace = ({ sites }: Move): boolean =>
    !sites.some(
      ({ node, chain }) =>
        (contains(test, node) && chain.length > 0) || chain.some(({ name }) => name === 'mockRestore'),
    )
  return stubsOfEarlierTests(test, drafts).filter(
    ({ site, move }) =>
      site.chain.some(isAnswer) && move.doubles.every(({ kind }) => kind === 'spy') && staysInPlace(move),
  )
}

function stubsOfEarlierTests(test: ts.Node, drafts: readonly Draft[]): Stub[] {
  const isOfEarlierTest = ({ kind, node, chain }: Double | Use): boolean => {
    const scope = runnersScopeOf(node)
    const servesThisTest =
      scope.kind === 'suite' || (scope.kind !== 'test' && contains(runnersScopeOf(scope.node).node, test))
    // A spy with no answer counts too, since `resetAllMocks` in Jest 29 makes it answer `undefined`.
    const answers = kind === 'spy' || chain.some(isAnswer)
    return answers && contains(test.getSourceFile(), node) && node.end < test.pos && !servesThisTest
  }
  return movesOf(drafts.flatMap(({ regions }) => regions))
    .flatMap((move) => move.sites.filter(isOfEarlierTest).map((site) => ({ site, move })))
    .sort((a, b) => a.site.node.pos - b.site.node.pos)
}

/** The names of the functions of production code in which some `path:line:column` lie. */
function functionsAt(places: readonly string[]): Set<string | undefined> {
  const sources = new Map<string, ts.SourceFile>()
  const names = places.flatMap((place) => {
    const [, path = '', line, column] = /^(.*):(\d+):(\d+)$/.exec(place) ?? []
    const source =
      sources.get(path) ?? ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)
    sources.set(path, source)
    const position = (source.getLineStarts()[Number(line) - 1] ?? 0) + Number(column) - 1
    const fn = ts.findAncestor(nodeAt(source, position), ts.isFunctionLike)
    return (fn && nameText(ts.getNameOfDeclaration(fn))) ?? []
  })
  return new Set(names)
}
