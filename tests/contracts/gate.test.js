// What the reporter's conclusion and the command make of a run that recorded nothing, and of annotations.
import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { reportedProject, truefake } from './support.js'

const baseline = 'base.json'

describe('a run that recorded no claim, where the baseline has verified ones', () => {
  const EMPTY = { evidence: ['S#m()=>string'] }
  const ADVICE =
    'The baseline has verified claims, but this run recorded no claim at all. Check that the tests import the ' +
    'adapter. If the tests are meant to make no claims, delete the baseline and accept again.'
  const unwrapped = (text) => text.split('\n\n').map((paragraph) => paragraph.trim().replaceAll('\n', ' '))

  function accepted() {
    const project = reportedProject()
    project.run({ ...EMPTY, claims: EMPTY.evidence }, { baseline, accept: true })
    return project
  }

  test('fails the gate of the reporter and of the command', async () => {
    const project = accepted()
    const { text, fails } = project.run(EMPTY, { baseline, fail: 'drift', output: 'out' })
    const partial = 'This run is partial (no claim was recorded), so evidence may be missing.'
    expect([fails, ...unwrapped(text).slice(1)]).toEqual([
      true,
      partial,
      ADVICE,
      "The run fails, because the reporter has fail: 'drift' and a partial run could hide drift. Correct what made it partial.",
    ])
    const { code, output } = await truefake(
      project.root,
      'contracts',
      'out',
      '--baseline',
      baseline,
      '--fail',
    )
    expect([code, ...unwrapped(output).slice(1)]).toEqual([
      2,
      partial,
      `${ADVICE} truefake: Can't pass the contracts: the run is partial (no claim was recorded). Give the contract files of a whole run, from all its shards.`,
    ])
  })

  test("doesn't replace the baseline", () => {
    const project = accepted()
    const written = project.read(baseline)
    const { text, fails } = project.run(EMPTY, { baseline, accept: true })
    expect([fails, unwrapped(text).at(-1), project.read(baseline)]).toEqual([
      true,
      `Can't write the baseline base.json. ${ADVICE}`,
      written,
    ])
  })

  test.each([
    ['is a shard', { fail: true }, { shard: { index: 1, count: 2 } }],
    ['has a reason of its own to be partial', { fail: true }, { partial: ['one test'] }],
    ['is no gate', {}, {}],
  ])('passes if it %s', (_, options, summary) => {
    expect(accepted().run(EMPTY, { baseline, ...options }, summary).fails).toBe(false)
  })
})

describe('annotations in GitHub Actions', () => {
  const drifted = (count) => ({ claims: Array(count).fill('A#m()=>string'), evidence: ['A#m()=>number'] })
  const placesIn = (text) =>
    [...text.matchAll(/^::error file=(.*?),line=(\d+)/gm)].map(([, file, line]) => `${file}:${line}`)

  test('are no more than the ten that GitHub shows, and the report says when it left some out', () => {
    vi.stubEnv('GITHUB_ACTIONS', 'true')
    const [ten, eleven] = [10, 11].map((count) => reportedProject().run(drifted(count)).text)
    expect([placesIn(ten).length, placesIn(eleven)]).toEqual([10, placesIn(ten)])
    expect([ten, eleven].map((text) => text.split('\n').at(-1))).toEqual([
      expect.stringMatching(/^::error /),
      'More places have drift, but GitHub shows only 10 annotations for a step. See the report for the others.',
    ])
  })

  test('name files from the checkout, also where that is below the workspace', () => {
    const project = reportedProject()
    mkdirSync(join(project.root, '.git'))
    vi.stubEnv('GITHUB_ACTIONS', 'true')
    vi.stubEnv('GITHUB_WORKSPACE', dirname(project.root))
    expect(placesIn(project.run(drifted(1)).text)).toEqual(['shop.test.js:1'])
    const claims = [{ text: 'A#m()=>string', at: join(project.root, 'packages/shop/a.js:3') }]
    const inPackage = project.run(
      { ...drifted(0), claims },
      {},
      { root: join(project.root, 'packages/shop') },
    )
    expect(placesIn(inPackage.text)).toEqual(['packages/shop/a.js:3'])
  })
})
