export { forMockMatcher, isMockMatcher } from './mock-view.js'
export type { RunnerMatchers } from './assertion-types.js'
export type { Assertion } from './assertion.js'
