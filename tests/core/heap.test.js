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
