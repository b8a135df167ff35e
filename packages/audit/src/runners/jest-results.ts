/** Takes the place of the project's `testResultsProcessor`, which would write its report into the project. */
export default function keepResults(results: unknown): unknown {
  return results
}
