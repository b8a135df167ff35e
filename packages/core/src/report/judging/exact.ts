// Checks the values of `.exact()` stubs. Such a stub needs one real call with its shapes and all of its values.
import { append } from '../../contracts/signatures/lists.js'
import type { Signature } from '../../contracts/signatures/signature.js'
import { CallPool } from './call-pool.js'
import { getOrCreate, type SeenCall } from './shape-pool.js'

const MAX_PATHS = 3

/** At most this many samples are searched for the call that is most like the stub's. */
const MAX_SIMILAR = 50

/** The digests of the values of one real call. */
interface Sample {
  readonly digests: ReadonlySet<string>
  readonly call: SeenCall
}

interface UnseenValues {
  /** Whether a real call had the stub's arguments, and gave another answer. */
  readonly contradicts: boolean
  readonly difference: string
  readonly call: SeenCall
}

export class SampleIndex {
  readonly #calls: readonly SeenCall[]
  readonly #all: Sample[] = []
  readonly #byDigest = new Map<string, Sample[]>()
  readonly #pools = new Map<SeenCall, CallPool>()

  constructor(calls: readonly SeenCall[]) {
    this.#calls = calls
    for (const call of calls) {
      for (const text of [...new Set(call.entries.flatMap(({ samples }) => samples))].sort()) {
        const sample = { digests: new Set(text.split(' ')), call }
        this.#all.push(sample)
        for (const digest of sample.digests) append(this.#byDigest, digest, sample)
      }
    }
  }

  /** How the stub's values differ from the nearest real call's, or undefined if one call had them all. */
  unseenValues(claim: Signature, digests: Readonly<Record<string, string>>): UnseenValues | undefined {
    const paths = Object.keys(digests)
    if (paths.length === 0) return undefined
    const lacking = (sample: Sample | undefined, among = paths): string[] =>
      among.filter((path) => !sample?.digests.has(digests[path] as string))
    // A sample with all of the values has the rarest one, so only the samples with that value need a look.
    const candidatesFor = (among: readonly string[]): readonly Sample[] =>
      among
        .map((path) => this.#byDigest.get(digests[path] as string) ?? [])
        .reduce((fewest, samples) => (samples.length < fewest.length ? samples : fewest), this.#all)
    const fits = ({ call }: Sample): boolean => {
      const pool = getOrCreate(this.#pools, call, () => new CallPool([call]))
      return pool.compareArguments(claim).length + pool.compareOutcome(claim.ending).length === 0
    }
    if (candidatesFor(paths).some((sample) => lacking(sample).length === 0 && fits(sample))) return undefined

    const ofArguments = paths.filter((path) => path.startsWith('argument '))
    const sameArguments = candidatesFor(ofArguments)
      .slice(0, MAX_SIMILAR)
      .filter((sample) => lacking(sample, ofArguments).length === 0)
    const [nearest] = (sameArguments.length > 0 ? sameArguments : this.#all.slice(0, MAX_SIMILAR))
      .filter(fits)
      .sort((a, b) => lacking(a).length - lacking(b).length)
    const unseen = lacking(nearest)
    const more = unseen.length > MAX_PATHS ? ` and ${unseen.length - MAX_PATHS} more` : ''
    return {
      contradicts: sameArguments.length > 0,
      difference: `the shapes fit, but the values differ at ${unseen.slice(0, MAX_PATHS).join(', ')}${more}`,
      call: nearest?.call ?? sameArguments[0]?.call ?? (this.#calls[0] as SeenCall),
    }
  }
}
