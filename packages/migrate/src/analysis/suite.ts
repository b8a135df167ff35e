// Groups the doubles of a suite with their uses. A group is a move: it is made whole, or not at all.
import type ts from 'typescript'
import type { Reason } from '../reason.js'
import { Flow, type Resolve } from './flow.js'
import { findSites, type Double, type Sites, type Use } from './sites.js'
import { accessOn } from './syntax.js'
import type { TestFile } from './test-file.js'
import { ANY_MEMBER, RESULT, Value } from './values.js'

export class Move {
  readonly doubles: Double[] = []
  readonly uses: Use[] = []
  /** The uses that belong here only by their member's name. Only a run can confirm them. */
  readonly guessedUses: Use[] = []
  /** Why the move is not made. */
  left: Reason | undefined

  get sites(): (Double | Use)[] {
    return [...this.doubles, ...this.uses]
  }
}

export interface Modules {
  readonly resolve: Resolve
  hasManualMock(specifier: string, importer: string): boolean
  /** The files of test code that a file imports, at any depth. */
  helpersOf(path: string): readonly string[]
}

export class Suite {
  readonly moves: Move[]
  private readonly flows = new Map<TestFile, Flow>()
  private readonly sites = new Map<TestFile, Sites>()
  private readonly moveOfSite = new Map<Double | Use, Move>()
  private readonly owners = new Map<Value, Double[]>()
  private readonly filesRunWith = new Map<TestFile, Set<TestFile>>()
  private readonly helpers = new Map<TestFile, TestFile[]>()

  constructor(
    readonly files: readonly TestFile[],
    private readonly modules: Modules,
  ) {
    const exports = new Map(files.map(({ path }) => [path, new Value()]))
    for (const file of files) {
      const flow = new Flow(file, modules.resolve, (path) => exports.get(path))
      flow.trace()
      this.flows.set(file, flow)
      this.sites.set(file, findSites(flow, modules.hasManualMock))
    }
    while ([...this.flows.values()].filter((flow) => flow.passArguments()).length > 0);
    const all = [...this.sites.values()]
    const doubles = all.flatMap((sites) => sites.doubles)
    const uses = all.flatMap((sites) => sites.uses)
    this.shareSurroundingsWithHelpers()
    this.joinMembersUsedByAnyName(uses)
    this.findOwners(doubles)
    this.group(doubles, uses)
    this.moves = [...new Set(this.moveOfSite.values())]
  }

  sitesIn(file: TestFile): Sites {
    return this.sites.get(file) as Sites
  }

  helpersOf(file: TestFile): TestFile[] {
    if (!this.helpers.has(file)) {
      const paths = this.modules.helpersOf(file.path)
      this.helpers.set(
        file,
        this.files.filter(({ path }) => paths.includes(path)),
      )
    }
    return this.helpers.get(file) as TestFile[]
  }

  /** A use has no move if the codemod can't find its double, such as a mock that a setup file makes. */
  moveOf(site: Double | Use): Move | undefined {
    return this.moveOfSite.get(site)
  }

  isMoving(site: Double | Use): boolean {
    const move = this.moveOf(site)
    return move !== undefined && !move.left
  }

  valueOf(node: ts.Node, file: TestFile): Value {
    return (this.flows.get(file) as Flow).valueOf(node)
  }

  /** The moves of the doubles that a value of `file` is or holds. */
  movesIn(value: Value, file: TestFile): Move[] {
    const doubles = [...value.reach((name) => name !== RESULT)].flatMap((member) =>
      this.ownersOf(member, file),
    )
    return [...new Set(doubles.map((double) => this.moveOf(double) as Move))]
  }

  /** Whether a value is or holds doubles, and none of them stays the runner's mock. */
  hasMovedWhole(value: Value, file: TestFile): boolean {
    const moves = this.movesIn(value, file)
    if (moves.length === 0 || moves.some((move) => move.left)) return false
    const members = value.reach((name) => name !== RESULT)
    return !this.sitesIn(file).uses.some((use) => !this.moveOf(use) && members.has(use.value.root))
  }

  /**
   * The doubles that a value of `file` may be, or be a member of. All that a helper returns is one value, but a double
   * that one test file puts into that value never reaches another test file.
   */
  private ownersOf(value: Value, file: TestFile): Double[] {
    if (!this.filesRunWith.has(file)) {
      const runs = this.files.map((each) => [each, ...this.helpersOf(each)])
      this.filesRunWith.set(file, new Set(runs.filter((run) => run.includes(file)).flat()))
    }
    return (this.owners.get(value.root) ?? []).filter((double) =>
      this.filesRunWith.get(file)?.has(double.file),
    )
  }

