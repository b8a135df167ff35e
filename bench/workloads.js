// What is measured. Each `measure` checks the library's results, outside the time that it reports.
import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { time, warmMedian } from './sampling.cjs'
import { measureTypical } from './typical.cjs'

/** The calls take turns with this many values, so that a check has calls to count and calls to pass over. */
const VALUES = 100

function sendPrimitives(double, size) {
  for (let index = 0; index < size; index++) double.send(index % VALUES, 'ann')
}

function message(id) {
  return { id, to: 'ann', subject: 'Hello', urgent: false, retries: 3 }
}

function sendObjects(double, size) {
  for (let index = 0; index < size; index++) double.send(message(index % VALUES))
}

function measureCalls(library, size, send, ...args) {
  return warmMedian(() => {
    const { double, check } = library.create()
    const elapsed = time(() => send(double, size))
    check(size / VALUES, ...args)
    library.tidy?.()
    return elapsed / size
  })
}

function stubbed(library, size) {
  library.tidy?.()
  const { double, answer } = library.create()
  for (let key = 0; key < size; key++) answer(key, key + 1)
  return double
}

function measureStubs(library, size) {
  if (!library.create().answer) return undefined
  const calls = 1000
  // One fake serves many samples, or making stubs would take up the warm-up and leave the calls cold.
  const callsPerFake = 50 * calls
  let double
  let made = 0
  return warmMedian(() => {
    if (made % callsPerFake === 0) double = stubbed(library, size)
    let wrong = 0
    const elapsed = time(() => {
      for (const end = made + calls; made < end; made++) {
        // The prime spreads the calls evenly over old stubs and new ones.
        const key = ((made % size) * 7919) % size
        if (double.send(key) !== key + 1) wrong++
      }
    })
    assert.equal(wrong, 0)
    return elapsed / calls
  })
}

function measureCheck(library, size) {
  const { double, check } = library.create()
  sendPrimitives(double, size)
  const result = warmMedian(() => time(() => check(size / VALUES, 7, 'ann')))
  assert.throws(() => check(size / VALUES + 1, 7, 'ann'), 'A wrong count must fail the check.')
  return result
}

async function heapInUse() {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate()
    globalThis.gc()
  }
  return process.memoryUsage().heapUsed
}

async function measureMemory(library, size) {
  const fakes = 10
  const recorders = []
  const record = (count, calls) => {
    for (let made = 0; made < count; made++) {
      const { double, check } = library.create()
      sendPrimitives(double, calls)
      check(calls / VALUES, 7, 'ann')
      recorders.push({ double, check })
    }
  }
  // The engine may hold on to the last fake that it saw, so each reading follows a small one.
  const heapWith = async (count) => {
    record(count, size)
    record(1, VALUES)
    return heapInUse()
  }
  // Compiled code is on the heap too, so it is made first.
  await heapWith(3)
  recorders.length = 0
  const before = await heapWith(0)
  const kept = await heapWith(fakes)
  recorders.length = 0
  const left = await heapWith(0)
  const perCall = (heap) => Math.max(0, heap - before) / (fakes * size)
  return { kept: perCall(kept), left: perCall(left) }
}

/** By name. `measure` gives nanoseconds, or bytes for `memory`, or undefined where the library can't do the work. */
export const WORKLOADS = {
  typical: { size: 200, measure: measureTypical },
  call: { size: 10_000, measure: (library, size) => measureCalls(library, size, sendPrimitives, 7, 'ann') },
  object: { size: 10_000, measure: (library, size) => measureCalls(library, size, sendObjects, message(7)) },
  stubs: { size: 1000, measure: measureStubs },
  check: { size: 10_000, measure: measureCheck },
  memory: { size: 1000, measure: measureMemory },
}
