import { declarations, entries, esm, inEmptyDist } from '../../tsup.base.js'

export default inEmptyDist([
  esm(entries(['index', 'setup'])),
  esm({ ...entries(['reporter']), ...entries(['list-files'], 'src/reporter') }),
  declarations(entries(['index', 'setup', 'reporter']), 'esm'),
])
