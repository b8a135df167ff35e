// Narrows a confirming run of Jest to its files, whichever paths the user has given.
import { plan } from '../run-directory.js'

function filter(paths: readonly string[]): { filtered: unknown[] } {
  const kept = paths.filter((path) => plan?.testsToSkip?.[path])
  return { filtered: plan?.runnerMajor === 29 ? kept.map((test) => ({ test })) : kept }
}

// Jest calls what `require` gives it.
module.exports = filter
