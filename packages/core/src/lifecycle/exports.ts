export { configure, type Settings } from './configure.js'
export { beginTest, endTest, type TestHandle } from './tests.js'
