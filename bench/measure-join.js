// Prints the nanoseconds that joining `size` assumptions with as many pieces of evidence takes.
import { checkContracts } from '@truefake/core/node'
import assert from 'node:assert/strict'
import { median, time } from './sampling.js'

const [layout, given] = process.argv.slice(2)
const size = Number(given)

/** No claim is its evidence letter for letter, so each takes a comparison. One in ten is mismatched. */
function pairAt(index) {
  const target = layout === 'spread' ? `Service${Math.floor(index / 50)}#call${index % 5}` : 'Api#request'
  const call = `${target}(string, { key${index}: number })`
  const id = index % 10 === 0 ? 'number' : 'string'
  return {
    assumption: { text: `${call}=>Promise<{ id: ${id} }>`, at: `test/a.test.ts:${index}` },
    evidence: {
      text: `${call}=>Promise<{ id: string, tags: string[] }>`,
      at: 'test/b.test.ts:1',
      samples: [],
    },
  }
}

const pairs = Array.from({ length: size }, (_, index) => pairAt(index))
// Through JSON, as from a file.
const file = JSON.parse(
  JSON.stringify({
    ...{ project: 'bench', runner: 'vitest', partial: [], failedTests: 0, declared: [], stipulated: [] },
    assumptions: pairs.map(({ assumption }) => assumption),
    evidence: pairs.map(({ evidence }) => evidence),
  }),
)
pairs.length = 0

function sample() {
  let findings
  globalThis.gc()
  const nanoseconds = time(() => ({ findings } = checkContracts([file])))
  assert.equal(findings.filter(({ verdict }) => verdict === 'verified').length, size * 0.9)
  assert.equal(findings.filter(({ verdict }) => verdict === 'mismatched').length, size * 0.1)
  return nanoseconds
}

sample()
console.log(median([sample(), sample(), sample()]))
