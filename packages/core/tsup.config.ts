import { cjs, cjsInChunks, declarations, entries, esm, inEmptyDist } from '../../tsup.base.js'

export default inEmptyDist([
  // As entries, `production` and `for-tests` get chunks of their own, so that a bundler can take the first alone.
  esm(entries(['index', 'adapter', 'recording', 'production', 'for-tests'])),
  cjsInChunks(entries(['index', 'adapter', 'recording'])),
  esm(entries(['node', 'reporting', 'bin'])),
  cjs(entries(['node', 'reporting'])),
  declarations(entries(['index', 'adapter', 'recording', 'node', 'reporting'])),
])
