// Keeps the records of one test file until it is known which of its tests passed.
import type { Site } from '../../base/site.js'
import type { Test } from '../../lifecycle/timeline.js'
import type { Owners } from '../declaring/owners.js'
import {
  recordsOf,
  type Assumption,
  type ContractRecords,
  type Evidence,
  type Section,
} from '../signatures/records.js'
import type { CallStack } from './call-stacks.js'
import { placeOf, placesInTest } from './places.js'

const MAX_SAMPLES = 1000

export interface PendingRecord
  extends Pick<Assumption, 'text' | 'class' | 'exact' | 'ifWitnessed'>, Pick<Evidence, 'by'> {
  readonly section: Section
  /** Of the stub, the fake or the witness. */
  readonly site: Site | undefined
  readonly stack?: CallStack | undefined
  readonly sample?: string | undefined
}

interface Owned {
  readonly owners: Owners
  readonly record: PendingRecord
}

/** The text of a call may leave out where its long values differ. */
function keyOf({ section, text, class: digest, by, ifWitnessed, exact }: PendingRecord): string {
  const values = exact ? [exact.call, ...Object.values(exact.digests)].join() : ''
  return `${section}\n${text}\n${digest}\n${by}\n${ifWitnessed}\n${values}`
}

/** Reading a stack takes time, so each is read once. */
function once<T>(read: (site: Site) => T): (site: Site) => T {
  const known = new Map<Site, T>()
  return (site) => (known.has(site) ? known : known.set(site, read(site))).get(site) as T
}

function placeOfTest(
  { own, ofTest }: CallStack,
  placeIn: (site: Site) => string | undefined,
): string | undefined {
  const site = [own, ...ofTest].find(placeIn)
  return site && placeIn(site)
}

/** Keeps equal records of one test once, and only so many values from one place. */
function withoutRepeats(records: readonly Owned[]): Owned[] {
  const byOwner = new Map<Test | Owners, Map<Site | undefined, Set<string>>>()
  return records.filter(({ owners, record }) => {
    const { site, sample = '' } = record
    const owner = owners.length === 1 ? (owners[0] as Test) : owners
    const bySite = byOwner.get(owner) ?? new Map<Site | undefined, Set<string>>()
    const seen = bySite.get(site) ?? new Set<string>()
    byOwner.set(owner, bySite.set(site, seen))
    const key = keyOf(record) + (seen.size < MAX_SAMPLES ? sample : '')
    return !seen.has(key) && seen.add(key)
  })
}

/** Where the owner is uncertain, a claim counts if any may have made it, and evidence only if all passed. */
function counts({ owners, record: { section } }: Owned, passed: ReadonlySet<Test>): boolean {
  const passes = owners.filter((test) => passed.has(test)).length
  return passes === owners.length || (passes > 0 && (section === 'assumptions' || section === 'stipulated'))
}

export class PendingRecords {
  #records: Owned[] = []
  /** Repeats are dropped whenever the records reach this number, so that a loop costs no memory. */
  #room = MAX_SAMPLES

  /** With no owners, the record counts whatever becomes of the tests. */
  add(owners: Owners, record: PendingRecord): void {
    if (this.#records.push({ owners, record }) < this.#room) return
    this.#records = withoutRepeats(this.#records)
    this.#room = MAX_SAMPLES + 2 * this.#records.length
  }

  close(passed: ReadonlySet<Test>, testFile: string | undefined): ContractRecords {
    const placeOfSite = once(placeOf)
    const placeInTest = testFile && once(placesInTest(testFile))
    const kept = new Map<string, { record: PendingRecord; samples: Set<string> }>()
    for (const owned of this.#room > MAX_SAMPLES ? withoutRepeats(this.#records) : this.#records) {
      if (!counts(owned, passed)) continue
      const { record } = owned
      const { section, site, sample } = record
      // Equal evidence keeps its first place, and the stacks of the others are never read.
      const key = keyOf(record) + (section === 'evidence' || !site ? '' : placeOfSite(site))
      if (!kept.has(key)) kept.set(key, { record, samples: new Set() })
      if (sample) kept.get(key)?.samples.add(sample)
    }
    return recordsOf((section) =>
      [...kept.values()]
        .filter(({ record }) => record.section === section)
        .map(({ record, samples }): Assumption | Evidence => {
          const { text, site, stack, exact, by, ifWitnessed } = record
          const test = (stack && placeInTest && placeOfTest(stack, placeInTest)) || undefined
          const entry = { text, at: site ? placeOfSite(site) : (test ?? ''), test, class: record.class }
          return section === 'evidence'
            ? { ...entry, by, samples: [...samples] }
            : { ...entry, exact, ifWitnessed }
        }),
    )
  }
}
