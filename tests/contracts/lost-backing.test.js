// A claim that was backed, by real calls or by a fulfills, can't lose that backing without drift.
import { checkContracts, readBaseline, readContracts } from '@truefake/core/node'
import fc from 'fast-check'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BASELINE, reportedProject } from './support.js'

const baseline = 'base.json'

/** Accepts the run `before`, and gives a function that lists the findings of any run against that baseline. */
function accept(before, project = reportedProject()) {
  project.run(before, { baseline, accept: true })
  return (run) => {
    project.run(run, { output: 'out' })
    return checkContracts(readContracts([join(project.root, 'out')]), {
      baseline: readBaseline(join(project.root, baseline)),
    }).findings
  }
}

const driftIn = (findings) =>
  findings.filter(({ drift }) => drift).map(({ change, signature }) => `${change}: ${signature}`)

describe('removing a fulfills', () => {
  const LONG = `GET /${'orders/'.repeat(30)}`

  test.each([
    ['a stipulated text', { stipulated: ['GET /orders'] }, 'GET /orders'],
    ['a long stipulated text', { stipulated: [LONG] }, LONG],
    ['a stipulated signature', { stipulated: ['S#m()=>unknown'] }, 'S#m()=>unknown'],
    ["a stub's claim", { claims: ['S#m()=>null'] }, 'S#m()=>null'],
    ['an untested case', { claims: ['S#m() throws Error'], evidence: ['S#m()=>null'] }, 'S#m() throws Error'],
    [
      'a claim whose parameter takes any type',
      { claims: ['S#m(string)', 'S#m(number)'], evidence: ['S#m(boolean)'] },
      'S#m(string)',
    ],
    ["a function fake's claim", { claims: [{ text: 'load#()=>null', ifWitnessed: true }] }, 'load#()=>null'],
  ])('that backed %s is drift', (_, run, text) => {
    const before = { ...run, declared: [text] }
    const findingsOf = accept(before)
    expect([driftIn(findingsOf(before)), driftIn(findingsOf(run))]).toEqual([[], [`was declared: ${text}`]])
  })

  test.each([
    ['together with what it backed', { stipulated: ['GET /orders'], declared: ['GET /orders'] }, {}],
    [
      'once a real call backs the claim',
      { claims: ['S#m()'], declared: ['S#m()'] },
      { claims: ['S#m()'], evidence: ['S#m()'] },
    ],
    [
      'that hid an accepted mismatch',
      { claims: ['S#m()=>number'], evidence: ['S#m()=>string'], declared: ['S#m()=>number'] },
      { claims: ['S#m()=>number'], evidence: ['S#m()=>string'] },
    ],
  ])('%s is no drift', (_, before, after) => {
    expect(driftIn(accept(before)(after))).toEqual([])
  })
})

test('a baseline without declared claims shows no drift, and the report asks to add them', () => {
  const project = reportedProject({ [baseline]: BASELINE })
  const run = { stipulated: ['GET /orders'], declared: ['GET /orders'] }
  const { text, fails } = project.run(run, { baseline, fail: true })
  expect([text.split('\n').at(-1), fails]).toEqual([
    "The baseline doesn't guard 1 declared claim yet. To add it, run with TRUEFAKE_ACCEPT=1.",
    false,
  ])
  expect(project.run({ stipulated: ['GET /new'] }, { baseline, fail: 'drift' }).fails).toBe(false)

  project.run(run, { baseline, accept: true })
  expect(JSON.parse(project.read(baseline))).toEqual({
    format: 'truefake-baseline',
    version: 2,
    members: { '': { verified: ['declared GET /orders'] } },
  })
})

test('a verified claim drifts although an accepted one has the same key', () => {
  const claims = ['S#m()=>Item & { save: function }', 'S#m()=>object & Item & { load: function }']
  const before = { claims, evidence: ['S#m()=>Item & { save: function }'] }
  const findingsOf = accept(before)
  expect(driftIn(findingsOf(before))).toEqual([])
  expect(driftIn(findingsOf({ claims: [claims[1]], evidence: before.evidence }))).toEqual([])
  expect(driftIn(findingsOf({ claims }))).toEqual(['was verified: S#m()=>Item'])
})

test('whatever was accepted is no drift, and whatever backing then goes is', () => {
  const args = ['', 'string', 'string[]', '[]', 'Item', 'Item & Base', '{ id: string }']
  const endings = [
    ...['', '=>unknown', '=>null', '=>string', '=>string[]', '=>[]', '=>Promise<unknown>', '=>Promise<null>'],
    ...['=>{ id: string }', '=>{ id: string, note: null }', '=>Item', '=>Item & Base', '=>Other & Base'],
    ...[
      '=>object & Item & { load: function }',
      ' throws Error',
      ' throws Missing & Error & { code: number }',
    ],
    ' throws Missing & Error',
  ]
  const signature = fc
    .tuple(fc.constantFrom(...args), fc.constantFrom(...endings))
    .map(([a, end]) => `S#m(${a})${end}`)
  const runs = fc.uniqueArray(signature, { minLength: 2, maxLength: 8 }).chain((texts) => {
    const some = fc.subarray(texts)
    const claims = fc.subarray(texts, { minLength: 1 })
    return fc.record({ claims, stipulated: some, evidence: some, declared: some, lost: some })
  })
  const RANK = { verified: 2, declared: 1 }
  const rankOf = ({ verdict, contradicted }) => (contradicted ? 0 : (RANK[verdict] ?? 0))
  const project = reportedProject()
  fc.assert(
    fc.property(runs, ({ lost, ...run }) => {
      const findingsOf = accept(run, project)
      const before = findingsOf(run)
      expect(driftIn(before)).toEqual([])

      const kept = (texts) => texts.filter((text) => !lost.includes(text))
      const after = findingsOf({ ...run, evidence: kept(run.evidence), declared: kept(run.declared) })
      const backingOf = (findings) =>
        Math.max(0, ...findings.filter(({ kind }) => kind === 'claim').map(rankOf))
      for (const { signature } of before) {
        const [then, now] = [before, after].map((all) => all.filter((one) => one.signature === signature))
        if (backingOf(now) < backingOf(then)) expect(driftIn(now), signature).not.toEqual([])
      }
    }),
    { seed: 1, numRuns: 200 },
  )
})
