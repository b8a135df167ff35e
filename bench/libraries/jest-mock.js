import { fn } from 'jest-mock'
import { withMockFunctions } from './mock-functions.js'

export const { typical, create } = withMockFunctions(fn, ({ mock }) => mock.calls)
