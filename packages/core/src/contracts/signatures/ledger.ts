// What tests claimed and showed, as plain data. Signatures are text, in full detail.

export interface Entry {
  /** A signature or, where one is declared or stipulated, free text. */
  readonly text: string
  /** `file:line` */
  readonly at: string
}

interface OfClass extends Entry {
  /** A digest of the names of the class's methods. */
  readonly class?: string | undefined
}

export interface Assumption extends OfClass {
  /** Of an `.exact()` stub: the call with its values, and the digest of each value by its place. */
  readonly exact?: { readonly call: string; readonly digests: Readonly<Record<string, string>> } | undefined
}

export interface Evidence extends OfClass {
  /** For each call with other values, their digests, joined by spaces. */
  readonly samples: readonly string[]
}

export interface Ledger {
  readonly assumptions: readonly Assumption[]
  readonly evidence: readonly Evidence[]
  readonly declared: readonly Entry[]
  readonly stipulated: readonly Entry[]
}

const SECTIONS = ['assumptions', 'evidence', 'declared', 'stipulated'] as const

export type Section = (typeof SECTIONS)[number]

export function ledgerOf(entriesOf: (section: Section) => readonly Entry[]): Ledger {
  return Object.fromEntries(SECTIONS.map((section) => [section, entriesOf(section)])) as unknown as Ledger
}
