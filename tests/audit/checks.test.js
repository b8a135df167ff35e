// Each check, on its project in `fixtures`: it finds the marked faults, and none of their innocent look-alikes.
import { readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { repository, runners } from '../support/project.js'
import { auditedProject, fixtures, found, inFamily, marked } from './support.js'

const FOLDERS = readdirSync(`${repository}/tests/audit/fixtures`)

describe.each(runners)('in $name', (runner) => {
  let report
  beforeAll(async () => {
    // The library is a link to the workspace's copy, which would import the workspace's Vitest.
    const config =
      runner.family === 'vitest' ? { server: { deps: { inline: ['vitest-mock-extended'] } } } : {}
    const project = auditedProject(runner, fixtures(), config)
    report = await project.report().finally(project.remove)
  })

  test('every test passes, and the audit exits with 1', () => {
    expect(report.summary).toMatchObject({
      files: { broken: 0 },
      tests: { leftOut: 0, skipped: 0 },
      notes: [],
    })
    expect(report.code).toBe(1)
  })

  test.each(FOLDERS)('%s', (folder) => {
    const expected = marked(inFamily(runner.family, fixtures([folder])))
    expect(expected).not.toEqual([])
    expect(found(report).filter((finding) => finding.startsWith(`${folder}/`))).toEqual(expected)
  })

  test('each finding says what is wrong, where it shows, and what to do', async () => {
    const findings = report.output
      .split('\n\n')
      .filter((part) => !/^\S*(\.vitest\.|kinds\/)|Audited/.test(part))
    await expect(findings.join('\n\n').replace(/^.*…\n/gm, '')).toMatchFileSnapshot('findings.txt')
  })
})
