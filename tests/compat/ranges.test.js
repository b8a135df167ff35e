import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository } from '../support/project.js'
import { CONSUMERS, NEWEST, OLDEST, TOOLS } from './support/versions.js'

const read = (path) => readFileSync(join(repository, path), 'utf8')

/** Each tested major, from the oldest release that is tested in it. */
function testedRange(wanted) {
  const runners = Object.values({ ...NEWEST, ...OLDEST }).filter(({ family }) => family === wanted)
  const oldest = new Map(runners.map(({ version }) => [parseInt(version), `^${version}`]))
  return [...oldest.values()].join(' || ')
}

const [vitest, jest] = [testedRange('vitest'), testedRange('jest')]

test.each([
  ['packages/vitest', { vitest }],
  ['packages/jest', { jest, expect: jest }],
  ['.', { vitest, jest, expect: jest }],
])('the peer ranges of %s are the tested ones', (directory, ranges) => {
  expect(JSON.parse(read(`${directory}/package.json`)).peerDependencies).toEqual(ranges)
})

test('the README beside these tests names the tested versions of the runners and the tools', () => {
  const runners = Object.values({ ...NEWEST, ...OLDEST }).map(({ version }) => version)
  const { node, bun, typescript5, typescript7 } = TOOLS
  const others = [node, bun, typescript5, typescript7, CONSUMERS.core.packages].flatMap(Object.values)
  const page = read('tests/compat/README.md')
  expect([...runners, ...others].filter((version) => !page.includes(version))).toEqual([])
})
