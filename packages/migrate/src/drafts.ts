// The new text of every file, as one round of a migration has drafted it.
import type { Suite } from './analysis/suite.js'
import type { TestFile } from './analysis/test-file.js'
import type { Offer, Region } from './rules/writing.js'
import type { NewText } from './text/apply.js'

export interface Draft {
  readonly file: TestFile
  /** Nothing, if the file stays as it is. */
  readonly changed: NewText | undefined
  readonly offers: readonly Offer[]
  readonly regions: readonly Region[]
}

/** The draft of a file, and then those of the helpers that it imports. */
export type DraftWithHelpers = readonly [Draft, ...Draft[]]

export class Drafts {
  constructor(
    private readonly suite: Suite,
    private readonly all: readonly Draft[],
  ) {}

  get changed(): Map<TestFile, NewText> {
    return new Map(this.all.flatMap(({ file, changed }) => (changed ? [[file, changed]] : [])))
  }

  withHelpers(file: TestFile): DraftWithHelpers {
    const draftOf = (wanted: TestFile): Draft => this.all.find((draft) => draft.file === wanted) as Draft
    return [draftOf(file), ...this.suite.helpersOf(file).map(draftOf)]
  }

  /** The new texts of a file and of its helpers as one text, or nothing if they all stay as they are. */
  versionOf(file: TestFile): string | undefined {
    const texts = this.withHelpers(file).map(({ changed }) => changed?.text)
    return texts.some((text) => text !== undefined) ? texts.join('\0') : undefined
  }

  /** The files whose version is new, and not the one that `accepted` has for them. */
  unjudged(accepted: ReadonlyMap<TestFile, string>): TestFile[] {
    return this.suite.files.filter((file) => ![undefined, accepted.get(file)].includes(this.versionOf(file)))
  }
}
