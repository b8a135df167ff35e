// One machine can't produce every engine's and system's stacks, so this tests the parser itself, against their formats.
import { pathToFileURL } from 'node:url'
import { runInThisContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { framesOf, parseFrame, splitStack, unmappedCallersOf } from '../../packages/core/src/base/stacks.ts'

const FOLDERS = [
  'app',
  'app (copy)',
  'a (b) (c)',
  'open (only',
  '1) first',
  'my app',
  '@scope/me@2',
  '100% sure',
  'why?',
  'c#',
  'café 日本',
  'at 10:30',
]

const escaped = (folder) => pathToFileURL(`/${folder}`).pathname.slice(1)
const windows = (folder) => folder.replaceAll('/', '\\')

/** For each way of naming a file: how a stack has it, and the file that the parser must give. */
const LOCATIONS = {
  'a path': (folder) => [`/home/${folder}/a.js`, `/home/${folder}/a.js`],
  'a path with a query': (folder) => [`/home/${folder}/a.vue?vue&lang.ts`, `/home/${folder}/a.vue`],
  'a file URL': (folder) => [`file:///home/${escaped(folder)}/a.js`, `/home/${folder}/a.js`],
  'a file URL with a query': (folder) => [`file:///${escaped(folder)}/a.js?v=1#top`, `/${folder}/a.js`],
  'a Windows drive': (folder) => [`C:\\${windows(folder)}\\a.js`, `C:/${folder}/a.js`],
  "a drive's URL": (folder) => [`file:///C:/${escaped(folder)}/a.js`, `C:/${folder}/a.js`],
  'a UNC path': (folder) => [`\\\\server\\${windows(folder)}\\a.js`, `//server/${folder}/a.js`],
  "a UNC path's URL": (folder) => [`file://server/${escaped(folder)}/a.js`, `//server/${folder}/a.js`],
  'an HTTP URL': (folder) => [
    `http://localhost:5173/@fs/${escaped(folder)}/a.js?import&t=1:2`,
    `http://localhost:5173/@fs/${folder}/a.js`,
  ],
}

/** Each row: a line, with `$` for its location, and the function's name. */
const LINES = [
  ['    at $', ''],
  ['    at async $', ''],
  ['    at Object.<anonymous> ($)', ''],
  ['    at <anonymous> ($)', ''],
  ['    at find ($)', 'find'],
  ['    at async ($)', 'async'],
  ['    at async Repo.find ($)', 'Repo.find'],
  ['    at new Repo ($)', 'new Repo'],
  ['    at Repo.find [as get] ($)', 'Repo.find [as get]'],
  ['    at get total ($)', 'get total'],
  ['    at eval (eval at load ($), <anonymous>:1:7)', 'eval'],
  ['    at inner (eval at <anonymous> (eval at load ($)), <anonymous>:1:7)', 'inner'],
  ['@$', ''],
  ['find@$', 'find'],
  ['outer/<@$', ''],
  ['async*find@$', 'find'],
  ['module code@$', 'module code'],
]

describe.each(Object.entries(LOCATIONS))('a file named by %s', (_, locate) => {
  test.each(FOLDERS)('in the folder %s', (folder) => {
    const [location, file] = locate(folder)
    const place = `${location.startsWith('http') ? location : file}:12:5`
    for (const [line, name] of LINES) {
      const text = line.replace('$', () => `${location}:12:5`)
      expect(parseFrame(text), text).toEqual({
        name,
        file,
        line: 12,
        column: 5,
        place,
        isAwaiting: text.includes(' at async '),
      })
    }
  })
})

test.each([
  ['    at GET (/users) (/app (copy)/a.js:1:2)', 'GET (/users)', '/app (copy)/a.js:1:2'],
  ['    at run (node:internal/timers:1:2)', 'run', 'node:internal/timers:1:2'],
  ['    at /app/a.js:12', '', '/app/a.js:12'],
  ['    at /back\\slash/a.js:1:2', '', '/back\\slash/a.js:1:2'],
  ['    at /a%20b/a.js:1:2', '', '/a%20b/a.js:1:2'],
  ['    at file:///50%25/a%2520b.js:1:2', '', '/50%/a%20b.js:1:2'],
  ['    at file:///50%de%20luxe/caf%C3%A9.js:1:2', '', '/50%de luxe/café.js:1:2'],
  ['http://localhost/@fs/a.js:1:2', '', 'http://localhost/@fs/a.js:1:2'],
  ['load@http://localhost/a.js line 3 > eval line 1 > eval:1:2', 'load', 'http://localhost/a.js:3'],
])('reads %s', (text, name, place) => {
  expect(parseFrame(text)).toMatchObject({ name, place })
})

test.each([
  ['    at Array.map (<anonymous>)', 'Array.map'],
  ['    at Array.map (native)', 'Array.map'],
  ['    at async Promise.all (index 0)', 'Promise.all'],
  ['    at map (native:1:11)', 'map'],
  ['    at map (1:11)', 'map'],
  ['map@[native code]', 'map'],
  ['    at <anonymous>', ''],
  ['', ''],
])('gives no file for the built-in in "%s"', (text, name) => {
  expect(parseFrame(text)).toEqual({ name, file: '', line: 0, column: 0, place: '' })
})

test.each(FOLDERS)('reads what this engine writes for the folder %s', (folder) => {
  const filename = `/home/${folder}/a.js`
  const entry = () => unmappedCallersOf(entry, 5)
  const code = `(entry) => [0].map(function named() { return eval('eval("entry()")') })[0]`
  const frames = runInThisContext(code, { filename })(entry)
  expect(frames.map(({ name, file }) => [name, file])).toEqual([
    ['eval', filename],
    ['eval', filename],
    ['named', filename],
    ['Array.map', ''],
    ['', filename],
  ])
})

describe('the frames of a stack', () => {
  test('leave out those that the message quotes', () => {
    const message = 'failed:\n    at other (/b.js:1:1)'
    const error = { message, stack: `Error: ${message}\n    at /a.js:1:2` }
    expect(framesOf(error)).toEqual(['    at /a.js:1:2'])
    expect(splitStack(error)).toEqual([`Error: ${message}`, '\n    at /a.js:1:2'])
  })

  test('leave out a line of the message that looks like a frame of Firefox', () => {
    expect(framesOf({ stack: 'Error: root@db:5432\n    at /a.js:1:2' })).toEqual(['    at /a.js:1:2'])
    const error = { message: 'root@db:5432', stack: 'Error: root@db:5432\nfind@/a.js:1:2' }
    expect(framesOf(error)).toEqual(['find@/a.js:1:2'])
  })

  test('are whole in Firefox, where the message is not in the stack but its words may be', () => {
    expect(framesOf({ message: 'find', stack: 'find@/a.js:1:2\n' })).toEqual(['find@/a.js:1:2'])
  })
})
