// Times whole runs of a runner, as a user waits for them.
import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { duration, factor, table } from '../markdown.js'
import { runNode } from '../processes.js'
import { inRounds, median, time } from '../sampling.js'
import { createProject, write } from './project.js'
import { WORKLOADS } from './workloads.js'

function filesOf(runner, { files, tests, shared }, variant) {
  const bodies = Array.from({ length: tests }, (_, index) => variant.body(index))
  const text = [
    runner.importing('expect, test', runner.api),
    variant.head ?? '',
    shared,
    ...bodies.map(
      (body, index) => `test('${index}', ${body.includes('await') ? 'async ' : ''}() => {\n${body}\n})`,
    ),
  ].join('\n')
  const names = Array.from({ length: files }, (_, index) => `${index}.test.${runner.extension}`)
  return {
    ...runner.config(variant),
    ...variant.files,
    ...Object.fromEntries(names.map((name) => [name, text])),
  }
}

function withoutFloor({ variants, pairs, ...rest }) {
  return {
    ...rest,
    variants: Object.fromEntries(Object.entries(variants).filter(([key]) => key !== 'empty')),
    pairs: pairs.filter(([, measured]) => measured !== 'empty'),
  }
}

/** Adds the first comparison once more, to be run with the other build. */
function withOtherBuild({ variants, pairs, ...rest }) {
  const [[, ...keys], ...others] = pairs
  const copies = keys.map((key) => [`other-${key}`, { ...variants[key], hasOtherBuild: true }])
  return {
    ...rest,
    variants: { ...variants, ...Object.fromEntries(copies) },
    pairs: [pairs[0], ['The same, with the other build', ...copies.map(([key]) => key)], ...others],
  }
}

function rowsOf([project, otherProject], runner, name, { rounds, floors }) {
  console.error(`Measuring: ${name} in ${runner.name}`)
  const chosen = floors ? WORKLOADS[name](runner) : withoutFloor(WORKLOADS[name](runner))
  const workload = otherProject ? withOtherBuild(chosen) : chosen
  const homeOf = (key) =>
    join(workload.variants[key].hasOtherBuild ? otherProject : project, `${runner.family}-${name}-${key}`)
  const runOnce = (key) => {
    const output = runNode(runner.args, homeOf(key))
    assert.match(output, new RegExp(`Tests:? +${workload.files * workload.tests} passed`))
    assert.match(output, workload.variants[key].prints ?? /./)
  }
  for (const [key, variant] of Object.entries(workload.variants)) {
    write(homeOf(key), filesOf(runner, workload, variant))
    // Fills the caches on disk, as any earlier run would have.
    runNode([...runner.args, ...runner.warmUp], homeOf(key))
  }
  const keys = Object.keys(workload.variants)
  const times = inRounds(rounds, keys, (key) => time(() => runOnce(key)))
  return workload.pairs.map(([label, measured, base]) => {
    const ratios = times.get(measured).map((each, round) => each / times.get(base)[round])
    const sorted = ratios.toSorted((a, b) => a - b)
    const quarter = sorted.length >> 2
    const spread = `${factor(sorted[quarter])} to ${factor(sorted.at(-1 - quarter))}`
    return [label, factor(median(ratios)), spread, duration(median(times.get(base)))]
  })
}

/** Gives a table for each runner, as soon as it is ready. */
export function* measureSuites(names, runners, options) {
  const projects = [createProject(), ...(options.beside ? [createProject(options.beside)] : [])]
  try {
    for (const runner of runners) {
      const head = [`In ${runner.name}`, 'Time', 'Middle half of the rounds', 'The other took']
      yield table([head, ...names.flatMap((name) => rowsOf(projects, runner, name, options))])
    }
  } finally {
    for (const project of projects) rmSync(project, { recursive: true })
  }
}
