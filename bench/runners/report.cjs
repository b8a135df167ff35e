const { writeFileSync } = require('node:fs')
const { measureTypical } = require('../typical.cjs')

/** A runner's `expect` is much code, and the engine takes longer to compile it. */
const WARM_UP_MS = 1000

/** Measures `typical` in the running test, for the process that started the runner. */
function report(typical) {
  const result = measureTypical({ typical }, Number(process.env.BENCH_SIZE), WARM_UP_MS)
  writeFileSync(process.env.BENCH_RESULT, JSON.stringify(result))
}

module.exports = { report }
