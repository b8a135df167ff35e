// Baselines and contract files that are damaged, too large for the heap, or behind symbolic links.
import { readBaseline, readContracts } from '@truefake/core/node'
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../support/shell.js'
import { BASELINE, BIN, directoryOf, reportedProject, SAMPLE_2, truefake } from './support.js'

const baseline = 'base.json'
const RUN = { claims: ['S#m()=>string'], evidence: ['S#m()=>string'] }

describe('a damaged baseline', () => {
  const ANEW = 'Restore it from version control, or write it anew with TRUEFAKE_ACCEPT=1.'
  const twice = (key, line) => `it lists "${key}" twice, as after a merge. The second is at line ${line}.`
  const damaged = (place, wanted) => `it is damaged: ${place} should be ${wanted}.`
  const notAnOutcome = damaged(
    'members["Store#get"].outcomes[0]',
    'an outcome like "=>null" or "throws Error"',
  )
  const notAClaim = damaged('members["Store#set"].verified[0]', 'a claim like "(string)=>null"')

  test.each([
    ['a member twice', '"Store#size"', '"Store#set"', twice('Store#set', 30)],
    ['a member twice, once with an escape', '"Store#size"', '"Store\\u0023set"', twice('Store#set', 30)],
    ['a list twice', '"outcomes"', '"endings"', twice('endings', 17)],
    ['its members twice', /}\n$/, ', "members": {} }', twice('members', 53)],
    [
      'a member outside its members',
      '},\n    "price#"',
      '} }, "more": { "price#"',
      damaged('"more"', 'inside "members"'),
    ],
    [
      'a name that is no member',
      '"Store#set"',
      '"Store set"',
      damaged('members["Store set"]', 'named like Store#get'),
    ],
    [
      'a space after a name',
      '"Store#set"',
      '"Store#set "',
      damaged('members["Store#set "]', 'named like Store#get'),
    ],
    ["an outcome that doesn't parse", '"=>null"', '"=>{ id"', notAnOutcome],
    ['an outcome with other spaces', '"=>null"', '"=> null"', notAnOutcome],
    ['an empty outcome', '"=>null"', '""', notAnOutcome],
    ['a claim among its outcomes', '"=>null"', '"(string)=>null"', notAnOutcome],
    ["a claim that doesn't parse", '"(string, number)"', '"(string, number"', notAClaim],
    ["a declared claim that doesn't parse", '"(string, number)"', '"declared (string"', notAClaim],
    [
      'a broken exception',
      '"verified"',
      '"partly": [{ "claim": "=>null", "except": ["note"] }], "verified"',
      damaged('members["Store#set"].partly[0]', 'a claim with its exceptions'),
    ],
    [
      'a broken accepted claim',
      '({ fresh: boolean })',
      '({ fresh })',
      damaged(
        'members["Store#size"].accepted[0]',
        'a claim that is "unverified", or "mismatched" with its real side',
      ),
    ],
    [
      'a broken ending',
      'returns null',
      'return null',
      damaged('members["Store#get"].endings[0]', 'an ending like "returns null" or "throws Error"'),
    ],
    [
      'a version that is no number',
      '"version": 1',
      '"version": "1"',
      damaged('version', 'a whole number from 1'),
    ],
    [
      'deep nesting',
      '"version"',
      `"x": ${'['.repeat(20)}${']'.repeat(20)}, "version"`,
      'it is nested more than 20 levels deep, at line 3.',
    ],
  ])('with %s fails the run, and can be written anew', (_, from, to, cause) => {
    const project = reportedProject({ [baseline]: BASELINE.replace(from, to) })
    const { text, fails } = project.run(RUN, { baseline })
    expect([text.split('\n').at(-1), fails]).toEqual([
      `Can't read the baseline base.json: ${cause} ${ANEW}`,
      true,
    ])
    project.run(RUN, { baseline, accept: true })
    expect([...readBaseline(join(project.root, baseline)).keys()]).toEqual(['S#m'])
  })

  test('that no longer names its format has a remedy too', () => {
    const project = reportedProject({ [baseline]: BASELINE.replace('truefake-baseline', 'truefake') })
    expect(project.run(RUN, { baseline }).text.split('\n').at(-1)).toBe(
      "Can't read the baseline base.json: it is not a baseline. If the path is right, restore the file from version control.",
    )
  })
})

test('a contract file with a key twice is refused', async () => {
  const directory = directoryOf({ 'out/a.json': SAMPLE_2.replace(/}\n$/, ', "assumptions": [] }') })
  expect(await truefake(directory, 'contracts', 'out/a.json')).toEqual({
    code: 2,
    output:
      'truefake: Can\'t read out/a.json: it lists "assumptions" twice, as after a merge. The second is at line 27. Run the tests again to write it anew.\n',
  })
})

