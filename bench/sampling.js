export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The nanoseconds that `work` takes. */
export function time(work) {
  const start = process.hrtime.bigint()
  work()
  return Number(process.hrtime.bigint() - start)
}

/**
 * Measures each subject once in every round, and gives each one's results in the order of the rounds. The order is
 * reversed from one round to the next, so that a drift in the machine's speed favours none.
 */
export function inRounds(rounds, subjects, measure) {
  const results = new Map(subjects.map((subject) => [subject, []]))
  for (let round = 0; round < rounds; round++) {
    for (const subject of round % 2 ? subjects.toReversed() : subjects)
      results.get(subject).push(measure(subject))
  }
  return results
}
