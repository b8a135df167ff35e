export default {
  reporters: [
    'default',
    ['@truefake/jest/reporter', { fail: 'drift', baseline: 'contracts.baseline.json', output: 'contracts' }],
  ],
  transform: { '\\.ts$': '@swc/jest' },
  // The tests are written once, for both runners.
  moduleNameMapper: {
    '^vitest$': '<rootDir>/test/jest-globals.ts',
    '^@truefake/vitest$': '@truefake/jest',
    '^(\\.\\.?/.*)\\.js$': '$1',
  },
}
