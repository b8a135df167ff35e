const globals = (mocker) => `const given = expect, mocker = ${mocker}\nexport { given as expect, mocker }`

/** The ways of getting `expect`, and `vi` or `jest` as `mocker`. */
export const WAYS = {
  vitest: {
    imported: { source: "export { expect, vi as mocker } from 'vitest'", files: ['vitest-only.ts'] },
    global: { source: globals('vi'), types: ['vitest/globals'] },
  },
  jest: {
    imported: { source: "export { expect, jest as mocker } from '@jest/globals'" },
    global: { source: globals('jest'), types: ['jest'] },
  },
}
