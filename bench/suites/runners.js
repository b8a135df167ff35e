// How a suite is written and started in each runner: with one worker, and otherwise the defaults.
export const JEST = {
  name: 'Jest',
  family: 'jest',
  mocker: 'jest',
  api: '@jest/globals',
  extended: 'jest-mock-extended',
  extension: 'cjs',
  // What a first run must cover to fill the caches on disk: here, every file.
  warmUp: [],
  importing: (names, from) => `const { ${names} } = require('${from}')`,
  exporting: (name, value) => `exports.${name} = ${value}`,
  config: ({ setup = [], reporters = [] }) => ({
    'jest.config.json': {
      setupFilesAfterEnv: setup,
      reporters: ['default', ...reporters],
      cacheDirectory: '../cache',
    },
  }),
  args: ['../node_modules/jest/bin/jest.js', '--runInBand'],
}

export const VITEST = {
  name: 'Vitest',
  family: 'vitest',
  mocker: 'vi',
  api: 'vitest',
  extended: 'vitest-mock-extended',
  extension: 'mjs',
  warmUp: ['0.test'],
  importing: (names, from) => `import { ${names} } from '${from}'`,
  exporting: (name, value) => `export const ${name} = ${value}`,
  config: ({ setup = [], reporters = [] }) => ({
    'vitest.config.mjs': `export default ${JSON.stringify({ test: { setupFiles: setup, reporters: ['default', ...reporters] } })}`,
  }),
  args: ['../node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1'],
}
