// What Observables emit, in the stored formats and against a baseline.
import { checkContracts, readBaseline, readContracts } from '@truefake/core/node'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BASELINE_2, BASELINE_BY_CLASS, directoryOf, reportedProject, SAMPLE_3 } from './support.js'

const baseline = 'base.json'

test('a version 3 file opens whole, and a baseline of version 2 accepts its findings', () => {
  const directory = directoryOf({ 'out/a.json': SAMPLE_3, [baseline]: BASELINE_2 })
  const files = readContracts([join(directory, 'out')])
  const { format: _format, version: _version, ...content } = JSON.parse(SAMPLE_3)
  expect(files).toEqual([content])
  const { findings, notes } = checkContracts(files, { baseline: readBaseline(join(directory, baseline)) })
  expect([
    notes,
    ...findings.map((one) => [one.signature, one.verdict, one.accepted, one.drift].join()),
  ]).toEqual([
    [],
    'Orders#cancel()=>Observable<boolean>,unverified,true,false',
    'Orders#place()=>Observable<string>,mismatched,true,false',
    'Orders#watch()=>Observable<string>,verified,false,false',
  ])
})

const place = (answer) => `Orders#place()=>${answer}`

/** A run in which the stub gave `claimed`. A real Observable is recorded once bare, and once for each emission. */
function runOf(claimed, ...emitted) {
  return { claims: [claimed].flat().map(place), evidence: ['Observable', ...emitted].map(place) }
}

function driftIn(project, run) {
  project.run(run, { output: 'out' })
  const { findings } = checkContracts(readContracts([join(project.root, 'out')]), {
    baseline: readBaseline(join(project.root, baseline)),
  })
  return findings
    .filter(({ drift }) => drift)
    .map(({ change, nearest }) => `${change}: ${nearest.difference}`)
}

describe('against a baseline of version 2', () => {
  const STRING = 'Observable<string>'
  const TIMEOUT = 'Observable<never, Timeout & Error>'
  const VERIFIED = runOf(STRING, STRING)

  test.each([
    [
      'another value',
      VERIFIED,
      runOf(STRING, 'Observable<number>'),
      ['was verified: [emitted] of the answer is string in the stub, but number in the real call'],
    ],
    [
      'only an error',
      VERIFIED,
      runOf(STRING, TIMEOUT),
      [
        'new ending: the real one now errors with Timeout, and no stub does',
        'was verified: the stub emits string, but no subscription got a value from the real call',
      ],
    ],
    [
      'a new null',
      VERIFIED,
      runOf(STRING, STRING, 'Observable<null>'),
      ['new ending: the real one now emits null, and no stub does'],
    ],
    [
      'an error that a stub covers',
      VERIFIED,
      runOf([STRING, 'Observable<never, Error>'], STRING, TIMEOUT),
      [],
    ],
    ['a subject in the stub', VERIFIED, runOf(`Subject & ${STRING}`, STRING), []],
    ["a real test's first subscription", runOf(STRING), runOf(STRING, STRING, 'Observable<null>'), []],
    [
      'items for an empty list',
      runOf('Observable<{ id: string }[]>', 'Observable<[]>'),
      runOf('Observable<{ id: string }[]>', 'Observable<{ note: null }[]>', 'Observable<{}[]>'),
      [],
    ],
  ])('%s', (_, before, after, drift) => {
    const project = reportedProject()
    project.run(before, { baseline, accept: true })
    expect(driftIn(project, before)).toEqual([])
    expect(driftIn(project, after)).toEqual(drift)
  })
})

describe('against a baseline of version 1', () => {
  test.each([
    ['a wrong value', 'Observable<number>'],
    ['no subscription'],
    ['a new error', 'Observable<never, Timeout & Error>'],
  ])('%s fails nothing', (_, ...emitted) => {
    const project = reportedProject({ [baseline]: BASELINE_BY_CLASS })
    expect(project.run(runOf('Observable<string>', ...emitted), { baseline, fail: true }).fails).toBe(false)
  })

  test('the class is still guarded', () => {
    const project = reportedProject({ [baseline]: BASELINE_BY_CLASS })
    expect(
      driftIn(project, { claims: [place('Observable<string>')], evidence: [place('Promise<string>')] }),
    ).toEqual(['was verified: the answer is Observable in the stub, but Promise<string> in the real call'])
  })
})

test('an Observable with no type in its brackets is refused', () => {
  const directory = directoryOf({ 'out/a.json': SAMPLE_3.replace('Observable<boolean>', 'Observable<>') })
  expect(() => readContracts([join(directory, 'out')])).toThrow(
    "it is damaged at assumptions[0]. Can't read this signature: Observable takes the type of its values, and may take that of its error, at column 18.",
  )
})
