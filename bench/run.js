// `pnpm bench [name…]` runs the named sections, or all, and prints the figures for docs/performance.md.
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { PEERS } from './libraries/index.js'
import { table } from './markdown.js'
import { HERE } from './processes.js'
import { SECTIONS } from './sections.js'

function chosenSections(names) {
  const unknown = names.find((name) => !SECTIONS.some((section) => section.name === name))
  if (unknown === undefined) return SECTIONS.filter(({ name }) => names.length === 0 || names.includes(name))
  console.error(
    `There is no section '${unknown}'. Choose from ${SECTIONS.map(({ name }) => name).join(', ')}.`,
  )
  process.exit(2)
}

function describeSetting() {
  const versions = [...PEERS.map((peer) => peer.package), 'vitest', 'jest'].map((name) => {
    const { version } = JSON.parse(readFileSync(join(HERE, 'node_modules', name, 'package.json'), 'utf8'))
    return `${name} ${version}`
  })
  const machine = `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`
  return `Measured with Node ${process.versions.node} on ${machine}, against ${versions.join(', ')}.`
}

const parts = []
const goals = []
for (const section of chosenSections(process.argv.slice(2))) {
  console.error(`Measuring: ${section.name}`)
  const result = await section.run()
  parts.push(`### ${section.title}`, result.markdown)
  goals.push(...(result.goals ?? []))
}

const rows = goals.map(({ title, wanted, measured, isMet }) => [
  title,
  wanted,
  measured,
  isMet ? 'met' : '**missed**',
])
const summary =
  rows.length > 0 ? ['### Goals', table([['Workload', 'Goal', 'Measured', 'Result'], ...rows])] : []
console.log([describeSetting(), ...summary, ...parts].join('\n\n'))
