// The runners' own module mocks, and their DOM.
import { describe, expect, test } from 'vitest'
import { runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const SOURCES = {
  'db.js': `export const LIMIT = 5
    export function load(id) { return 'real ' + id }
    export const save = () => 'really saved'
    export default function connect() { return 'really connected' }
    export class Pool { query() { return 'real rows' } }`,
  'mail.js': `export class Mail { send() { return 'really sent' } }
    export const greet = () => 'hello'`,
  'service.js': `import connect, { load, Pool } from './db.js'
    import * as db from './db.js'
    import { greet } from './mail.js'
    import os, { hostname } from 'node:os'
    const kept = load
    export const find = (id) => [load(id), db.load(id), kept(id)]
    export const open = () => [connect(), new Pool().query()]
    export const welcome = () => greet()
    export const hosts = () => [hostname(), os.hostname()]`,
}

/** As the error for a locked module prints them. */
const FAKE_MODULE = {
  vitest: (path, name, form = 'fakeModule') =>
    `vi.mock('${path}', async (original) => (await import('@truefake/vitest')).${form}(await original(), '${name}'))`,
  jest: (path, name, form = 'fakeModule') =>
    `jest.mock('${path}', () => require('@truefake/jest').${form}(jest.requireActual('${path}'), '${name}'))`,
}

const RUNNER = {
  vitest: "import { expect, test, vi } from 'vitest'",
  // swc hoists `jest.mock` only where `jest` is the global.
  jest: '',
}

const FAKED = `
  test('is stubbed through the namespace and a named import', () => {
    stub(db, 'load').with(1).andReturn('one')
    stub(load).with(2).andReturn('two')
    expect([find(1), find(2), db.LIMIT]).toEqual([['one', 'one', 'one'], ['two', 'two', 'two'], 5])
    expect(db).toHaveReceived('load', 1).thrice()
    expect(load).toHaveBeenCalledTimes(6)
    expect(() => expect(db).toHaveReceivedNothingElse()).toThrow('Expected db to have received nothing else.')
  })
  test('starts clean, with a default export and a class', () => {
    expect(db).not.toHaveReceived('load')
    stub(db, 'default').andReturn('fake')
    expect([find(1)[0], ...open()]).toEqual([undefined, 'fake', undefined])
    expect(db.Pool).toHaveReceived('new()').once()
    expect(callsTo(db).map(({ member }) => member)).toEqual(['load', 'load', 'load', 'default', 'Pool'])
  })
  test('covers both ways to import a built-in', () => {
    stub(hostname).andReturn('here')
    expect(hosts()).toEqual(['here', 'here'])
  })`

const FORMS = `
  test('nested reaches fs.promises', async () => {
    await fs.promises.writeFile('written.txt', 'text')
    expect(fs.promises).toHaveReceived('writeFile', 'written.txt', 'text').once()
    expect([isFake(promises), promises === fs.promises, fs.constants.R_OK]).toEqual([true, true, 4])
  })
  test('a promisified exec gives stdout and stderr', async () => {
    stub(exec).andYield(null, 'out', 'err')
    expect(await promisify(exec)('true')).toEqual({ stdout: 'out', stderr: 'err' })
  })
  test('spy calls the real exports', () => {
    stub(db, 'load').with(1).andReturn('one')
    expect([find(1)[0], find(2)[0], ...open()]).toEqual(['one', 'real 2', 'really connected', 'real rows'])
    expect(db).toHaveReceived('load', 2).thrice()
  })`

function filesFor({ family, name }) {
  const mocker = family === 'jest' ? 'jest' : 'vi'
  const ours = `import { anyInstance, callsTo, spy, stub } from '@truefake/${family}'`
  const mocked = `import * as db from './db.js'
    import { load } from './db.js'
    import { hostname } from 'node:os'
    import { find, hosts, open } from './service.js'`
  const mocks = [FAKE_MODULE[family]('./db.js', 'db'), FAKE_MODULE[family]('node:os', 'os')]
  const file = (...parts) => [RUNNER[family], ...parts].join('\n')
  return {
    ...SOURCES,
    'ours-first.test.js': file(ours, mocked, ...mocks, FAKED),
    'module-first.test.js': file(mocked, ours, ...mocks, FAKED),
    'forms.test.js': file(
      `import { isFake, stub } from '@truefake/${family}'
      import { exec } from 'node:child_process'
      import fs, { promises } from 'node:fs'
      import { promisify } from 'node:util'
      import * as db from './db.js'
      import { find, open } from './service.js'`,
      FAKE_MODULE[family]('node:fs', 'fs', 'fakeModule.nested'),
      FAKE_MODULE[family]('node:child_process', 'shell'),
      FAKE_MODULE[family]('./db.js', 'db', 'fakeModule.spy'),
      FORMS,
    ),
    'automock.test.js': file(
      ours,
      `import * as mail from './mail.js'
      import { greet, Mail } from './mail.js'
      import { welcome } from './service.js'
      ${mocker}.mock('./mail.js')
      const early = new Mail()
      test('its mocks are named through the namespace', () => {
        welcome()
        expect(mail).toHaveReceived('greet').once()
        greet.mockClear()
      })
      test('is stubbed, and its mock hears of it', () => {
        stub(mail, 'greet').andReturn('stubbed')
        expect(welcome()).toBe('stubbed')
        expect(greet).toHaveBeenCalledTimes(1)
      })
      test('anyInstance sees the calls of its instances', () => {
        spy(anyInstance(Mail), 'send')
        new Mail().send('x')
        early.send('y')
        expect(callsTo(anyInstance(Mail)).map(({ args }) => args)).toEqual([['x'], ['y']])
      })
      test('a stub on anyInstance answers, or is refused', () => {
        const stubbing = () => stub(anyInstance(Mail), 'send').andReturn('stubbed')
        ${
          family === 'jest' || name === 'vitest3'
            ? "stubbing(); expect(new Mail().send()).toBe('stubbed')"
            : "expect(stubbing).toThrow('Mail is mocked by Vitest, which gives each instance mocks of its own')"
        }
      })`,
    ),
    'namespace.test.js': file(
      ours,
      `import * as mail from './mail.js'
      import * as fs from 'node:fs'
      import { welcome } from './service.js'
      const works = (work) => { try { work(); return true } catch { return false } }
      test.each([['greet', mail], ['existsSync', fs]])('%s can be watched where spyOn works', (key, module) => {
        const theirs = works(() => ${mocker}.spyOn(module, key).mockRestore())
        expect([works(() => spy(module, key)), works(() => spy(module))]).toEqual([theirs, theirs])
      })
      test('a stub reaches importers, or names the remedy', () => {
        const stubbing = () => stub(mail, 'greet').andReturn('stubbed')
        ${
          family === 'jest'
            ? 'expect(stubbing).toThrow("fakeModule(jest.requireActual(")'
            : "stubbing(); expect(welcome()).toBe('stubbed'); expect(mail).toHaveReceived('greet').once()"
        }
      })
      test('and is gone in the next test', () => expect(welcome()).toBe('hello'))`,
    ),
  }
}

const IN_JSDOM = (family) => `/** @${family}-environment jsdom */
  import { define, expect, fakeFunction, hide, stub, test } from './runner.js'
  const had = ['ResizeObserver', 'matchMedia', 'fetch', 'localStorage'].map((name) => [name, window[name]])
  test('missing globals are defined', async () => {
    const Observer = define(window, 'ResizeObserver', fakeFunction('ResizeObserver'))
    stub(define(window, 'matchMedia', fakeFunction('matchMedia'))).andReturn({ matches: true })
    define(globalThis, 'fetch', fakeFunction('fetch'))
    stub(globalThis, 'fetch').andResolve('response')
    new ResizeObserver(() => {}).observe(document.body)
    expect([matchMedia('print').matches, await fetch('/a')]).toEqual([true, 'response'])
    expect(Observer).toHaveReceived('new()').once()
    expect(window).toHaveReceived('fetch', '/a')
  })
  test('present ones are hidden', () => {
    hide(window, 'localStorage')
    hide(navigator, 'userAgent')
    expect([typeof localStorage, 'userAgent' in navigator, typeof navigator.language]).toEqual(['undefined', false, 'string'])
  })
  test('and all is as it was', () => {
    for (const [name, value] of had) expect(window[name]).toBe(value)
    expect(['ResizeObserver' in window, typeof navigator.userAgent]).toEqual([false, 'string'])
  })`

describe.each(runners)('$name', (runner) => {
  test('modules and missing globals', async () => {
    const hasDom = runner.family === 'vitest' || runner.name === 'jest30'
    const files = { ...filesFor(runner), ...(hasDom && { 'dom.test.js': IN_JSDOM(runner.family) }) }
    const config = runner.family === 'jest' ? { injectGlobals: true } : {}
    const { code, output, report } = await runTests(runner, files, { config })
    expect([code, report.numPassedTests], output).toEqual([0, hasDom ? 20 : 17])
  })
})
