import { fn } from '@vitest/spy'
import { withMockFunctions } from './mock-functions.js'

export const { typical, create } = withMockFunctions(fn, ({ mock }) => mock.calls)
