// Keeps the records of one test file until it is known which of its tests passed.
import type { Site } from '../../base/stacks.js'
import type { Test } from '../../state/test-types.js'
import type { Owners } from '../declaring/owners.js'
import {
  recordsOf,
  type Assumption,
  type ContractRecords,
  type Evidence,
  type Section,
} from '../signatures/records.js'
import { siteOfLine, type CallLine } from './call-stacks.js'
import { mappedPlacesOf, unmappedPlaceOf } from './places.js'

const MAX_SAMPLES = 1000

export interface PendingRecord
  extends Pick<Assumption, 'text' | 'class' | 'exact' | 'ifWitnessed'>, Pick<Evidence, 'by'> {
  readonly section: Section
  /** Of the stub, the fake or the witness. */
  readonly site: Site | undefined
  readonly line?: CallLine | undefined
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
  if (owners.length === 1) return passed.has(owners[0] as Test)
  const passes = owners.filter((test) => passed.has(test)).length
  return passes === owners.length || (passes > 0 && (section === 'assumptions' || section === 'stipulated'))
}

interface Kept {
  readonly record: PendingRecord
  readonly test: Site | undefined
  samples: Set<string> | undefined
}

/** Equal evidence keeps its first place. Any other record is kept once for each place. */
function onePerPlace(records: readonly Owned[]): Kept[] {
  const byKey = new Map<string, Kept>()
  for (const { record } of records) {
    const { section, site, sample, line } = record
    const key = keyOf(record) + (section === 'evidence' || !site ? '' : unmappedPlaceOf(site))
    let kept = byKey.get(key)
    if (!kept) byKey.set(key, (kept = { record, test: siteOfLine(line), samples: undefined }))
    if (sample) (kept.samples ??= new Set()).add(sample)
  }
  return [...byKey.values()]
}

function entryOf(kept: Kept, places: ReadonlyMap<Site, string>): Assumption | Evidence {
  const { section, text, site, class: digest, by, exact, ifWitnessed } = kept.record
  const test = (kept.test && places.get(kept.test)) || undefined
  const at = (site ? places.get(site) : test) ?? ''
  return section === 'evidence'
    ? { text, at, test, class: digest, by, samples: [...(kept.samples ?? [])] }
    : { text, at, test, class: digest, exact, ifWitnessed }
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

  close(passed: ReadonlySet<Test>): ContractRecords {
    const all = this.#room > MAX_SAMPLES ? withoutRepeats(this.#records) : this.#records
    const kept = onePerPlace(all.filter((owned) => counts(owned, passed)))
    const sites = new Set<Site>()
    for (const { record, test } of kept) {
      if (record.site) sites.add(record.site)
      if (test) sites.add(test)
    }
    const places = mappedPlacesOf(sites)
    const records = recordsOf(() => []) as Record<Section, (Assumption | Evidence)[]>
    for (const each of kept) records[each.record.section].push(entryOf(each, places))
    return records as ContractRecords
  }
}
