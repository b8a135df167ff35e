const { writeFileSync } = require('node:fs')
const { measureTypical } = require('../typical.cjs')

/** Measures `typical` in the running test, for the process that started the runner. */
function report(typical) {
  const result = measureTypical({ typical }, Number(process.env.BENCH_SIZE))
  writeFileSync(process.env.BENCH_RESULT, JSON.stringify(result))
}

module.exports = { report }
