// Keeps the records of one test file until it is known which of its tests passed.
import { Map, Object, Set } from '../../base/built-ins.js'
import type { Site } from '../../base/stacks.js'
import type { Test } from '../../state/test-types.js'
import type { Owners } from '../declaring/contract-listener.js'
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
  /** Where the stub, the fake or the witness was written. */
  readonly site: Site | undefined
  readonly line?: CallLine | undefined
  readonly sample?: string | undefined
}

interface OwnedRecord {
  readonly owners: Owners
  readonly record: PendingRecord
}

/** A key that is equal for equal records. It holds the digests too, since the printed call shortens long values. */
function recordKey({ section, text, class: digest, by, ifWitnessed, exact }: PendingRecord): string {
  const call = exact?.emission ?? exact
  const values = call ? [call.call, ...Object.values(call.digests)].join() : ''
  return `${section}\n${text}\n${digest}\n${by}\n${ifWitnessed}\n${values}`
}

/** Drops each test's repeated records, and its samples beyond `MAX_SAMPLES` from one place. */
function withoutRepeats(records: readonly OwnedRecord[]): OwnedRecord[] {
  const byOwner = new Map<Test | Owners, Map<Site | undefined, Set<string>>>()
  return records.filter(({ owners, record }) => {
    const { site, sample = '' } = record
    const owner = owners.length === 1 ? (owners[0] as Test) : owners
    const bySite = byOwner.get(owner) ?? new Map<Site | undefined, Set<string>>()
    const seen = bySite.get(site) ?? new Set<string>()
    byOwner.set(owner, bySite.set(site, seen))
    const key = recordKey(record) + (seen.size < MAX_SAMPLES ? sample : '')
    return !seen.has(key) && seen.add(key)
  })
}

/**
 * Whether the record counts. With several possible owners, a claim needs one of them to pass, and evidence needs all.
 */
function isFromPassedTest({ owners, record: { section } }: OwnedRecord, passed: ReadonlySet<Test>): boolean {
  const passes = owners.filter((test) => passed.has(test)).length
  return passes === owners.length || (passes > 0 && (section === 'assumptions' || section === 'stipulated'))
}

interface KeptRecord {
  readonly record: PendingRecord
  readonly test: Site | undefined
  samples: Set<string> | undefined
}

/** Equal evidence keeps its first place. Any other record is kept once for each place. */
function onePerPlace(records: readonly OwnedRecord[]): KeptRecord[] {
  const byKey = new Map<string, KeptRecord>()
  for (const { record } of records) {
    const { section, site, sample, line } = record
    const key = recordKey(record) + (section === 'evidence' || !site ? '' : unmappedPlaceOf(site))
    let kept = byKey.get(key)
    if (!kept) byKey.set(key, (kept = { record, test: siteOfLine(line), samples: undefined }))
    if (sample) (kept.samples ??= new Set()).add(sample)
  }
  return [...byKey.values()]
}

function entryOf(kept: KeptRecord, places: ReadonlyMap<Site, string>): Assumption | Evidence {
  const { section, text, site, class: digest, by, exact, ifWitnessed } = kept.record
  const test = (kept.test && places.get(kept.test)) || undefined
  const at = (site ? places.get(site) : test) ?? ''
  return section === 'evidence'
    ? { text, at, test, class: digest, by, samples: [...(kept.samples ?? [])] }
    : { text, at, test, class: digest, exact, ifWitnessed }
}

export class PendingRecords {
  #records: OwnedRecord[] = []
  /** Repeats are dropped whenever the records reach this number, so that a loop costs no memory. */
  #compactAt = MAX_SAMPLES

  /** Adds a record. One with no owners counts whichever tests pass. */
  add(owners: Owners, record: PendingRecord): void {
    if (this.#records.push({ owners, record }) < this.#compactAt) return
    this.#records = withoutRepeats(this.#records)
    this.#compactAt = MAX_SAMPLES + 2 * this.#records.length
  }

  close(passed: ReadonlySet<Test>): ContractRecords {
    const all = this.#compactAt > MAX_SAMPLES ? withoutRepeats(this.#records) : this.#records
    const kept = onePerPlace(all.filter((owned) => isFromPassedTest(owned, passed)))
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
