import { readFileSync } from 'node:fs'

/** Written by the reporter. It stays as it is, because every later release must open it. */
export const SAMPLE = readFileSync(new URL('version-1.json', import.meta.url), 'utf8')
