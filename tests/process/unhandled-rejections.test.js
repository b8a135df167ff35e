// Watching a promise must leave its unhandled rejection as it is. Each case runs on a plain function and on each of our
// ways to stand between a caller and that function, and Node must report the same rejections for all.
import { describe, expect, test } from 'vitest'
import { contractProject } from '../support/contracts.js'
import { createProject, run, runners } from '../support/project.js'

const CASES = `
class Subclass extends Promise {}
const ignore = () => {}
const SOURCES = {
  'an async function': (error) => async () => { throw error },
  'one that awaits plain values': (error) => async () => { await 1; await 2; await { then: (go) => go() }; throw error },
  'a rejected promise': (error) => () => Promise.reject(error),
  'a promise that rejects later': (error) => () => new Promise((_, reject) => setImmediate(reject, error)),
  'a promise that its maker handles': (error) => () => { const made = Promise.reject(error); made.catch(ignore); return made },
  'a subclass': (error) => () => Subclass.reject(error),
}
const USES = {
  dropped: ignore,
  'Promise.resolve': (promise) => Promise.resolve(promise),
  'Promise.resolve, then caught': (promise) => Promise.resolve(promise).catch(ignore),
  'Promise.resolve, caught a little later': (promise) => {
    Promise.resolve(promise)
    let turns = 0
    const wait = () => (++turns < 4 ? queueMicrotask(wait) : promise.catch(ignore))
    wait()
  },
  'constructor read': (promise) => promise.constructor,
  'constructor read, and another promise awaited': async (promise) => { promise.constructor; await Promise.resolve() },
  'frozen and read': (promise) => Object.freeze(promise).constructor,
  'then without a handler': (promise) => promise.then(ignore),
  'two thens': (promise) => [promise.then(ignore), promise.then(ignore)],
  finally: (promise) => promise.finally(ignore),
  'Promise.all': (promise) => Promise.all([promise]),
  'Promise.allSettled': (promise) => Promise.allSettled([promise]),
  awaited: async (promise) => { await promise },
  'awaited and caught': async (promise) => { try { await promise } catch {} },
  returned: async (promise) => promise,
}
const turn = () => new Promise((resolve) => setImmediate(resolve))

/** Counts the unhandled rejections of each case, with \`wrap\` standing between the caller and the function. */
async function countRejections(process, wrap) {
  const counts = {}
  const others = process.listeners('unhandledRejection')
  const count = ({ message }) => counts[message]++
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', count)
  for (const [source, make] of Object.entries(SOURCES)) {
    for (const [name, use] of Object.entries(USES)) {
      const error = new Error(source + ', ' + name)
      const go = wrap(make(error))
      counts[error.message] = 0
      // In a turn of its own, no other promise is made between the use and the rest of the function.
      setImmediate(() => use(go()))
      for (let turns = 0; turns < 3; turns++) await turn()
    }
  }
  process.off('unhandledRejection', count)
  for (const listener of others) process.on('unhandledRejection', listener)
  return counts
}

const WAYS = {
  andCall: (body) => { const job = fake('Job'); stub(job, 'go').andCall(body); return () => job.go() },
  andReturn: (body) => { const job = fake('Job'); return () => (stub(job, 'go').andReturn(body()), job.go()) },
  andYield: (body) => { const job = fake('Job'); stub(job, 'go').andYield(); return () => job.go(body) },
  'a given method': (body) => { const job = fake('Job', { go: body }); return () => job.go() },
  'a function fake': (body) => fakeFunction('go', body),
  andWrapOriginal: (body) => { const job = { go: body }; stub(job, 'go').andWrapOriginal((go) => go()); return () => job.go() },
  witness: (body) => { const job = witness(new (class Job { go() { return body() } })()); return () => job.go() },
}
`

test('with core alone, the same rejections are unhandled as with a plain function', async () => {
  const project = createProject(undefined, {
    'main.js': `import { fake, fakeFunction, stub, witness } from '@truefake/core'
      ${CASES}
      const counts = { plain: await countRejections(process, (body) => body) }
      for (const [way, wrap] of Object.entries(WAYS)) counts[way] = await countRejections(process, wrap)
      console.log(JSON.stringify(counts))`,
  })
  try {
    const { code, output } = await run(process.execPath, ['main.js'], project.directory)
    expect(code, output).toBe(0)
    const { plain, ...ways } = JSON.parse(output)
    expect(plain).toMatchObject({
      'an async function, Promise.resolve': 1,
      'an async function, two thens': 2,
      'an async function, awaited and caught': 0,
    })
    expect(Object.keys(ways)).toHaveLength(7)
    for (const [way, counts] of Object.entries(ways)) expect(counts, way).toEqual(plain)
  } finally {
    project.remove()
  }
})

describe.each(runners)('$name', (runner) => {
  test('so they are with the contract reporter on', async () => {
    const files = {
      'a.test.js': `import { runInThisContext } from 'node:vm'
      import { expect, fake, fakeFunction, stub, test, witness } from './runner.js'
      ${CASES}
      // Jest gives a test file a copy of \`process\`, which hears no rejections.
      const realProcess = runInThisContext('process')
      test.each(Object.keys(WAYS))('%s', async (way) => {
        const plain = await countRejections(realProcess, (body) => body)
        expect(plain['an async function, Promise.resolve']).toBe(1)
        expect(await countRejections(realProcess, WAYS[way])).toEqual(plain)
      }, 60_000)`,
    }
    const { code, output } = await contractProject(runner, files).test()
    expect(code, output).toBe(0)
    expect(output).toMatch(/Tests:? +7 passed/)
    expect(output).toContain('Contracts:')
  })
})
