// What `require` gives for the setup entry. Under `automock`, Jest would mock the adapter and all that it loads.
import { jest } from '@jest/globals'

jest.deepUnmock('./index.cjs').deepUnmock('./register.cjs')
jest.requireActual<typeof import('./register.js')>('./register.cjs').register()
