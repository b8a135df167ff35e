// CommonJS, so that Jest can load it too.
const WARM_UP_MS = 250
const SAMPLING_MS = 200

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The nanoseconds that `work` takes. */
function time(work) {
  const start = process.hrtime.bigint()
  work()
  return Number(process.hrtime.bigint() - start)
}

function processorMilliseconds() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** By processor time, so that a busy machine does not cut the warm-up short. */
function repeatFor(milliseconds, sample) {
  const end = processorMilliseconds() + milliseconds
  const samples = []
  do samples.push(sample())
  while (processorMilliseconds() < end)
  return samples
}

/** The median of what `sample` gives, after a warm-up. Each of the two runs it at least once. */
function warmMedian(sample, warmUp = WARM_UP_MS) {
  repeatFor(warmUp, sample)
  return median(repeatFor(SAMPLING_MS, sample))
}

module.exports = { median, time, warmMedian }
