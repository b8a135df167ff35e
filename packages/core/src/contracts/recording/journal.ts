// Keeps the entries of one test file until it is known which of its tests passed.
import { framesOf, type Site } from '../../base/site.js'
import type { Test } from '../../lifecycle/timeline.js'
import { ledgerOf, type Assumption, type Evidence, type Ledger, type Section } from '../signatures/ledger.js'
import type { Owners } from './owners.js'

const MAX_SAMPLES = 1000

interface Note extends Omit<Assumption, 'at'> {
  readonly section: Section
  readonly site: Site | undefined
  readonly sample?: string | undefined
}

interface Owned {
  readonly owners: Owners
  readonly note: Note
}

/** The text of a call may leave out where its long values differ. */
function keyOf({ section, text, class: outline, exact }: Note): string {
  return `${section}\n${text}\n${outline}\n${exact ? [exact.call, ...Object.values(exact.digests)].join() : ''}`
}

/** `path:line:column`, as the stack has it. */
function placeOf(site: Site | undefined): string {
  const frame = (site && framesOf(site)[0]?.trim()) ?? ''
  return /^at (?:.*? \((.*)\)|(.*))$|@(.*)$/.exec(frame)?.slice(1).find(Boolean) ?? ''
}

/** Keeps equal notes of one test once, and only so many values from one place. */
function withoutRepeats(notes: readonly Owned[]): Owned[] {
  const byOwner = new Map<Test | Owners, Map<Site | undefined, Set<string>>>()
  return notes.filter(({ owners, note }) => {
    const { site, sample = '' } = note
    const owner = owners.length === 1 ? (owners[0] as Test) : owners
    const bySite = byOwner.get(owner) ?? new Map<Site | undefined, Set<string>>()
    const seen = bySite.get(site) ?? new Set<string>()
    byOwner.set(owner, bySite.set(site, seen))
    const key = keyOf(note) + (seen.size < MAX_SAMPLES ? sample : '')
    return !seen.has(key) && seen.add(key)
  })
}

/** Where the owner is uncertain, a claim counts if any may have made it, and evidence only if all passed. */
function counts({ owners, note: { section } }: Owned, passed: ReadonlySet<Test>): boolean {
  const passes = owners.filter((test) => passed.has(test)).length
  return passes === owners.length || (passes > 0 && (section === 'assumptions' || section === 'stipulated'))
}

export class Journal {
  #notes: Owned[] = []
  /** Repeats are dropped whenever the notes reach this number, so that a loop costs no memory. */
  #room = MAX_SAMPLES

  /** With no owners, the note counts whatever becomes of the tests. */
  add(owners: Owners, note: Note): void {
    if (this.#notes.push({ owners, note }) < this.#room) return
    this.#notes = withoutRepeats(this.#notes)
    this.#room = MAX_SAMPLES + 2 * this.#notes.length
  }

  close(passed: ReadonlySet<Test>): Ledger {
    const places = new Map<Site | undefined, string>()
    const knownPlaceOf = (site: Site | undefined): string => {
      if (!places.has(site)) places.set(site, placeOf(site))
      return places.get(site) as string
    }
    const entries = new Map<string, Assumption & { section: Section; samples?: Set<string> }>()
    for (const owned of this.#room > MAX_SAMPLES ? withoutRepeats(this.#notes) : this.#notes) {
      if (!counts(owned, passed)) continue
      const { note } = owned
      const { section, site, sample, text, exact } = note
      // Equal evidence keeps its first place, and the stacks of the others are never formatted.
      const key = keyOf(note) + (section === 'evidence' ? '' : knownPlaceOf(site))
      let entry = entries.get(key)
      if (!entry)
        entries.set(key, (entry = { section, text, at: knownPlaceOf(site), class: note.class, exact }))
      if (sample) (entry.samples ??= new Set()).add(sample)
    }
    const all = [...entries.values()]
    return ledgerOf((wanted) =>
      all
        .filter(({ section }) => section === wanted)
        .map(({ text, at, class: outline, exact, samples }): Assumption | Evidence =>
          wanted === 'evidence'
            ? { text, at, class: outline, samples: [...(samples ?? [])] }
            : { text, at, class: outline, exact },
        ),
    )
  }
}
