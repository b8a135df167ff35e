import { readFileSync } from 'node:fs'

const read = readFileSync
const MOCK_CALL =
  /\.(?:mock|doMock|unstable_mockModule)\s*(?:<[^(]*(?:\([^)]*\))?>)?\(\s*(?:import\(\s*)?(['"`])(.+?)\1/g

/** The paths that a file may mock, for its runner to resolve. The check reads the syntax, so a path too many is harmless. */
export function mockedPathsIn(file: string): string[] {
  return [...new Set([...read(file, 'utf8').matchAll(MOCK_CALL)].map((match) => match[2] as string))]
}