  /** A helper that programs a mocked module or a global does so for each test file that imports the helper. */
  private shareSurroundingsWithHelpers(): void {
    for (const [file, { surroundings }] of this.flows) {
      for (const helper of this.helpersOf(file)) {
        const { doubles, uses } = this.sitesIn(helper)
        const used = [...doubles, ...uses].map(({ value }) => value)
        for (const [name, member] of (this.flows.get(helper) as Flow).surroundings.members) {
          const reached = member.reach((key) => key !== RESULT)
          if (used.some(({ root }) => reached.has(root))) surroundings.member(name).join(member)
        }
      }
    }
  }

  /** `Object.values(mocks).forEach((mock) => mock.mockReset())` uses every member of `mocks`. */
  private joinMembersUsedByAnyName(uses: readonly Use[]): void {
    const used = new Set(uses.filter(({ kind }) => kind !== 'assertion').map(({ value }) => value.root))
    for (const flow of this.flows.values()) {
      for (const holder of flow.allValues()) {
        const any = holder.members.get(ANY_MEMBER)
        if (any && used.has(any.root)) for (const member of [...holder.members.values()]) any.join(member)
      }
    }
  }

  private findOwners(doubles: readonly Double[]): void {
    const made = new Set(doubles.filter(({ kind }) => kind !== 'spy').map(({ value }) => value.root))
    for (const double of doubles) {
      const isShallow =
        double.file.mockExtendedCall(double.node) === 'mock' && double.node.arguments.length < 2
      const mocked = double.value.reach((name, member, depth) => {
        // The instances of an automocked class are mocks too, unless a stub gives an object of the test's own.
        if (double.kind === 'module') return name !== RESULT || !holdsAny(member, made)
        return double.kind === 'extended' && name !== RESULT && !(isShallow && depth > 1)
      })
      for (const value of mocked) this.owners.set(value, [...(this.owners.get(value) ?? []), double])
    }
  }

  private group(doubles: readonly Double[], uses: readonly Use[]): void {
    for (const double of doubles) this.add(double, new Move())
    for (const spy of doubles.filter(({ kind }) => kind === 'spy'))
      this.unite(this.ownersOf(spy.value, spy.file))
    for (const use of uses) {
      const owners = this.ownersOf(use.value, use.file)
      const isGuessed = owners.length === 0 && use.kind !== 'assertion'
      const move = this.unite(isGuessed ? this.namesakesOf(use) : owners)
      if (move) this.add(use, move)
      if (isGuessed) move?.guessedUses.push(use)
    }
    // A fake numbers its calls apart from the runner's mocks, so the doubles of a file whose order is compared go together.
    for (const [file, { uses }] of this.sites) {
      const ordered = uses.flatMap((use) => orderedBy(use).map((node) => this.valueOf(node, file)))
      this.unite(ordered.flatMap((value) => this.ownersOf(value, file)))
    }
  }

  /** The doubles of the same name, in the file of a use and in its helpers. */
  private namesakesOf({ file, name }: Use): Double[] {
    const doubles = [file, ...this.helpersOf(file)].flatMap((each) => this.sitesIn(each).doubles)
    return doubles.filter((double) => name !== undefined && double.name === name)
  }

  private add(site: Double | Use, move: Move): void {
    if ('subject' in site) move.uses.push(site)
    else move.doubles.push(site)
    this.moveOfSite.set(site, move)
  }

  /** Makes one move of those of the doubles. */
  private unite(doubles: readonly Double[]): Move | undefined {
    const [kept, ...others] = new Set(doubles.map((double) => this.moveOf(double) as Move))
    for (const other of others) {
      for (const site of other.sites) this.add(site, kept as Move)
      kept?.guessedUses.push(...other.guessedUses)
    }
    return kept
  }
}

function holdsAny(holder: Value, values: ReadonlySet<Value>): boolean {
  return [...holder.reach((name) => name !== RESULT)].some((member) => values.has(member))
}

/** The mocks whose order of calls a use compares. */
function orderedBy({ kind, node, subject }: Use): ts.Expression[] {
  if (kind === 'record') return accessOn(node)?.name.text === 'invocationCallOrder' ? [subject] : []
  if (kind !== 'assertion') return []
  const { expression, arguments: others } = node as ts.CallExpression
  return /Called(Before|After)$/.test(expression.getText()) ? [subject, ...others.slice(0, 1)] : []
}
