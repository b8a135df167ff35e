// The fresh process: `node --expose-gc measure-calls.js <library's module> <workload> <size>` prints one number, or null
// where the library can't do the work. Each workload checks the library's results, outside what it measures.
import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { time } from './sampling.js'

const CALLS = 1000

/** The nanoseconds of a call among `size` stubs, with no warm-up, as in a test file. */
function stubs({ create }, size) {
  const { double, answer } = create()
  if (!answer) return null
  for (let key = 0; key < size; key++) answer(key, key + 1)
  let wrong = 0
  const elapsed = time(() => {
    for (let made = 0; made < CALLS; made++) {
      // The prime spreads the calls evenly over old stubs and new ones.
      const key = (made * 7919) % size
      if (double.send(key) !== key + 1) wrong++
    }
  })
  assert.equal(wrong, 0)
  return elapsed / CALLS
}

async function heapInUse() {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate()
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

/** The bytes that a call with two primitives keeps. */
async function memory({ create }, size) {
  const fakes = 10
  const kept = []
  const record = (count) => {
    for (let made = 0; made < count; made++) {
      const recorder = create()
      for (let call = 0; call < size; call++) recorder.double.send(call % 100, 'ann')
      assert.equal(recorder.count(), size)
      kept.push(recorder)
    }
    return heapInUse()
  }
  // Compiled code is on the heap too, so it is made first.
  const before = await record(3)
  return ((await record(fakes)) - before) / (fakes * size)
}

const [module, workload, size] = process.argv.slice(2)
console.log(await { stubs, memory }[workload](await import(`./libraries/${module}.js`), Number(size)))
