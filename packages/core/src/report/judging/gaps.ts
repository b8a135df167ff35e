// The parts of a claim that no real call backs. One optional field leaves an answer unverified, and an empty array
// says nothing of its items, yet the rest of such a claim can drift like any other.

/** A difference, by its place. */
export interface Gap {
  /** As `placeInCall` gives it. */
  readonly place: string
  readonly difference: string
}

export const ANSWER = 'answer'

/** As the baseline has it: `answer.tags[]`, `argument 2.to`. */
export function placeInCall(argument: number | undefined, path: string): string {
  return (argument ? `argument ${argument}` : ANSWER) + (/^(?:\[|$)/.test(path) ? path : `.${path}`)
}

export function isInAnswer(place: string): boolean {
  return place.startsWith(ANSWER)
}

/** The first that is neither at one of the known places nor inside it. */
export function newGap(gaps: readonly Gap[], known: ReadonlySet<string>): Gap | undefined {
  const isKnown = (place: string): boolean =>
    [...place.matchAll(/[.[]|$/g)].some(({ index }) => known.has(place.slice(0, index)))
  return gaps.find(({ place }) => !isKnown(place))
}
