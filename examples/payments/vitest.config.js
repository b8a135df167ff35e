export default {
  test: {
    reporters: [
      'default',
      [
        '@truefake/vitest/reporter',
        { fail: 'drift', baseline: 'contracts.baseline.json', output: 'contracts' },
      ],
    ],
  },
}
