const GLOBAL = 'const given = expect\nexport { given as expect }'

/** The ways of getting `expect`. */
export const WAYS = {
  vitest: {
    imported: { source: "export { expect } from 'vitest'", files: ['vitest-only.ts'] },
    global: { source: GLOBAL, types: ['vitest/globals'] },
  },
  jest: {
    imported: { source: "export { expect } from '@jest/globals'" },
    global: { source: GLOBAL, types: ['jest'] },
  },
}
