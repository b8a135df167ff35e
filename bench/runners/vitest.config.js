import { OUR_BUILDS } from '../processes.js'

export default {
  test: {
    include: ['*.vitest.js'],
    testTimeout: 60_000,
    server: { deps: { external: [OUR_BUILDS, /\.cjs$/] } },
  },
}