describe('with a heap of 128 MB', () => {
  const TOO_LARGE =
    /it is too large for Node's heap of 128 MB\. Raise that limit, as with NODE_OPTIONS=--max-old-space-size=\d+\.\n$/
  const brackets = () => '['.repeat(5_000_000) + ']'.repeat(5_000_000)
  const rows = () => `[${'{"id":1},'.repeat(4_400_000)}{}]`
  const withField = (text, value) => text.replace('"version"', `"x": ${value}, "version"`)
  const withClaims = (texts) => ({
    ...JSON.parse(SAMPLE_2),
    assumptions: texts.map((text) => ({ text, at: 'a.js:1' })),
  })
  const manyClaims = (count, name) =>
    withClaims(Array.from({ length: count }, (_, index) => `${name}${index}#m()`))
  const command = (files, ...args) =>
    run([process.execPath, '--max-old-space-size=128', BIN, 'contracts', 'out', ...args], {
      cwd: directoryOf({ 'out/a.json': SAMPLE_2, ...files }),
    })
  const refusal = (cause) => ({ code: 2, output: expect.stringMatching(cause) })

  test.each([
    [
      'nested brackets',
      brackets,
      /it is not a contract file\. Name a directory that holds only the reporter's output\.\n$/,
    ],
    [
      'foreign JSON',
      rows,
      /it is not a contract file\. Name a directory that holds only the reporter's output\.\n$/,
    ],
    ['nested brackets under our header', () => withField(SAMPLE_2, brackets()), TOO_LARGE],
    ['a long string beyond Latin-1', () => withField(SAMPLE_2, `"€${'a'.repeat(60_000_000)}"`), TOO_LARGE],
    ['one signature with very many types', () => withClaims([`A#m(${'B,'.repeat(500_000)})`]), TOO_LARGE],
    ['very many claims', () => manyClaims(100_000, 'A'), TOO_LARGE],
  ])('%s as a contract file is refused', async (_, content, cause) => {
    expect(await command({ 'out/b.json': content() })).toMatchObject(refusal(cause))
  })

  test('contract files that fit only one by one are refused', async () => {
    const files = Object.fromEntries(
      [...'BCDEFGHI'].map((name) => [`out/${name}.json`, manyClaims(15_000, name)]),
    )
    expect(await command(files)).toMatchObject(refusal(TOO_LARGE))
    expect((await command({ 'out/B.json': files['out/B.json'] })).code).toBe(0)
  })

  test.each([
    ['nested brackets', brackets, [], /it is not a baseline\. Give the baseline a path of its own\.\n$/],
    [
      'foreign JSON to accept over',
      rows,
      ['--accept'],
      /it is not a baseline\. Give the baseline a path of its own\.\n$/,
    ],
    ['nested brackets under our header', () => withField(BASELINE, brackets()), [], TOO_LARGE],
    ['very many lines', () => `${'\n'.repeat(30_000_000)}=======\n`, [], /conflict, at line 30000001\./],
  ])('%s as a baseline is refused', async (_, content, args, cause) => {
    expect(await command({ [baseline]: content() }, '--baseline', baseline, ...args)).toMatchObject(
      refusal(cause),
    )
  })
})

describe.skipIf(process.platform === 'win32')('symbolic links and permissions', () => {
  const WRITERS = [
    ['the baseline', baseline, { baseline, accept: true }, BASELINE],
    ['a contract file', 'out/project.vitest.json', { output: 'out' }, SAMPLE_2],
  ]

  describe.each(WRITERS)('writing %s', (_, name, options, oldContent) => {
    const up = name.includes('/') ? '../' : ''

    test.each([
      ['a file', { 'shared/target.json': oldContent }],
      ['nothing yet', {}],
    ])('keeps a chain of links to %s, and writes the target', (_, files) => {
      const project = reportedProject(files)
      symlinkSync(`${up}middle`, join(project.root, name))
      symlinkSync(join(project.root, 'shared/target.json'), join(project.root, 'middle'))
      expect(project.run(RUN, options).fails).toBe(false)
      expect([name, 'middle'].map((link) => lstatSync(join(project.root, link)).isSymbolicLink())).toEqual([
        true,
        true,
      ])
      expect(project.read('shared/target.json')).toContain('S#m')
      expect(readdirSync(join(project.root, 'shared'))).toEqual(['target.json'])
    })

    test.each([0o600, 0o666, 0o444])('keeps the mode %i', (mode) => {
      const project = reportedProject({ [name]: oldContent })
      chmodSync(join(project.root, name), mode)
      project.run(RUN, options)
      expect([statSync(join(project.root, name)).mode & 0o777, project.read(name)]).toEqual([
        mode,
        expect.stringContaining('S#m'),
      ])
    })

    test.each([
      ['itself', name, /^Can't write .*too many symbolic links/m],
      ['a directory', 'out', /^Can't write .*: it is not a regular file\.$/m],
    ])('refuses a link to %s', (_, target, cause) => {
      const project = reportedProject()
      symlinkSync(join(project.root, target), join(project.root, name))
      expect(project.run(RUN, options)).toEqual({ text: expect.stringMatching(cause), fails: true })
      expect(lstatSync(join(project.root, name)).isSymbolicLink()).toBe(true)
    })
  })

  test('a relative link is followed from the directory that really holds it', () => {
    const project = reportedProject()
    mkdirSync(join(project.root, 'deep/real'), { recursive: true })
    symlinkSync('deep/real', join(project.root, 'alias'))
    symlinkSync('../target.json', join(project.root, 'deep/real', baseline))
    project.run(RUN, { baseline: `alias/${baseline}`, accept: true })
    expect([project.read('deep/target.json'), project.read('target.json')]).toEqual([
      expect.stringContaining('S#m'),
      undefined,
    ])
  })

  test('contract files behind links are read, each once', () => {
    const directory = directoryOf({
      'out/a.json': SAMPLE_2,
      'elsewhere/b.json': { ...JSON.parse(SAMPLE_2), project: 'api' },
    })
    for (const [link, target] of Object.entries({
      'again.json': 'a.json',
      circle: '.',
      more: '../elsewhere',
    }))
      symlinkSync(target, join(directory, 'out', link))
    expect(readContracts([join(directory, 'out')]).map(({ project }) => project)).toEqual(['shop', 'api'])
  })

  test('the target of a linked baseline is not taken for a contract file', async () => {
    const directory = directoryOf({ 'out/a.json': SAMPLE_2, 'out/real.json': BASELINE })
    symlinkSync('out/real.json', join(directory, baseline))
    expect((await truefake(directory, 'contracts', 'out', '--baseline', baseline, '--fail')).code).toBe(0)
  })
})
