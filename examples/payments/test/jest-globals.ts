export { expect, jest as vi, test } from '@jest/globals'
