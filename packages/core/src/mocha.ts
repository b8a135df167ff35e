// The set-up entry for Mocha.
import { setUpMocha, type RootHooks } from './runners/mocha.js'

/**
 * The root hooks that `mocha --require @truefake/core/mocha` adds. A set-up file of your own may export them.
 *
 * @example
 * export { mochaHooks } from '@truefake/core/mocha'
 */
export const mochaHooks: RootHooks = setUpMocha()
