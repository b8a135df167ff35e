// The findings that a team has accepted. An entry has no line number, so it survives moved lines.
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { CannotRun } from '../../commands/src/cannot-run.js'
import { pathFrom } from '../../commands/src/project.js'
import type { ReportedFinding } from './report/report.js'

const FORMAT = 'truefake-audit-baseline'
const VERSION = 1
const FIELDS = ['file', 'check', 'subject', 'testFile', 'test'] as const
const REMEDY = 'Restore it from version control, or delete it and write it anew with --accept.'

/** `testFile` and `test` name the first test that the finding touches. They are empty if it touches none. */
export type Entry = Readonly<Record<(typeof FIELDS)[number], string>>

export function entryOf({ at, check, subject, tests: [test] }: ReportedFinding, root: string): Entry {
  return {
    file: pathFrom(root, at.file),
    check,
    subject,
    testFile: test ? pathFrom(root, test.file) : '',
    test: test?.name ?? '',
  }
}

/** Each entry covers one finding. Among findings that are alike, it covers the one of its own test first. */
export function compare(
  findings: readonly ReportedFinding[],
  baseline: readonly Entry[],
  root: string,
): { newFindings: ReportedFinding[]; unusedEntries: Entry[] } {
  const unusedEntries = [...baseline]
  let newFindings = [...findings]
  for (const fields of [FIELDS, FIELDS.slice(0, 3)]) {
    newFindings = newFindings.filter((finding) => {
      const entry = entryOf(finding, root)
      const index = unusedEntries.findIndex((other) => fields.every((field) => other[field] === entry[field]))
      if (index >= 0) unusedEntries.splice(index, 1)
      return index < 0
    })
  }
  return { newFindings, unusedEntries }
}

export function readBaseline(path: string): Entry[] {
  if (!existsSync(path))
    throw new CannotRun(`There is no baseline at ${path}. Write it with --baseline ${path} --accept.`)
  const damaged = (cause: string): CannotRun =>
    new CannotRun(`The baseline ${path} can't be read: ${cause}. ${REMEDY}`)
  let text = ''
  let stored: { format?: unknown; version?: unknown; findings?: unknown } | null
  try {
    text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
    stored = JSON.parse(text) as typeof stored
  } catch (error) {
    if (/^<{7} /m.test(text)) throw damaged('it has the markers of a merge conflict')
    if (!(error instanceof SyntaxError)) throw damaged((error as Error).message)
    throw damaged(text.trim() === '' ? 'it is empty' : `it is not valid JSON in UTF-8 (${error.message})`)
  }

  if (stored?.format !== FORMAT) {
    throw new CannotRun(
      `${path} is not a baseline of the audit: it lacks "format": "${FORMAT}". Give --baseline another path.`,
    )
  }
  if (typeof stored.version === 'number' && stored.version > VERSION) {
    throw new CannotRun(
      `The baseline ${path} has version ${stored.version}, and this release reads version ${VERSION}. Upgrade @truefake/audit.`,
    )
  }
  if (stored.version !== VERSION) throw damaged(`its "version" is not ${VERSION}`)
  if (!Array.isArray(stored.findings)) throw damaged('its "findings" is not a list')
  return stored.findings.map((entry: Partial<Entry> | null, index) => {
    const lacking = FIELDS.find((field) => typeof entry?.[field] !== 'string')
    if (lacking) throw damaged(`finding ${index + 1} has no text for "${lacking}"`)
    return entry as Entry
  })
}

export function writeBaseline(path: string, entries: readonly Entry[]): void {
  const keyOf = (entry: Entry): string => FIELDS.map((field) => entry[field]).join('\0')
  const findings = entries.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))))
  writeWhole(path, `${JSON.stringify({ format: FORMAT, version: VERSION, findings }, undefined, 2)}\n`)
}

/** The file is never half written, and a symbolic link stays one. */
export function writeWhole(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileAtomic.sync(path, text)
  } catch (error) {
    throw new CannotRun(
      `Can't write ${path}: ${(error as Error).message}. Give a path to a file that you may write.`,
    )
  }
}
