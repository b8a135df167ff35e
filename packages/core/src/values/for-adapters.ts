export type { Tester } from './user-testers.js'
export { truefakeTester } from './tester.js'
export { print } from './print.js'
export { isUsersTester } from './user-testers.js'
