// What tests claimed and showed, as plain data. Signatures are text, in full detail.
import { Object } from '../../base/built-ins.js'

export interface Entry {
  /** A signature. A declared or stipulated entry may hold free text instead. */
  readonly text: string
  /** The `file:line` of the stub, the `witness` or the declaration. */
  readonly at: string
  /** Where the test made the call, unless its stub is in that test: `file:line`, or only its file. */
  readonly test?: string | undefined
}

interface OfClass extends Entry {
  /** A digest of the names of the class's methods. */
  readonly class?: string | undefined
}

/** A call with its values, and the digest of each value by its path. */
export interface ExactCall {
  readonly call: string
  readonly digests: Readonly<Record<string, string>>
}

/** A claim: what a double did in a test that passed. The stored formats call claims assumptions. */
export interface Assumption extends OfClass {
  /** Set for an `.exact()` stub. If its answer is an Observable, `emission` is the call with what that emitted. */
  readonly exact?: (ExactCall & { readonly emission?: ExactCall | undefined }) | undefined
  /** Set for a named function fake, whose claim counts only once something witnesses its name. */
  readonly ifWitnessed?: true | undefined
}

/** What a witnessed real object did in a test that passed. */
export interface Evidence extends OfClass {
  /** One sample for each distinct call: the digests of its values, joined by spaces. */
  readonly samples: readonly string[]
  /** The class that played the subject, where that has another name. */
  readonly by?: string | undefined
}

export interface ContractRecords {
  readonly assumptions: readonly Assumption[]
  readonly evidence: readonly Evidence[]
  readonly declared: readonly Entry[]
  readonly stipulated: readonly Entry[]
}

const SECTIONS = ['assumptions', 'evidence', 'declared', 'stipulated'] as const

export type Section = (typeof SECTIONS)[number]

export function recordsOf(entriesOf: (section: Section) => readonly Entry[]): ContractRecords {
  const sections = SECTIONS.map((section) => [section, entriesOf(section)])
  return Object.fromEntries(sections) as ContractRecords
}
