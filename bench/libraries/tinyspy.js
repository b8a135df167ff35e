import { spy } from 'tinyspy'
import { withMockFunctions } from './mock-functions.js'

export const { typical, create } = withMockFunctions(spy, ({ calls }) => calls)
