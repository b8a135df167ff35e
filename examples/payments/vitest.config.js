export default {
  test: { reporters: ['default', ['@truefake/vitest/reporter', { fail: true, output: 'contracts' }]] },
}
