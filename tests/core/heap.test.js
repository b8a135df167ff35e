import { expect, test } from 'vitest'
import { createProject, run } from '../support/project.js'

// Each test leaves 8 kB in each place that could keep it: 10,000 tests that leaked would add 80 MB or more.
const PROGRAM = `
import { arg, beginTest, endTest, fake, spy, stub, verify } from '@truefake/core'

class Store {
  save() {}
}
const [shared, real, captor] = [fake(), new Store(), arg.captor()]
const load = () => new Array(1000).fill(0.5)
const heap = () => (gc(), process.memoryUsage().heapUsed)
const leaked = []

function runTests(count, leaks) {
  for (let index = 0; index < count; index++) {
    const test = beginTest()
    for (const target of [shared, spy(real), fake(Store), fake.deep()]) {
      stub(target, 'save').with(index).andReturn(load()).expected()
      target.save(index)
      target.save('rows', new Float64Array(10), Object.assign(new Store(), { rows: load() }))
      verify(target).received('save', 'rows', arg.any(), captor).once()
    }
    if (leaks) leaked.push(load())
    endTest(test)
  }
  return heap()
}

// The weak table of copied instances grows until it spans the time between two full collections.
const [warm, after, afterLeaking] = [runTests(10_000), runTests(10_000), runTests(1000, true)]
console.log(JSON.stringify({ growth: after - warm, growthWithLeak: afterLeaking - after }))
`

test('10,000 tests leave the heap flat', async () => {
  const project = createProject(undefined, { 'tests.js': PROGRAM })
  try {
    const { code, output } = await run(process.execPath, ['--expose-gc', 'tests.js'], project.directory)
    expect(code, output).toBe(0)
    const { growth, growthWithLeak } = JSON.parse(output)
    expect(growth).toBeLessThan(1_000_000)
    // The measure does see a leak.
    expect(growthWithLeak).toBeGreaterThan(5_000_000)
  } finally {
    project.remove()
  }
})

// Each case runs as one test. With a copy for each call, the first two would take over 100 MB each.
const COPIES = `
import { arg, beginTest, callsTo, endTest, fake, verify } from '@truefake/core'

let held
function megabytesOf(work) {
  const [test, log] = [beginTest(), fake()]
  const used = () => (gc(), process.memoryUsage().heapUsed / 1e6)
  const before = used()
  work(log)
  held = callsTo(log)
  const growth = used() - before
  held = undefined
  endTest(test)
  return growth
}
function messageOf(work) {
  try {
    work()
  } catch (error) {
    return error.message
  }
}

const table = { rows: Array.from({ length: 2000 }, (_, id) => ({ id })) }
const unchanged = megabytesOf((log) => {
  for (let turn = 0; turn < 500; turn++) log.info(table)
})
const growing = megabytesOf((log) => {
  const list = []
  for (let id = 0; id < 1500; id++) log.info((list.push({ id }), list))
})

const [test, sink, chunk] = [beginTest(), fake(), new Uint8Array(9_900_000)]
for (let turn = 1; turn <= 22; turn++) sink.write(chunk.fill(turn))
const startsWith = (byte) => arg.where((seen) => seen[0] === byte)
const bound = {
  megabytes: (gc(), process.memoryUsage().arrayBuffers / 1e6),
  failure: messageOf(() => verify(sink).received('write').once()),
  refusal: messageOf(() => verify(sink).received('write', startsWith(22)).twice()),
}
endTest(test)
const next = beginTest()
sink.write(chunk)
chunk.fill(0)
verify(sink).received('write', startsWith(22))
endTest(next)
console.log(JSON.stringify({ unchanged, growing, bound }))
`

test('calls share the copies of what has not changed, and the copies of a test have a bound', async () => {
  const project = createProject(undefined, { 'copies.js': COPIES })
  try {
    const { code, output } = await run(process.execPath, ['--expose-gc', 'copies.js'], project.directory)
    expect(code, output).toBe(0)
    const { unchanged, growing, bound } = JSON.parse(output)
    expect(unchanged).toBeLessThan(5)
    expect(growing).toBeLessThan(30)
    expect(bound.megabytes).toBeLessThan(215)
    expect(bound.failure).toContain(
      'Argument 1 of 2 calls was not copied, because the copies of a test may take only 200 MB.',
    )
    expect(bound.refusal).toContain('It has changed since, so what it held is unknown.')
  } finally {
    project.remove()
  }
})
