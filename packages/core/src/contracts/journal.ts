// Keeps the entries of one test file until it is known which of its tests passed.
import { framesOf } from '../errors/site.js'
import type { Site, Test } from '../state/model.js'
import { ledgerOf, type Assumption, type Evidence, type Ledger, type Section } from './ledger.js'
import type { Owners } from './owners.js'

const MAX_SAMPLES = 1000

export interface Note extends Omit<Assumption, 'at'> {
  readonly section: Section
  readonly site: Site | undefined
  readonly sample?: string | undefined
}

/** `path:line:column`, as the stack has it. */
function placeOf(site: Site | undefined): string {
  const frame = (site && framesOf(site)[0]?.trim()) ?? ''
  return /^at (?:.*? \((.*)\)|(.*))$|@(.*)$/.exec(frame)?.slice(1).find(Boolean) ?? ''
}

export class Journal {
  /** Equal notes of one test are kept once, so that a loop costs no memory. */
  readonly #notes = new Map<Test | Owners, Map<Site | undefined, Map<string, Note>>>()

  /** With no owners, the note counts whatever becomes of the tests. */
  add(owners: Owners, note: Note): void {
    const owner = owners.length === 1 ? (owners[0] as Test) : owners
    const bySite = this.#notes.get(owner) ?? new Map<Site | undefined, Map<string, Note>>()
    const notes = bySite.get(note.site) ?? new Map<string, Note>()
    const key = `${note.section} ${note.text} `
    const values = note.exact?.call ?? (notes.size < MAX_SAMPLES ? note.sample : undefined)
    if (values || !notes.has(key)) notes.set(key + (values ?? ''), note)
    this.#notes.set(owner, bySite.set(note.site, notes))
  }

  /** Where the owner is uncertain, a claim counts if any may have made it, and evidence only if all passed. */
  *#counted(passed: ReadonlySet<Test>): Iterable<Note> {
    for (const [owner, bySite] of this.#notes) {
      const verdicts = ('span' in owner ? [owner] : owner).map((test) => passed.has(test))
      const isSure = verdicts.every(Boolean)
      for (const notes of isSure || verdicts.includes(true) ? bySite.values() : []) {
        for (const note of notes.values()) {
          if (isSure || note.section === 'assumptions' || note.section === 'stipulated') yield note
        }
      }
    }
  }

  close(passed: ReadonlySet<Test>): Ledger {
    const places = new Map<Site | undefined, string>()
    const entries = new Map<string, { section: Section; entry: Assumption; samples: Set<string> }>()
    for (const { section, site, sample, text, class: outline, exact } of this.#counted(passed)) {
      const at = places.get(site) ?? placeOf(site)
      places.set(site, at)
      const key = [section, text, outline, exact?.call, section === 'evidence' ? '' : at].join('\n')
      const known = entries.get(key) ?? {
        section,
        entry: { text, at, class: outline, exact },
        samples: new Set(),
      }
      if (sample) known.samples.add(sample)
      entries.set(key, known)
    }
    return ledgerOf((wanted) =>
      [...entries.values()]
        .filter(({ section }) => section === wanted)
        .map(({ entry, samples }): Assumption | Evidence =>
          wanted === 'evidence' ? { ...entry, samples: [...samples] } : entry,
        ),
    )
  }
}
