// What tests claimed and showed, as plain data. Signatures are text, in full detail.

export interface Entry {
  /** A signature or, where one is declared or stipulated, free text. */
  readonly text: string
  /** `file:line` of the stub, the `witness` or the declaration. */
  readonly at: string
  /** Where the test made the call, unless its stub is in that test: `file:line`, or only its file. */
  readonly test?: string | undefined
}

interface OfClass extends Entry {
  /** A digest of the names of the class's methods. */
  readonly class?: string | undefined
}

export interface Assumption extends OfClass {
  /** Of an `.exact()` stub: the call with its values, and the digest of each value by its place. */
  readonly exact?: { readonly call: string; readonly digests: Readonly<Record<string, string>> } | undefined
  /** Of a named function fake, which claims only once something witnesses its name. */
  readonly ifWitnessed?: true | undefined
}

export interface Evidence extends OfClass {
  /** For each call with other values, their digests, joined by spaces. */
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
