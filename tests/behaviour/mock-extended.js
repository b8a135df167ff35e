// The mock-extended library of the runner at hand. Each loads only in its own runner.
import { mocker } from './runner.js'

const isVitest = 'waitFor' in mocker

export const loadMockExtended = () =>
  isVitest ? import('vitest-mock-extended') : import('jest-mock-extended')
