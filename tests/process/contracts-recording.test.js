// What functions, modules and other libraries' mocks claim and show in a real run, and from which lines.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, resolve, run, runners } from '../support/project.js'
import { RUNNER_MODULE } from '../support/runners.js'

const IMPORTS =
  "import { anyInstance, expect, fake, fakeFunction, mocker, role, spy, stub, test, witness } from './runner.js'"

const DB = `export const LIMIT = 10
export class NotFound extends Error {}
export function count() { return 1 }
export async function load(id) { if (id < 0) throw new NotFound(); return { id } }
export class Pool {
  static #made = 0
  static made() { return this.#made }
  size = 2
  close = () => true
  constructor() { Pool.#made++ }
  take() { return 'connection' }
}
export const open = () => new Pool()`

const filesFor = (family) => ({
  'db.js': DB,
  'cache.js': 'export function read(key) { return key.length }',
  'helpers.js': `${IMPORTS}
    export function mailer() { const f = fake('Mailer'); stub(f, 'send').andReturn(true); return f }
    export const notify = (to) => to.send('ann')`,

  'module.test.js': `${IMPORTS}
    import * as db from './db.js'
    import { count, load, NotFound, open, Pool } from './db.js'
    ${family === 'jest' ? "jest.mock('./db.js', () => require('./runner.js').witness(jest.requireActual('./db.js'), 'db'))" : "witness(db, 'db')"}
    test('a named import', async () => { expect(await load(1)).toEqual({ id: 1 }) })
    test('an error', () => load(-1).catch((error) => expect(error.constructor).toBe(NotFound)))
    test('a class', () => { const pool = new Pool(); pool.close(); expect([pool instanceof Pool, Pool.made()]).toEqual([true, 1]) })
    test('an instance that the module makes', () => { open().take() })
    test('a mock on top', () => { const mock = mocker.spyOn(db, 'count').mockReturnValue('mocked'); db.count(); mock.mockRestore() })
    test('after it', () => { count(1); expect(db).toFulfill('db#count(string)=>number', 'a') })`,

  'returned.test.js': `${IMPORTS}
    import * as real from './cache.js'
    const cache = witness(real, 'cache')
    test('the returned module', () => { cache.read('a') })`,

  'factory.test.js': `import { expect, fake, test } from './runner.js'
    ${family === 'jest' ? '' : "import { vi } from 'vitest'"}
    import { read } from './cache.js'
    ${family === 'jest' ? "jest.mock('./cache.js', () => require('./runner.js').fake.partial('kept', { read: jest.fn() }))" : "vi.mock('./cache.js', () => fake.partial('kept', { read: vi.fn() }))"}
    test('a mock in a factory', () => { read.mockReturnValue(1); read('a'); expect(read).toHaveBeenCalledWith('a') })`,

  'dropped.test.js': `${IMPORTS}
    const double = (amount) => amount * 2
    witness(double)
    test('calls the original', () => { double(1) })`,

  'function.test.js': `${IMPORTS}
    const parse = witness(function parse(text) { if (!text) throw new RangeError(); return Number(text) })
    test('first', () => { parse('1') })
    test('second', () => { expect(() => parse('')).toThrow(RangeError) })
    test('claims', () => { const f = fakeFunction('parse'); stub(f, '()').andReturn(1); f('1'); fakeFunction()('unnamed') })
    test('a stub behind it', () => { const o = { m() {} }; stub(o, 'm').andReturn(1); witness(o.m, 'stubbed')() })`,

  'class.test.js': `${IMPORTS}
    const Channel = role('Channel', { send: {} })
    class Mail { port = 25; send() { return true } }
    class Sms { send() { throw new RangeError() } }
    class Job { async run() { return 1 } never() { return new Promise(() => {}) } }
    witness(Mail, Channel); witness(anyInstance(Sms), Channel); witness(Job)
    test('mail', () => { new Mail().send() })
    test('sms', () => { expect(() => new Sms().send()).toThrow() })
    test('nobody awaits', () => { new Job().run(); new Job().never() })`,

  'places.test.js': `${IMPORTS}
    import { mailer, notify } from './helpers.js'
    const local = (to) => notify(to)
    test('through helpers', async () => {
      const to = mailer()
      await null
      local(to)
    })
    import { beforeEach, describe } from './runner.js'
    const nearby = () => fake('Nearby')
    describe('beside a hook', () => {
      let hooked
      beforeEach(() => { hooked = fake('Hooked') })
      test('in the same file', () => {
        const [own, near] = [fake('Own'), nearby()]
        void [own.m(), near.m(), hooked.m()]
      })
    })`,

  'mocks.test.js': `${IMPORTS}
    import { mock, mockDeep } from '${family}-mock-extended'
    test('given', async () => {
      const charge = mocker.fn().mockResolvedValueOnce({ id: 'a' }).mockRejectedValueOnce(new RangeError())
      const gateway = fake('Given', { charge })
      await gateway.charge(1)
      await gateway.charge(2).catch(() => {})
      expect(charge).toHaveBeenCalledTimes(2)
    })
    test('inside a value', () => { fake('Holder').take({ a: mock(), b: mockDeep().inner, c: mocker.fn(), d: new (mocker.fn())() }, [mockDeep()]) })`,
})

