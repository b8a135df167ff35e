import { cjs, entries, esm, inEmptyDist } from '../../tsup.base.js'

export default inEmptyDist([
  esm(entries(['bin'])),
  {
    ...esm({ ...entries(['vitest-setup'], 'src/probe'), ...entries(['vitest-reporter'], 'src/runners') }),
    splitting: false,
  },
  cjs({
    ...entries(['jest-preload', 'vitest-preload'], 'src/probe'),
    ...entries(['recorder'], 'src/recorder'),
    ...entries(['jest-reporter', 'jest-filter', 'jest-results'], 'src/runners'),
  }),
])
