export { anyInstance, replace, restoreAll, spy } from './spy.js'