describe.each(runners)('$name', (runner) => {
  const { family } = runner
  let project, written, printed
  const entries = (section, subject) =>
    written[section].filter(({ text }) => new RegExp(`^${subject}[#.]`).test(text))
  const texts = (section, subject) => [...new Set(entries(section, subject).map(({ text }) => text))]

  beforeAll(async () => {
    const reporters = ['default', [`@truefake/${family}/reporter`, { output: 'out' }]]
    project = createProject(runner, {
      'runner.js': RUNNER_MODULE[family],
      ...filesFor(family),
      'vitest.config.js': `export default ${JSON.stringify({ test: { reporters, server: { deps: { inline: ['vitest-mock-extended'] } } } })}`,
      'jest.config.json': { reporters, transform: { '\\.js$': resolve('@swc/jest') } },
    })
    const bin =
      family === 'jest' ? ['node_modules/jest/bin/jest.js'] : ['node_modules/vitest/vitest.mjs', 'run']
    const { code, output } = await run(process.execPath, bin, project.directory)
    expect(code, output).toBe(0)
    printed = output.replace(/\s+/g, ' ')
    written = JSON.parse(readFileSync(join(project.directory, `out/project.${family}.json`), 'utf8'))
  })
  afterAll(() => project.remove())

  test("one line covers a module's functions, constants and classes, and no mocked answer", () => {
    expect(texts('evidence', 'db').map((text) => text.replace(/ & .*/, ''))).toEqual([
      'db#count(number)=>number',
      'db#count(string)=>number',
      'db#get LIMIT=>number',
      'db#load(number) rejects NotFound',
      'db#load(number)=>Promise<{ id: number }>',
      'db#open()=>Pool',
    ])
    expect(texts('evidence', 'Pool').map((text) => text.replace(/ & .*/, ''))).toEqual([
      'Pool#close()=>boolean',
      'Pool#get size=>number',
      'Pool#set size(number)',
      'Pool#take()=>string',
      'Pool.made()=>number',
      'Pool.new()=>Pool',
    ])
  })

  test('the module that witness gives back works whether or not the runner locks exports', () => {
    expect(texts('evidence', 'cache')).toEqual(['cache#read(string)=>number'])
  })

  test('a function gives evidence in each test of its file, and its fake claims only if it is witnessed', () => {
    expect(entries('evidence', 'parse')).toMatchObject([
      {
        text: expect.stringMatching(/^parse#\(string\) throws RangeError/),
        at: 'function.test.js:2',
        test: 'function.test.js:4',
      },
      { text: 'parse#(string)=>number', at: 'function.test.js:2', test: 'function.test.js:3' },
    ])
    expect(entries('assumptions', '(parse|fake)')).toMatchObject([
      { text: 'parse#(string)=>number', ifWitnessed: true },
    ])
    expect(texts('evidence', 'stubbed')).toEqual([])
  })

  test('a witness whose function nobody calls gets a note', () => {
    expect(printed).toContain('dropped.test.js:3: no test called what witness returned for double')
  })

  test("the mocks of a module's factory claim under the name of the fake around them", () => {
    expect(texts('assumptions', 'kept')).toEqual(['kept#read(string)=>number'])
  })

  test('evidence for a role names the implementation that gave it', () => {
    expect(entries('evidence', 'Channel').map(({ text, by }) => [text.replace(/ & .*/, ''), by])).toEqual([
      ['Channel#get port=>number', 'Mail'],
      ['Channel#send() throws RangeError', 'Sms'],
      ['Channel#send()=>boolean', 'Mail'],
      ['Channel#set port(number)', 'Mail'],
    ])
  })

  test('a real promise that nobody awaited counts by what it resolved', () => {
    expect(texts('evidence', 'Job')).toEqual(['Job#never()=>Promise<unknown>', 'Job#run()=>Promise<number>'])
  })

  test("a claim has the line of its test beside the helper's", () => {
    expect(entries('assumptions', 'Mailer')).toMatchObject([{ at: 'helpers.js:2', test: 'places.test.js:7' }])
  })

  test('a double that the test itself made needs no second line, unlike one from a hook or a helper beside it', () => {
    const linesOf = (subject) => entries('assumptions', subject).map(({ at, test }) => [at, test])
    expect(['Own', 'Nearby', 'Hooked'].flatMap(linesOf)).toEqual([
      ['places.test.js:15', undefined],
      ['places.test.js:10', 'places.test.js:16'],
      ['places.test.js:13', 'places.test.js:16'],
    ])
  })

  test("a runner's mock that is given as a member claims what it answers", () => {
    expect(texts('assumptions', 'Given').map((text) => text.replace(/ & .*/, ''))).toEqual([
      'Given#charge(number) rejects RangeError',
      'Given#charge(number)=>Promise<{ id: string }>',
    ])
  })

  test("another library's mock inside a value is unknown", () => {
    expect(texts('assumptions', 'Holder')).toEqual([
      'Holder#take({ a: unknown, b: unknown, c: function, d: unknown }, unknown[])',
    ])
  })
})
