// Measures the typical test, with core alone and inside a runner. CommonJS, so that Jest can load it too.
const assert = require('node:assert/strict')
const { TOTAL } = require('./libraries/shared.cjs')
const { time, warmMedian } = require('./sampling.cjs')

/** A whole test is much code, and the engine takes longer to compile it. */
const WARM_UP_MS = 2000

/** The nanoseconds of one test, from samples of `size` tests. */
function measureTypical({ typical, tidy }, size) {
  assert.throws(() => typical(3), 'A wrong count must fail the test.')
  const sample = () => {
    let sum = 0
    const elapsed = time(() => {
      for (let test = 0; test < size; test++) sum += typical(2)
    })
    assert.equal(sum, TOTAL * size)
    tidy?.()
    return elapsed / size
  }
  return warmMedian(sample, WARM_UP_MS)
}

module.exports = { measureTypical }
