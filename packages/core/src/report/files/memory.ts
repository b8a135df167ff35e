// Estimates the memory that stored files need. Node can't catch a full heap, so a file that won't fit is refused first.
import { getHeapStatistics } from 'node:v8'
import { UsageError } from '../../base/errors.js'
import type { Assumption, ContractRecords } from '../../contracts/signatures/records.js'

export const MEGABYTE = 2 ** 20

/** What Node and our own code take of the heap. */
const RESERVED_BYTES = 12 * MEGABYTE

/** The bytes of heap that each of these takes while files are read and judged, measured in Node 20 and rounded up. */
export const BYTES_PER = {
  /** A string, a bracket, a colon or a comma of the JSON. */
  jsonToken: 60,
  /** A claim, with its verdict and its finding. */
  claim: 3000,
  /** A character of a claim, which its finding repeats in several forms. */
  claimCharacter: 6,
  /** A character of the signature that is being parsed. */
  parsedCharacter: 40,
  /** A type in a claim's parsed signature, with the discrepancy that it may lead to. */
  claimedType: 2000,
  /** A type in a real call's parsed signature, with its place in a pool. */
  realType: 600,
  /** A character of the samples that are indexed for an `.exact()` stub. */
  sampleCharacter: 30,
} as const

/** Counts the marks that begin another type in a signature, without parsing it. */
function countTypes(signature: string): number {
  const mark = /[(,;|&[<{>]/g
  let count = 0
  while (mark.test(signature)) count++
  return count
}

/** The beginning of a signature, which names its member. */
function memberPrefixOf(signature: string): string {
  return signature.slice(0, signature.search(/[(=]|$/))
}

/** `heap_size_limit` includes the young generation, which can't hold lasting data, so Node's flag says more if given. */
function heapLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ')
  const megabytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]
  return Math.min(getHeapStatistics().heap_size_limit, Number(megabytes) * MEGABYTE || Infinity)
}

/** The heap that is left for the files that are read together. */
export class MemoryBudget {
  readonly #limit = heapLimit()
  #taken = RESERVED_BYTES
  /** What each member needs while it is judged. Members are judged one by one, so only the largest counts. */
  readonly #perMember = new Map<string, number>()
  #largestMember = 0

  fits(bytes: number): boolean {
    return this.#taken + bytes <= this.#limit
  }

  #check(bytes: number): void {
    if (this.fits(bytes)) return
    const suggested = Math.ceil(Math.max(this.#limit * 4, this.#taken + bytes) / MEGABYTE)
    throw new UsageError(
      `it is too large for Node's heap of ${Math.round(this.#limit / MEGABYTE)} MB. ` +
        `Raise that limit, as with NODE_OPTIONS=--max-old-space-size=${suggested}.`,
    )
  }

  /** Counts memory that is needed until the report is written, and refuses if it doesn't fit. */
  take(bytes: number): void {
    this.#check(bytes)
    this.#taken += bytes
  }

  #takeForMember(signature: string, bytes: number): void {
    const member = memberPrefixOf(signature)
    const total = (this.#perMember.get(member) ?? 0) + bytes
    this.#perMember.set(member, total)
    this.take(Math.max(0, total - this.#largestMember))
    this.#largestMember = Math.max(this.#largestMember, total)
  }

  /** Counts the memory that it takes to judge the records of one file. */
  takeForJudging({ assumptions, evidence, declared, stipulated }: ContractRecords): void {
    const claims: Assumption[] = [...assumptions, ...declared, ...stipulated]
    for (const text of new Set(claims.map(({ text, exact }) => text + (exact?.call ?? '')))) {
      this.take(BYTES_PER.claim + text.length * BYTES_PER.claimCharacter)
      this.#takeForMember(text, countTypes(text) * BYTES_PER.claimedType)
    }
    const withExactStubs = new Set(
      claims.filter(({ exact }) => exact).map(({ text }) => memberPrefixOf(text)),
    )
    for (const { text, samples } of evidence) {
      const indexed = withExactStubs.has(memberPrefixOf(text))
        ? samples.reduce((sum, one) => sum + one.length, 0)
        : 0
      this.#takeForMember(text, countTypes(text) * BYTES_PER.realType + indexed * BYTES_PER.sampleCharacter)
    }
    for (const { text } of [...claims, ...evidence]) this.#check(text.length * BYTES_PER.parsedCharacter)
  }
}
