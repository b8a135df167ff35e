// The root package, for an install from git: the sources of core and both adapters in one `dist`.
import { cjs, cjsInChunks, declarations, entries, esm, inEmptyDist } from './tsup.base.js'

const core = (...names: string[]) => entries(names, 'packages/core/src')
const jest = (...names: string[]) => entries(names, 'packages/jest/src', 'jest/')
const vitest = (...names: string[]) => entries(names, 'packages/vitest/src', 'vitest/')

const SET_UP = core('mocha', 'node-test', 'bun')

const builds = [
  esm({
    ...core('index', 'production', 'for-tests'),
    ...jest('index', 'setup', 'expect'),
    ...vitest('index', 'setup'),
  }),
  // The Jest adapter requires `./recording.cjs` from a chunk, and chunks lie at the top of `dist`.
  cjsInChunks({
    ...core('index', 'recording'),
    ...jest('index', 'register', 'expect'),
    'jest/setup': 'packages/jest/src/setup-commonjs.ts',
  }),
  esm({
    ...core('node', 'bin'),
    ...jest('reporter'),
    ...vitest('reporter'),
    'vitest/list-files': 'packages/vitest/src/reporter/list-files.ts',
  }),
  cjs({ ...core('node'), ...jest('reporter') }),
  { ...esm(SET_UP), splitting: false },
  cjs(SET_UP),
  declarations({
    ...core('index', 'node'),
    ...SET_UP,
    ...jest('index', 'setup', 'expect', 'reporter'),
    ...vitest('index', 'setup', 'reporter'),
  }),
]

// The `paths` of this tsconfig lead the adapters' imports of core to its sources.
export default inEmptyDist(builds.map((build) => ({ ...build, tsconfig: 'tsconfig.json' })))
