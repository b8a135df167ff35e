import { cjs, cjsInChunks, declarations, entries, esm, inEmptyDist } from '../../tsup.base.js'

const SET_UP = entries(['mocha', 'node-test', 'bun'])

export default inEmptyDist([
  // As entries, `production` and `for-tests` get chunks of their own, so that a bundler can take the first alone.
  esm(entries(['index', 'adapter', 'recording', 'production', 'for-tests'])),
  cjsInChunks(entries(['index', 'adapter', 'recording'])),
  esm(entries(['node', 'reporting', 'bin'])),
  cjs(entries(['node', 'reporting'])),
  // Built with `index`, the set-up entries would split its chunks further.
  { ...esm(SET_UP), splitting: false },
  cjs(SET_UP),
  declarations({ ...entries(['index', 'adapter', 'recording', 'node', 'reporting']), ...SET_UP }),
])
