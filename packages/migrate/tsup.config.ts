import { cjs, entries, esm, inEmptyDist } from '../../tsup.base.js'

export default inEmptyDist([
  esm(entries(['bin'])),
  { ...esm(entries(['vitest-setup', 'vitest-reporter'], 'src/probe')), splitting: false },
  cjs(entries(['preload', 'instrument'], 'src/probe')),
])
