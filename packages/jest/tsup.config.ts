import { cjs, cjsInChunks, declarations, entries, esm, inEmptyDist } from '../../tsup.base.js'

export default inEmptyDist([
  esm(entries(['index', 'setup', 'expect', 'reporter'])),
  cjsInChunks({ ...entries(['index', 'register', 'recording']), setup: 'src/setup-commonjs.ts' }),
  cjs(entries(['expect', 'reporter'])),
  declarations(entries(['index', 'setup', 'expect', 'reporter'])),
])
