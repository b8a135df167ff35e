// The set-up entry for node:test: `node --import @truefake/core/node-test --test`.
import { setUpNodeTest } from './runners/node-test.js'

setUpNodeTest()
