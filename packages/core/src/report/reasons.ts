// The reasons why a run is partial. Contract files and Vitest's blob reports store these texts, so they don't change.

/** The user asked for a part of the run. Such a run says so, and doesn't fail on contracts. */
export const Narrowed = {
  watchMode: 'watch mode',
  nameFilter: 'a filter on names',
  filesLeftOut: 'not all test files',
} as const

/** The run can't show that it saw all that it was asked to. Such a run passes no gate. */
export const Fault = {
  filesNotListed: 'the test files could not be listed',
  fileNotLoaded: 'a test file could not run',
  fileUnfinished: 'a test file did not finish',
  errorOutsideTests: 'an error outside the tests',
  only: '.only skipped tests',
  recordsLost: "a test file's records are missing or damaged",
  stoppedEarly: 'stopped early',
  runUnfinished: 'the run did not finish',
  noClaims: 'no claim was recorded',
} as const

/** This reason is of neither kind, since a package may rightly have no tests. */
export const NO_TEST_RAN = 'no test ran'

export function isNarrowing(reason: string): boolean {
  return Object.values<string>(Narrowed).includes(reason)
}

export function isFault(reason: string): boolean {
  return Object.values<string>(Fault).includes(reason)
}
